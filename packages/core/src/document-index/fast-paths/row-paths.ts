import type { Compiler, Frequency } from '../../compile/compiler.js';
import type { IndexPaths } from '../../compile/index-paths.js';
import type { Stage } from '../../compile/paths/predicates.js';
import type { PlannedStep } from '../../compile/paths/steps.js';
import type { Walk } from '../../model/axes.js';
import type { NodeFilter } from '../../model/navigator.js';
import type { Value } from '../../model/values/conversions.js';
import type { Evaluator, Run, Sink } from '../../runtime/run.js';
import { LocationPath, type Expr } from '../../syntax/expr.js';
import type { Axis } from '../../syntax/step.js';
import type { BaseIndex } from '../base-index.js';
import { compileAncestorJoin } from './ancestor-join.js';
import { scanAttributeOwners } from './attribute-owners.js';
import { compileFieldExists, compileFirstOfField } from './fields.js';
import { compileNamePredicate } from './name-predicate.js';
import { compileNodeComparison } from './node-comparison.js';
import { countRange, listRange } from './row-range.js';
import { compileRunningSum } from './running-sum.js';
import { joinSingles } from './single-join.js';
import { compileLookup } from './value-lookup.js';

/** The fast paths that every index has. */
export class RowPaths implements IndexPaths<number> {
  readonly #index: BaseIndex<unknown>;

  constructor(index: BaseIndex<unknown>) {
    this.#index = index;
  }

  value(
    compiler: Compiler<number>,
    expr: Expr,
    frequency: Frequency,
  ): Evaluator<number, Value<number>> | undefined {
    return expr instanceof LocationPath
      ? listRange(compiler, this.#index, expr)
      : (compileRunningSum(compiler, expr, frequency) ??
          compileNodeComparison(compiler, this.#index, expr, frequency));
  }

  boolean(compiler: Compiler<number>, expr: Expr, frequency: Frequency): Sink<number> | undefined {
    return (
      compileFieldExists(compiler, this.#index, expr) ??
      compileNamePredicate(compiler, this.#index, expr, frequency)
    );
  }

  first(compiler: Compiler<number>, expr: Expr): Evaluator<number, number | null> | undefined {
    return compileFirstOfField(compiler, this.#index, expr);
  }

  count(compiler: Compiler<number>, path: LocationPath): Evaluator<number, number> | undefined {
    return countRange(compiler, this.#index, path);
  }

  walk(
    compiler: Compiler<number>,
    axis: Axis,
    filter: NodeFilter,
    predicates: readonly Expr[],
  ): Walk<number, Run<number>> | undefined {
    const owners = scanAttributeOwners(compiler, this.#index, axis, filter, predicates);
    return compileLookup(compiler, this.#index, axis, filter, predicates, owners) ?? owners;
  }

  join(compiler: Compiler<number>, planned: PlannedStep): Stage<number> | undefined {
    return (
      compileAncestorJoin(compiler, this.#index, planned.step) ??
      joinSingles(compiler, this.#index, planned)
    );
  }

  test(_compiler: Compiler<number>, filter: NodeFilter): Sink<number> | undefined {
    // Namespace nodes are made only when they are asked for, so no selection holds them.
    if (filter.type === 'namespace') return undefined;
    const index = this.#index;
    const { accepts } = index.select(filter);
    return (row) => row < index.size && accepts[index.name[row]] === 1;
  }
}
