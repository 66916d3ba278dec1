import { NodeInIndex } from '../compile/index-paths.js';
import { XPathError } from '../errors.js';
import { withTimeLimit } from '../model/clock.js';
import type { Navigator } from '../model/navigator.js';
import { markAsNodeSet, whileOpen } from '../model/node-arguments.js';
import type { Value } from '../model/values/conversions.js';
import type { IndexedNode } from '../runtime/index-interface.js';
import type { Expr } from '../syntax/expr.js';
import { dump } from '../syntax/print.js';
import { canonicalText } from './canonical.js';
import { ContextSupport, isContext, type CallOptions } from './context/context-support.js';
import { Context } from './context/context.js';
import { XPathFunctionContext, type FunctionContext } from './context/function-context.js';
import { SimpleNamespaceContext, type NamespaceContext } from './context/namespace-context.js';
import { SimpleVariableContext, type VariableContext } from './context/variable-context.js';
import { toDefaultNavigator, type DefaultNavigator } from './default-navigator.js';
import { programOfText } from './program-cache.js';
import type { Program } from './program.js';
import { arrange } from './sorting.js';
import type { ContextArgument, SelectOptions, XPath, XPathOptions } from './xpath.js';

/** An XPath expression over the tree of any navigator. Parse once, and evaluate as often as needed. */
export class BaseXPath<N, Input = N> implements XPath<N, Input> {
  readonly #text: string;
  readonly #program: Program;
  readonly #navigator: DefaultNavigator<N>;
  readonly #options: XPathOptions<N>;
  #namespaces: NamespaceContext | undefined;
  #functions: FunctionContext<N> | undefined;
  #variables: VariableContext<N> | undefined;

  constructor(expression: string, navigator: Navigator<N>, options: XPathOptions<N> = {}) {
    this.#options = { ...options };
    this.#text = expression;
    this.#program = programOfText(expression, this.#options);
    this.#navigator = toDefaultNavigator(navigator);
    const { namespaces, functions, variables } = this.#options;
    if (namespaces && isContext<NamespaceContext>(namespaces, 'translateNamespacePrefixToUri'))
      this.#namespaces = namespaces;
    if (functions && isContext<FunctionContext<N>>(functions, 'getFunction'))
      this.#functions = functions;
    if (variables && isContext<VariableContext<N>>(variables, 'getVariableValue'))
      this.#variables = variables;
  }

  /** {@inheritDoc XPath.evaluate} */
  evaluate(context: ContextArgument<N, Input>, options?: CallOptions<N>): Value<N> {
    return this.#program.run(this.contextFor(context, options), 'value');
  }

