import { requireNodes } from '../../model/node-arguments.js';
import type { Value } from '../../model/values/conversions.js';
import type { Evaluation } from '../../runtime/run.js';
import type { NodeInIndex } from '../../compile/index-paths.js';
import type { Expr } from '../../syntax/expr.js';
import type { DefaultNavigator } from '../default-navigator.js';
import { programOfText, programOfTree } from '../program-cache.js';
import type { ContextSupport } from './context-support.js';

/** Where an expression is evaluated: nodes, position and size, with their {@link ContextSupport}. */
export class Context<N = unknown> {
  readonly #support: ContextSupport<N>;
  #nodes: readonly N[] = [];
  #position = 1;
  #size = 1;

  /** @internal Set when the nodes are to be read through an index. */
  indexed: NodeInIndex<N> | undefined;
  /** @internal Set on a function's context: the evaluation that calls it. */
  caller: Evaluation<N> | undefined;

  constructor(support: ContextSupport<N>) {
    this.#support = support;
  }

  /** The context node: the first of the node-set, or `null`. */
  get node(): N | null {
    return this.#nodes[0] ?? null;
  }

  /** The nodes that relative paths start from. */
  getNodeSet(): readonly N[] {
    return this.#nodes;
  }

  /** Sets the nodes that relative paths start from. Position and size stay as they are. */
  setNodeSet(nodes: N | Iterable<N> | null): void {
    this.#nodes = requireNodes(this.getNavigator(), nodes, 'the context');
  }

  /** @internal Sets nodes that are known to be the navigator's own. */
  place(nodes: readonly N[], position: number, size: number): this {
    this.#nodes = nodes;
    this.#position = position;
    this.#size = size;
    return this;
  }

  /** What `position()` gives, counted from 1. */
  getPosition(): number {
    return this.#position;
  }

  /** Sets what `position()` gives. */
  setPosition(position: number): void {
    this.#position = position;
  }

  /** What `last()` gives. */
  getSize(): number {
    return this.#size;
  }

  /** Sets what `last()` gives. */
  setSize(size: number): void {
    this.#size = size;
  }

  /** The bindings, the navigator and the options. */
  getContextSupport(): ContextSupport<N> {
    return this.#support;
  }

  /** The navigator of the tree. */
  getNavigator(): DefaultNavigator<N> {
    return this.#support.getNavigator();
  }

  /** A copy that can be changed alone, optionally with other bindings. */
  duplicate(support: ContextSupport<N> = this.#support): Context<N> {
    const copy = new Context(support).place(this.#nodes, this.#position, this.#size);
    copy.indexed = this.indexed;
    copy.caller = this.caller;
    return copy;
  }

  /** Evaluates an expression here. */
  evaluate(expr: Expr): Value<N> {
    return programOfTree(expr).run(this, 'value');
  }

  /** @internal Evaluates a text here, in the syntax that the options allow. */
  evaluateText(text: string): Value<N> {
    return programOfText(text, this.#support.options).run(this, 'value');
  }
}
