import {
  BaseXPath,
  ContextSupport,
  EXSLT_SETS,
  extraFunctions,
  parseExpression,
  UnresolvableError,
  XPathFunctionContext,
  type FunctionContext,
  type NamespaceContext,
  type VariableContext,
} from '@anyxpath/core';
import { compileTemplate } from '@anyxpath/core/internal';
import type { Tree } from '../input/trees.js';
import type { Settings } from '../settings.js';

const BEYOND_XPATH_1 = ['ends-with', 'lower-case', 'upper-case', 'evaluate', 'document'];

/** Throws if any expression of the command line has a syntax error. */
export function checkSyntax({ expression, field = [], template, strict }: Settings): void {
  const options = { extendedSyntax: !strict };
  for (const text of [expression, ...field.map(([, value]) => value)])
    parseExpression(text, options);
  if (template !== undefined) compileTemplate(template, options);
}

function functionsOf({ strict }: Settings): FunctionContext {
  const library = new XPathFunctionContext(strict ? undefined : extraFunctions);
  return {
    getFunction(uri, prefix, name) {
      if (!strict || !BEYOND_XPATH_1.includes(name)) return library.getFunction(uri, prefix, name);
      throw new UnresolvableError(
        'UNKNOWN_FUNCTION',
        `${name}() is not in XPath 1.0; leave out --strict`,
      );
    },
  };
}

/** The error for a prefix that neither `--ns` nor the document binds. */
export function unboundPrefixError(prefix: string): UnresolvableError {
  return new UnresolvableError(
    'UNBOUND_PREFIX',
    `the prefix "${prefix}" is not bound; pass --ns ${prefix}=URI`,
  );
}

/** `--ns` first; then, unless strict, what the document declares. */
function namespacesOf(
  { ns, strict }: Settings,
  findNamespace: (prefix: string) => string | undefined,
): NamespaceContext {
  const uris = new Map(ns);
  return {
    translateNamespacePrefixToUri(prefix) {
      let uri = uris.get(prefix);
      if (!strict) uri ??= findNamespace(prefix) ?? (prefix === 'set' ? EXSLT_SETS : undefined);
      if (uri === undefined) throw unboundPrefixError(prefix);
      uris.set(prefix, uri);
      return uri;
    },
  };
}

function variablesOf(settings: Settings): VariableContext {
  const variables = new Map(settings.var);
  return {
    getVariableValue(_uri, prefix, localName) {
      const name = prefix ? `${prefix}:${localName}` : localName;
      if (variables.has(name)) return variables.get(name)!;
      throw new UnresolvableError(
        'UNBOUND_VARIABLE',
        `the variable $${name} is not bound; pass --var ${name}=VALUE`,
      );
    },
  };
}

/** What the names in expressions mean for one document. */
export interface DocumentNames extends Pick<Tree, 'navigator' | 'findNamespace'> {
  readonly ambiguousNames?: ReadonlySet<string>;
}

/** The bindings and options of every evaluation on a document. */
export function supportOf(
  settings: Settings,
  { navigator, findNamespace, ambiguousNames }: DocumentNames,
): ContextSupport {
  const { strict } = settings;
  return new ContextSupport(
    namespacesOf(settings, findNamespace),
    functionsOf(settings),
    variablesOf(settings),
    navigator,
    {
      extendedSyntax: !strict,
      ignoreNamespaces: !strict && 'unprefixed',
      unprefixedNames: !strict && ambiguousNames?.size ? ambiguousNames : undefined,
      timeoutMs: settings.timeout,
    },
  );
}

/** An expression, to be evaluated in contexts of a support. */
export function xpathOf(text: string, support: ContextSupport): BaseXPath<unknown> {
  return new BaseXPath(text, support.getNavigator(), support.options);
}