  /** {@inheritDoc XPath.selectNodes} */
  selectNodes(context: ContextArgument<N, Input>, options?: SelectOptions<N>): N[] {
    const full = this.contextFor(context, options);
    if (options?.sortBy === undefined && !options?.distinct)
      return this.selectNodesForContext(full);
    const { sortBy } = options;
    const key = (
      typeof sortBy === 'object'
        ? sortBy
        : new BaseXPath(sortBy ?? 'string()', this.#navigator, this.#options)
    ) as BaseXPath<N>;
    const keyContext = full.duplicate(
      key === sortBy ? key.getContextSupport().with(options) : undefined,
    );
    const select = (): N[] =>
      arrange(this.selectNodesForContext(full), keyContext, (at) => key.evaluate(at), options);
    const nodes = withTimeLimit(full.getContextSupport().options.timeoutMs, () =>
      whileOpen(this.#navigator, full.getNodeSet(), select),
    );
    markAsNodeSet(nodes);
    return nodes;
  }

  /** {@inheritDoc XPath.selectSingleNode} */
  selectSingleNode(context: ContextArgument<N, Input>, options?: CallOptions<N>): N | null {
    return this.selectSingleNodeForContext(this.contextFor(context, options));
  }

  /** {@inheritDoc XPath.stringValueOf} */
  stringValueOf(context: ContextArgument<N, Input>, options?: CallOptions<N>): string {
    return this.#program.run(this.contextFor(context, options), 'string');
  }

  /** {@inheritDoc XPath.stringValuesOf} */
  stringValuesOf(context: ContextArgument<N, Input>, options?: CallOptions<N>): string[] {
    return this.#program.run(this.contextFor(context, options), 'strings');
  }

  /** {@inheritDoc XPath.numberValueOf} */
  numberValueOf(context: ContextArgument<N, Input>, options?: CallOptions<N>): number {
    return this.#program.run(this.contextFor(context, options), 'number');
  }

  /** {@inheritDoc XPath.booleanValueOf} */
  booleanValueOf(context: ContextArgument<N, Input>, options?: CallOptions<N>): boolean {
    return this.#program.run(this.contextFor(context, options), 'boolean');
  }

  /** {@inheritDoc XPath.matches} */
  matches(node: Input | IndexedNode<N>, options?: CallOptions<N>): boolean {
    return this.#program.run(this.contextFor(node, options), 'matches');
  }

  /** {@inheritDoc XPath.sameAs} */
  sameAs<M>(other: XPath<M, never>): boolean {
    const textOf = <T>(xpath: BaseXPath<T, never>): string =>
      canonicalText(xpath.getRootExpr(), xpath.getContextSupport());
    return other instanceof BaseXPath && textOf(this) === textOf(other);
  }

  /** {@inheritDoc XPath.addNamespace} */
  addNamespace(prefix: string, uri: string): void {
    const context = this.getNamespaceContext();
    if (!(context instanceof SimpleNamespaceContext)) {
      throw new XPathError(
        'CUSTOM_CONTEXT',
        'a custom namespace context is installed; bind the prefix there',
      );
    }
    context.addNamespace(prefix, uri);
  }

  /** {@inheritDoc XPath.getNamespaceContext} */
  getNamespaceContext(): NamespaceContext {
    return (this.#namespaces ??= this.createNamespaceContext());
  }

  /** {@inheritDoc XPath.setNamespaceContext} */
  setNamespaceContext(context: NamespaceContext): void {
    this.#namespaces = context;
  }

  /** {@inheritDoc XPath.getFunctionContext} */
  getFunctionContext(): FunctionContext<N> {
    return (this.#functions ??= this.createFunctionContext());
  }

  /** {@inheritDoc XPath.setFunctionContext} */
  setFunctionContext(context: FunctionContext<N>): void {
    this.#functions = context;
  }

  /** {@inheritDoc XPath.getVariableContext} */
  getVariableContext(): VariableContext<N> {
    return (this.#variables ??= this.createVariableContext());
  }

  /** {@inheritDoc XPath.setVariableContext} */
  setVariableContext(context: VariableContext<N>): void {
    this.#variables = context;
  }

  /** {@inheritDoc XPath.getNavigator} */
  getNavigator(): DefaultNavigator<N> {
    return this.#navigator;
  }

  /** {@inheritDoc XPath.getRootExpr} */
  getRootExpr(): Expr {
    return this.#program.expr;
  }

  /** {@inheritDoc XPath.toString} */
  toString(): string {
    return this.#text;
  }

  /** {@inheritDoc XPath.debug} */
  debug(): string {
    return dump(this.#program.expr);
  }

  /** Makes the default namespace context, from the option `namespaces`. */
  protected createNamespaceContext(): NamespaceContext {
    return new SimpleNamespaceContext(this.#options.namespaces as undefined);
  }

  /** Makes the default function context, from the library and the option `functions`. */
  protected createFunctionContext(): FunctionContext<N> {
    return new XPathFunctionContext(this.#options.functions as undefined);
  }

  /** Makes the default variable context, from the option `variables`. */
  protected createVariableContext(): VariableContext<N> {
    return new SimpleVariableContext<N>(this.#options.variables as undefined);
  }

  /** Gathers the three contexts, the navigator and the options, for one call. */
  protected getContextSupport(): ContextSupport<N> {
    return new ContextSupport(
      this.getNamespaceContext(),
      this.getFunctionContext(),
      this.getVariableContext(),
      this.getNavigator(),
      this.#options,
    );
  }

  /** Turns a context argument into a {@link Context}. One that is a `Context` is used as it is. */
  protected getContext(argument: ContextArgument<N, Input>): Context<N> {
    if (argument instanceof Context) return argument;
    const context = new Context(this.getContextSupport());
    if (argument instanceof NodeInIndex) context.place([argument.node], 1, 1).indexed = argument;
    else context.setNodeSet(argument as N);
    return context;
  }

  /** Does the work of `selectNodes`. */
  protected selectNodesForContext(context: Context<N>): N[] {
    const value = this.#program.run(context, 'value');
    return Array.isArray(value) ? value : [value as N];
  }

  /** Does the work of `selectSingleNode`. */
  protected selectSingleNodeForContext(context: Context<N>): N | null {
    return this.#program.run(context, 'first');
  }

  /** @internal The context of a call, with the call's options laid over it. */
  contextFor(argument: ContextArgument<N, Input>, options?: CallOptions<N>): Context<N> {
    const context = this.getContext(argument);
    return options ? context.duplicate(context.getContextSupport().with(options)) : context;
  }
}
