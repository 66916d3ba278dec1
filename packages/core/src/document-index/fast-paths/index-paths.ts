import type { Walk } from '../../model/axes.js';
import type { NodeFilter } from '../../model/navigator.js';
import type { Value } from '../../model/values/conversions.js';
import type { Evaluator, Run, Sink } from '../../runtime/run.js';
import { LocationPath, type Expr } from '../../syntax/expr.js';
import type { Axis } from '../../syntax/step.js';
import type { Compiler, Frequency } from '../../compile/compiler.js';
import type { Stage } from '../../compile/paths/predicates.js';
import type { PlannedStep } from '../../compile/paths/steps.js';
import { compileAncestorJoin } from './ancestor-join.js';
import { scanAttributeOwners } from './attribute-owners.js';
import { countRange, listRange } from './row-range.js';
import { compileRunningSum } from './running-sum.js';
import { joinSingles } from './single-join.js';
import { compileLookup } from './value-lookup.js';

/**
 * The fast paths that only an index has. An index brings them along, so they stay out of a bundle
 * that has none. Each gives nothing where it does not apply.
 */
export interface IndexPaths {
  /** The closure for a whole expression. */
  value<N>(
    compiler: Compiler<N>,
    expr: Expr,
    frequency: Frequency,
  ): Evaluator<N, Value<N>> | undefined;
  /** The number of a path's nodes. */
  count<N>(compiler: Compiler<N>, path: LocationPath): Evaluator<N, number> | undefined;
  /** A walk that finds the nodes of a step that may pass its predicates. */
  walk<N>(
    compiler: Compiler<N>,
    axis: Axis,
    filter: NodeFilter,
    predicates: readonly Expr[],
  ): Walk<N, Run<N>> | undefined;
  /** A step from each node of a list. */
  join<N>(compiler: Compiler<N>, planned: PlannedStep): Stage<N> | undefined;
  /** A node test. */
  test<N>(compiler: Compiler<N>, filter: NodeFilter): Sink<N> | undefined;
}

/** Those that every index has. */
export const INDEX_PATHS: IndexPaths = {
  value: (compiler, expr, frequency) =>
    expr instanceof LocationPath
      ? listRange(compiler, expr)
      : compileRunningSum(compiler, expr, frequency),
  count: countRange,
  walk(compiler, axis, filter, predicates) {
    const owners = scanAttributeOwners(compiler, axis, filter, predicates);
    return compileLookup(compiler, axis, filter, predicates, owners) ?? owners;
  },
  join: (compiler, planned) =>
    compileAncestorJoin(compiler, planned.step) ?? joinSingles(compiler, planned),
  test({ index }, filter) {
    // Namespace nodes get their names only when they are first asked for.
    if (!index || filter.type === 'namespace') return undefined;
    const { accepts } = index.select(filter);
    return (node) => (node as number) < index.size && accepts[index.name[node as number]] === 1;
  },
};
