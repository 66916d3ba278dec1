import type { Navigator } from '../../model/navigator.js';
import type { SyntaxOptions } from '../../syntax/parser.js';
import { toDefaultNavigator, type DefaultNavigator } from '../default-navigator.js';
import type { FunctionContext, XPathFunction } from './function-context.js';
import { lookUp } from './names.js';
import type { NamespaceContext } from './namespace-context.js';
import type { ValueInput, VariableContext } from './variable-context.js';

/** The settings of an evaluation. */
export interface EvaluationOptions<N = unknown> extends SyntaxOptions {
  /** The namespace of element names that have no prefix. */
  defaultElementNamespace?: string;
  /** Takes unbound prefixes from the context node's scope, or a document's root element's. */
  namespacesFromContext?: boolean;
  /** Matches names by their local part: all of them, or only those written without a prefix. */
  ignoreNamespaces?: boolean | 'unprefixed';
  /** @internal Names, such as `link` and `@href`, for which ignoring namespaces does not reach prefixed nodes. */
  unprefixedNames?: ReadonlySet<string>;
  /** Stops an evaluation after this many milliseconds, with an `XPathLimitError`. */
  timeoutMs?: number;
  /** Loads what `document(uri)` asks for, or returns `null`. Without it `document()` fails. */
  documentLoader?: (uri: string) => N | null | undefined;
  /** `false` evaluates step by step as written, with no rewrite, cache or early stop. */
  optimize?: boolean;
}

/** What prefixes, variables and functions mean. A record adds to them; a context replaces them. */
export interface Bindings<N = unknown> {
  /** The URI of each prefix. */
  namespaces?: Readonly<Record<string, string>> | NamespaceContext;
  /** The value of each variable. */
  variables?: Readonly<Record<string, ValueInput<N>>> | VariableContext<N>;
  /** The functions to add to the library. */
  functions?: Readonly<Record<string, XPathFunction<N>>> | FunctionContext<N>;
}

/** What one call may add to the settings of its XPath object. */
export interface CallOptions<N = unknown> extends Bindings<N> {
  /** Replaces the time limit for this call. */
  timeoutMs?: number;
}

/** Whether a binding is a context, which has the given method, rather than a record. */
export function isContext<C>(binding: object, method: keyof C & string): binding is C & object {
  return typeof (binding as C)[method] === 'function';
}

/** All of an evaluation's context that does not change from node to node. */
export class ContextSupport<N = unknown> {
  readonly #namespaces: NamespaceContext;
  readonly #functions: FunctionContext<N>;
  readonly #variables: VariableContext<N>;
  readonly #navigator: DefaultNavigator<N>;

  constructor(
    namespaceContext: NamespaceContext,
    functionContext: FunctionContext<N>,
    variableContext: VariableContext<N>,
    navigator: Navigator<N>,
    /** The settings of the evaluation. */
    readonly options: Readonly<EvaluationOptions<N>> = {},
  ) {
    this.#namespaces = namespaceContext;
    this.#functions = functionContext;
    this.#variables = variableContext;
    this.#navigator = toDefaultNavigator(navigator);
  }

  /** What resolves the prefixes. */
  getNamespaceContext(): NamespaceContext {
    return this.#namespaces;
  }

  /** What supplies the functions. */
  getFunctionContext(): FunctionContext<N> {
    return this.#functions;
  }

  /** What supplies the variables. */
  getVariableContext(): VariableContext<N> {
    return this.#variables;
  }

  /** The navigator of the tree. */
  getNavigator(): DefaultNavigator<N> {
    return this.#navigator;
  }

  /** A copy with one call's options laid over it. */
  with({ namespaces, functions, variables, timeoutMs }: CallOptions<N>): ContextSupport<N> {
    return new ContextSupport(
      overlay(this.#namespaces, namespaces, 'translateNamespacePrefixToUri'),
      overlay(this.#functions, functions, 'getFunction'),
      overlay(this.#variables, variables, 'getVariableValue'),
      this.#navigator,
      timeoutMs === undefined ? this.options : { ...this.options, timeoutMs },
    );
  }
}

function overlay<C extends object>(
  base: C,
  binding: object | undefined,
  method: keyof C & string,
): C {
  if (!binding) return base;
  if (isContext<C>(binding, method)) return binding;
  const record = binding as Record<string, unknown>;
  const resolve = (...name: [string, string?, string?]): unknown => {
    const [first, prefix = null, localName] = name;
    const own = localName
      ? lookUp(record, first, prefix, localName)
      : lookUp(record, null, null, first);
    return own === undefined ? (base[method] as typeof resolve)(...name) : own;
  };
  return { [method]: resolve } as C;
}
