// All that the compiler knows of an index. An index brings its fast paths along, so they stay out of
// a bundle that has none.
import type { Walk } from '../model/axes.js';
import type { NodeFilter } from '../model/navigator.js';
import type { Value } from '../model/values/conversions.js';
import type { Index, IndexedNode } from '../runtime/index-interface.js';
import type { Evaluator, Run, Sink } from '../runtime/run.js';
import type { Expr, LocationPath } from '../syntax/expr.js';
import type { Axis } from '../syntax/step.js';
import type { Compiler, Frequency } from './compiler.js';
import type { Stage } from './paths/predicates.js';
import type { PlannedStep } from './paths/steps.js';

/** The fast paths of one index. Each gives nothing where it does not apply. */
export interface IndexPaths<N> {
  /** The closure for a whole expression. */
  value(
    compiler: Compiler<N>,
    expr: Expr,
    frequency: Frequency,
  ): Evaluator<N, Value<N>> | undefined;
  /** The closure for an expression of which only the truth is needed. */
  boolean(compiler: Compiler<N>, expr: Expr, frequency: Frequency): Sink<N> | undefined;
  /** The search for an expression's first node. */
  first(compiler: Compiler<N>, expr: Expr): Evaluator<N, N | null> | undefined;
  /** The number of a path's nodes. */
  count(compiler: Compiler<N>, path: LocationPath): Evaluator<N, number> | undefined;
  /** A walk that finds the nodes of a step that may pass its predicates. */
  walk(
    compiler: Compiler<N>,
    axis: Axis,
    filter: NodeFilter,
    predicates: readonly Expr[],
  ): Walk<N, Run<N>> | undefined;
  /** A step from each node of a list. */
  join(compiler: Compiler<N>, planned: PlannedStep): Stage<N> | undefined;
  /** A node test. */
  test(compiler: Compiler<N>, filter: NodeFilter): Sink<N> | undefined;
}

/** An index for which expressions can be compiled. */
export interface QueryIndex<N> extends Index<N> {
  readonly fastPaths: IndexPaths<number>;
  /** What each program has compiled for this index. It is kept here, so that it dies with the index. */
  readonly compiled: WeakMap<object, unknown>;
}

/** An {@link IndexedNode}, with what the evaluator needs of it. */
export class NodeInIndex<N> implements IndexedNode<N> {
  readonly index: QueryIndex<N>;
  readonly id: number;
  readonly node: N;

  constructor(index: QueryIndex<N>, id: number) {
    this.index = index;
    this.id = id;
    this.node = index.nodeOf(id);
  }

  /** The number of this node, or of another in the same index. */
  idOf(node: N): number {
    return node === this.node ? this.id : this.index.idOf(node);
  }
}
