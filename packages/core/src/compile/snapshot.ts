import type { Expr } from '../expr/expr.js';
import type { Axis } from '../expr/step.js';
import type { Walk } from '../navigator/axes.js';
import type { DefaultNavigator } from '../navigator/default-navigator.js';
import type { Order } from '../navigator/document-order.js';
import type { NodeFilter } from '../navigator/navigator.js';
import type { Compiler } from './compiler.js';
import type { Run } from './run.js';

/** What the evaluator needs of an index: a second tree, whose nodes are numbers. */
export interface Snapshot<N> {
  readonly navigator: DefaultNavigator<number>;
  readonly order: Order<number>;
  idOf(node: N): number;
  nodeOf(id: number): N;
  nodesOf(ids: readonly number[]): N[];
  /** A walk over just those nodes of a step that might pass its predicates, if a table can tell. */
  compileLookup(
    compiler: Compiler<number>,
    axis: Axis,
    filter: NodeFilter,
    predicates: readonly Expr[],
  ): Walk<number, Run<number>> | undefined;
}

/** A context node that is to be read through an index. */
export class IndexedNode<N> {
  /** @internal */
  readonly snapshot: Snapshot<N>;
  /** @internal */
  readonly id: number;
  /** The tree's own node. */
  readonly node: N;

  /** @internal */
  constructor(snapshot: Snapshot<N>, id: number) {
    this.snapshot = snapshot;
    this.id = id;
    this.node = snapshot.nodeOf(id);
  }
}
