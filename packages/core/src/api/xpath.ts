import type { Value } from '../model/values/conversions.js';
import type { IndexedNode } from '../runtime/index-interface.js';
import type { Expr } from '../syntax/expr.js';
import type { Bindings, CallOptions, EvaluationOptions } from './context/context-support.js';
import type { Context } from './context/context.js';
import type { FunctionContext } from './context/function-context.js';
import type { NamespaceContext } from './context/namespace-context.js';
import type { VariableContext } from './context/variable-context.js';
import type { DefaultNavigator } from './default-navigator.js';

/** The options of an XPath object. */
export interface XPathOptions<N = unknown> extends Bindings<N>, EvaluationOptions<N> {}

/** The options of `selectNodes`. */
export interface SelectOptions<N = unknown> extends CallOptions<N> {
  /** An expression to evaluate for each node, by whose value the nodes are sorted, stably. */
  sortBy?: string | XPath<N, never>;
  /** Keeps only the first node for each value of `sortBy`, or else for each string value. */
  distinct?: boolean;
}

/** Where to evaluate: at a node, at several, in an index, in a full context, or at no node. */
export type ContextArgument<N, Input = N> =
  Input | Iterable<Input> | ArrayLike<Input> | IndexedNode<N> | Context<N> | null;

/** A compiled expression over nodes of type `N`. `Input` is what may stand for a context node. */
export interface XPath<N, Input = N> {
  /** The expression's value: a string, a number, a boolean or an array of nodes. */
  evaluate(context: ContextArgument<N, Input>, options?: CallOptions<N>): Value<N>;
  /** The selected nodes in document order. A scalar result comes back as the only item. */
  selectNodes(context: ContextArgument<N, Input>, options?: SelectOptions<N>): N[];
  /** The first item that `selectNodes` would give, or `null`. */
  selectSingleNode(context: ContextArgument<N, Input>, options?: CallOptions<N>): N | null;
  /** The value as `string()` converts it. */
  stringValueOf(context: ContextArgument<N, Input>, options?: CallOptions<N>): string;
  /** The string value of each item that `selectNodes` would give. */
  stringValuesOf(context: ContextArgument<N, Input>, options?: CallOptions<N>): string[];
  /** The value as `number()` converts it. */
  numberValueOf(context: ContextArgument<N, Input>, options?: CallOptions<N>): number;
  /** The value as `boolean()` converts it. */
  booleanValueOf(context: ContextArgument<N, Input>, options?: CallOptions<N>): boolean;
  /** Whether the expression, as an XSLT pattern, selects a node from itself or an ancestor. */
  matches(node: Input | IndexedNode<N>, options?: CallOptions<N>): boolean;
  /** Whether both say the same, apart from spacing, abbreviation, prefixes and the order of unions. */
  sameAs<M>(other: XPath<M, never>): boolean;

  /** Binds a prefix. Throws if a namespace context other than the simple one is installed. */
  addNamespace(prefix: string, uri: string): void;
  /** What resolves the prefixes. */
  getNamespaceContext(): NamespaceContext;
  /** Replaces all prefixes. */
  setNamespaceContext(context: NamespaceContext): void;
  /** What supplies the functions. */
  getFunctionContext(): FunctionContext<N>;
  /** Replaces all functions, the library's too. */
  setFunctionContext(context: FunctionContext<N>): void;
  /** What supplies the variables. */
  getVariableContext(): VariableContext<N>;
  /** Replaces all variables. */
  setVariableContext(context: VariableContext<N>): void;

  /** The navigator of the tree. */
  getNavigator(): DefaultNavigator<N>;
  /** The syntax tree, as written. */
  getRootExpr(): Expr;
  /** The original text. */
  toString(): string;
  /** The syntax tree as indented text. */
  debug(): string;
}
