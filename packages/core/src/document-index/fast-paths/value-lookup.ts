// On an index, `a[@k = 'v']` and `a[b/c = 1]` take their candidates from a table of values.
import type { Compiler } from '../../compile/compiler.js';
import type { Walk } from '../../model/axes.js';
import type { NodeFilter, Scanner } from '../../model/navigator.js';
import type { Atom } from '../../model/values/comparisons.js';
import { FALLIBLE, NESTED, PER_ITEM, SIZE, type Analysis } from '../../rewrite/analysis.js';
import type { Run } from '../../runtime/run.js';
import { LocationPath, type Expr } from '../../syntax/expr.js';
import { isComparison, isContextNode, termsOf } from '../../syntax/forms.js';
import type { Axis, AxisStep } from '../../syntax/step.js';
import type { BaseIndex } from '../base-index.js';
import { cannotThrow } from './cannot-throw.js';

/** A predicate `key = value`, in which the key is a plain path and the value a fixed scalar. */
interface Equality {
  /** The steps from the candidate down to its key. */
  readonly steps: readonly AxisStep[];
  readonly value: Expr;
}

/** The steps to a key call one another, so this many bounds the depth of the stack. */
const MAX_KEY_STEPS = 8;

function asEquality(term: Expr, analysis: Analysis): Equality | undefined {
  if (!isComparison(term, '=')) return undefined;
  const [left, right] = term.operands;
  for (const [key, value] of [
    [left, right],
    [right, left],
  ]) {
    const type = analysis.typeOf(value);
    if (type !== 'string' && type !== 'number') continue;
    if (analysis.has(value, PER_ITEM | SIZE | NESTED | FALLIBLE)) continue;
    if (isContextNode(key)) return { steps: [], value };
    if (!(key instanceof LocationPath) || key.start !== 'context') continue;
    const isPlain = key.steps.every(
      (step) => step.axis === 'child' || (step.axis === 'attribute' && step.test.type === 'name'),
    );
    if (isPlain && key.steps.length <= MAX_KEY_STEPS && cannotThrow(key, analysis))
      return { steps: key.steps as AxisStep[], value };
  }
  return undefined;
}

function findEquality(predicates: readonly Expr[], analysis: Analysis): Equality | undefined {
  for (const predicate of predicates) {
    for (const term of termsOf(predicate)) {
      const equality = asEquality(term, analysis);
      if (equality || !cannotThrow(term, analysis)) return equality;
    }
  }
  return undefined;
}

/**
 * The walk may find more than passes, since the predicates are still applied to all it finds. `scan` is
 * the walk for as long as there is no table, if that is not the step's usual one.
 */
export function compileLookup(
  compiler: Compiler<number>,
  index: BaseIndex<unknown>,
  axis: Axis,
  filter: NodeFilter,
  predicates: readonly Expr[],
  scan: Scanner<number> | undefined,
): Walk<number, Run<number>> | undefined {
  const { analysis } = compiler;
  if (filter.type !== 'element' || (axis !== 'child' && axis !== 'descendant')) return undefined;
  const equality = findEquality(predicates, analysis);
  if (!equality) return undefined;
  const path = equality.steps.map((step) => compiler.filterOf(step));
  const asNumbers = analysis.typeOf(equality.value) === 'number';
  const lookUp = index.values.createLookup(
    { axis, filter, path, asNumbers },
    scan ?? index.navigator.createScanner(axis, filter)!,
  );
  const valueOf = compiler.value(equality.value, 'many');
  return (node, visit, run) => lookUp(node, valueOf(node, run) as Atom, visit, run);
}
