// What the names in an expression mean when a person types it against a file.
import {
  BaseXPath,
  Context,
  ContextSupport,
  EXSLT_REGEXP,
  EXSLT_SETS,
  extraFunctions,
  SimpleVariableContext,
  UnresolvableError,
  XPathFunctionContext,
  type FunctionContext,
  type NamespaceContext,
  type VariableContext,
} from '@anyxpath/core';
import type { DocumentNames, ParsedDocument } from './document.js';

/** A name and its value. */
export type Pair = readonly [name: string, value: string];

/** What a person has said about the names in an expression. */
export interface BindingOptions {
  /** Prefixes and their URIs. They outrank the document's. */
  readonly namespaces?: readonly Pair[];
  readonly variables?: readonly Pair[];
  /** Exact XPath 1.0: no extended syntax and no extra functions. It implies `exactNames`. */
  readonly strict?: boolean;
  /** Names match as they do in the library: by namespace, and with none of the document's prefixes bound. */
  readonly exactNames?: boolean;
  readonly timeoutMs?: number;
  /** Hears of a prefix that nothing binds. Names with it then match nothing, and are no error. */
  readonly onUndeclaredPrefix?: (prefix: string) => void;
}

/** The prefixes of the extra functions. */
const FUNCTION_PREFIXES: ReadonlyMap<string, string> = new Map([
  ['set', EXSLT_SETS],
  ['re', EXSLT_REGEXP],
]);

/** The functions that the library always has, though XPath 1.0 does not. */
const BEYOND_XPATH_1 = ['ends-with', 'lower-case', 'upper-case', 'evaluate', 'document'];

/** No document can declare this, so a prefix that is bound to it finds nothing. */
const NO_SUCH_URI = '\0';

function functionsOf({ strict, namespaces = [] }: BindingOptions): FunctionContext {
  const library = new XPathFunctionContext(strict ? undefined : extraFunctions);
  const stated = new Map(namespaces);
  return {
    getFunction(uri, prefix, name) {
      if (strict && BEYOND_XPATH_1.includes(name))
        throw new UnresolvableError('UNKNOWN_FUNCTION', `${name}() is not in XPath 1.0`, {
          advice: { option: 'extendedSyntax' },
        });
      // `re:test()` works even in a document that declares `re` for names of its own.
      const usual = prefix && !stated.has(prefix) ? FUNCTION_PREFIXES.get(prefix) : undefined;
      return library.getFunction(usual ?? uri, prefix, name);
    },
  };
}

function namespacesOf(document: DocumentNames, options: BindingOptions): NamespaceContext {
  const { namespaces, strict, exactNames = strict, onUndeclaredPrefix } = options;
  const uris = new Map<string, string | null>(namespaces);
  const find = (prefix: string): string | null => {
    const declared = exactNames ? undefined : document.findNamespace(prefix);
    const uri = declared ?? (strict ? undefined : FUNCTION_PREFIXES.get(prefix));
    if (uri !== undefined || !onUndeclaredPrefix || exactNames) return uri ?? null;
    onUndeclaredPrefix(prefix);
    return NO_SUCH_URI;
  };
  return {
    translateNamespacePrefixToUri(prefix) {
      if (!uris.has(prefix)) uris.set(prefix, find(prefix));
      return uris.get(prefix)!;
    },
  };
}

/** A variable is known by its name as written, prefix and all. */
function variablesOf({ variables }: BindingOptions): VariableContext {
  const values = new Map(variables);
  const none = new SimpleVariableContext();
  return {
    getVariableValue: (uri, prefix, localName) =>
      values.get(prefix ? `${prefix}:${localName}` : localName) ??
      none.getVariableValue(uri, prefix, localName),
  };
}

/**
 * The bindings and options of every evaluation on a document. By default the document's prefixes are
 * bound, and a name without one matches in any namespace. Where the document has a name both with and
 * without a prefix, it matches only the latter.
 */
export function supportOf(document: DocumentNames, options: BindingOptions = {}): ContextSupport {
  const { strict, exactNames = strict, timeoutMs } = options;
  const ambiguousNames = exactNames ? undefined : document.findAmbiguousNames();
  return new ContextSupport(
    namespacesOf(document, options),
    functionsOf(options),
    variablesOf(options),
    document.navigator,
    {
      extendedSyntax: !strict,
      ignoreNamespaces: !exactNames && 'unprefixed',
      unprefixedNames: ambiguousNames?.size ? ambiguousNames : undefined,
      timeoutMs,
    },
  );
}

/** The context of a document's root, under {@link supportOf}. */
export function contextOf(document: ParsedDocument, options?: BindingOptions): Context {
  const context = new Context(supportOf(document, options));
  context.setNodeSet(document.root);
  return context;
}

/** An expression, to be evaluated in contexts of a support. */
export function xpathOf(text: string, support: ContextSupport): BaseXPath<unknown> {
  return new BaseXPath(text, support.getNavigator(), support.options);
}
