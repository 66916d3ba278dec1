import {
  BaseXPath,
  Context,
  ContextSupport,
  explain,
  EXSLT_SETS,
  extraFunctions,
  getUniquePaths,
  parseExpression,
  UnresolvableError,
  XPathFunctionContext,
  XPathTypeError,
  type FunctionContext,
  type NamespaceContext,
  type Scalar,
  type XPathOptions,
} from '@anyxpath/core';
import { readTree, type Tree } from './formats.js';
import type { Settings } from './settings.js';

/** One input, and what to ask of it. */
export interface Job {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly settings: Settings;
  /** Whether to look for the reason of an empty result. */
  readonly wantsHints: boolean;
}

/** What one input gave, as plain data. */
export interface Answer {
  /** The things to print: texts, scalars, records, or with `--json` any data. */
  readonly items: readonly unknown[];
  /** Whether the one item is the whole value, rather than a list of one. */
  readonly isScalar: boolean;
  readonly isMatch: boolean;
  readonly hints: readonly string[];
}

const BEYOND_XPATH_1 = ['ends-with', 'lower-case', 'upper-case', 'evaluate', 'document'];

/** Throws if any expression of the command line has a syntax error. */
export function checkSyntax({ expression, field = [], strict }: Settings): void {
  for (const text of [expression, ...field.map(([, value]) => value)])
    parseExpression(text, { extendedSyntax: !strict });
}

function strictFunctions(): FunctionContext {
  const library = new XPathFunctionContext();
  return {
    getFunction(uri, prefix, name) {
      if (!BEYOND_XPATH_1.includes(name)) return library.getFunction(uri, prefix, name);
      throw new UnresolvableError(
        'UNKNOWN_FUNCTION',
        `${name}() is not in XPath 1.0; leave out --strict`,
      );
    },
  };
}

/** `--ns` first; then, unless strict, the first declaration anywhere in the document. */
function namespacesOf({ root, navigator }: Tree, { ns, strict }: Settings): NamespaceContext {
  const uris = new Map(ns);
  const declared = (prefix: string): string | undefined => {
    for (const node of navigator.getDescendantAxisIterator(
      navigator.toNode(root) ?? navigator.toNode({}),
    )) {
      const found =
        navigator.isElement(node) &&
        navigator.getNamespaceDeclarations(node).find(([name, uri]) => name === prefix && uri);
      if (found) return found[1];
    }
    return prefix === 'set' ? EXSLT_SETS : undefined;
  };
  return {
    translateNamespacePrefixToUri(prefix) {
      const uri = uris.get(prefix) ?? (strict ? undefined : declared(prefix));
      if (uri === undefined)
        throw new UnresolvableError(
          'UNBOUND_PREFIX',
          `the prefix "${prefix}" is not bound; pass --ns ${prefix}=URI`,
        );
      uris.set(prefix, uri);
      return uri;
    },
  };
}

function optionsOf(tree: Tree, settings: Settings): XPathOptions {
  const { strict } = settings;
  const variables = new Map(settings.var);
  return {
    namespaces: namespacesOf(tree, settings),
    functions: strict ? strictFunctions() : extraFunctions,
    variables: {
      getVariableValue(_uri: unknown, prefix: string | null, localName: string): string {
        const name = prefix ? `${prefix}:${localName}` : localName;
        if (variables.has(name)) return variables.get(name)!;
        throw new UnresolvableError(
          'UNBOUND_VARIABLE',
          `the variable $${name} is not bound; pass --var ${name}=VALUE`,
        );
      },
    },
    extendedSyntax: !strict,
    ignoreNamespaces: !strict && 'unprefixed',
    timeoutMs: settings.timeout,
  };
}

/** Makes a record of each node. A field that selects nodes has the first one's text, or `null`. */
function recordsOf(
  nodes: unknown[],
  { navigator }: Tree,
  settings: Settings,
  options: XPathOptions,
): unknown[] {
  const fields = settings.field!.map(
    ([name, text]) => [name, new BaseXPath(text, navigator, options)] as const,
  );
  const [[, any]] = fields;
  const context = new Context(
    new ContextSupport(
      any.getNamespaceContext(),
      any.getFunctionContext(),
      any.getVariableContext(),
      navigator,
      options,
    ),
  );
  context.setSize(nodes.length);
  return nodes.map((node, i) => {
    context.setNodeSet([node]);
    context.setPosition(i + 1);
    const valueOf = (xpath: BaseXPath<unknown>): unknown => {
      const first = xpath.selectSingleNode(context);
      return isNode(first) ? navigator.getStringValue(first) : first;
    };
    return Object.fromEntries(fields.map(([name, xpath]) => [name, valueOf(xpath)]));
  });
}

function isNode(item: unknown): boolean {
  return typeof item === 'object' && item !== null;
}

function present(
  results: unknown[],
  tree: Tree,
  settings: Settings,
  options: XPathOptions,
): unknown[] {
  const { navigator } = tree;
  if ((settings.paths || settings.field) && !results.every(isNode)) {
    throw new XPathTypeError(
      'WRONG_TYPE',
      '--paths and --field need an expression that selects nodes',
    );
  }
  if (settings.paths) return getUniquePaths(results, navigator);
  if (settings.field) return recordsOf(results, tree, settings, options);
  return results.map((item) => {
    if (!isNode(item)) return item;
    if (settings.text || !(navigator.isElement(item) || navigator.isDocument(item)))
      return navigator.getStringValue(item);
    return settings.json && tree.dataOf ? tree.dataOf(item) : tree.markupOf(item);
  });
}

/** Parses one input and queries it. */
export function answer({ name, bytes, settings, wantsHints }: Job): Answer {
  const tree = readTree(name, bytes, settings.format);
  const options = optionsOf(tree, settings);
  const xpath = new BaseXPath<unknown>(settings.expression, tree.navigator, options);
  const value = xpath.evaluate(tree.root);
  const isList = Array.isArray(value);
  const results = isList ? value.slice(0, settings.first ? 1 : undefined) : [value];
  const isMatch = isList ? value.length > 0 : Boolean(value as Scalar) || value === 0;
  if (settings.explain) {
    const { steps, text } = explain(xpath, tree.root);
    return { items: settings.json ? steps : text.split('\n'), isScalar: false, isMatch, hints: [] };
  }
  return {
    items: settings.count ? [results.length] : present(results, tree, settings, options),
    isScalar: Boolean(settings.count) || !isList,
    isMatch,
    hints: !isMatch && wantsHints ? explain(xpath, tree.root).hints : [],
  };
}
