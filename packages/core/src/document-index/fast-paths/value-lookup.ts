// On an index, `a[@k = 'v']` and `a[b/c = 1]` take their candidates from a table of values.
import type { Walk } from '../../model/axes.js';
import type { NodeFilter, Scanner } from '../../model/navigator.js';
import type { Atom } from '../../model/values/comparisons.js';
import { FALLIBLE, NESTED, PER_ITEM, SIZE, type Analysis } from '../../rewrite/analysis.js';
import type { Run } from '../../runtime/run.js';
import { LocationPath, type Expr } from '../../syntax/expr.js';
import { isComparison, isContextNode, termsOf } from '../../syntax/forms.js';
import type { Axis, AxisStep } from '../../syntax/step.js';
import type { Compiler } from '../../compile/compiler.js';
import type { BaseIndex } from '../base-index.js';

/** A predicate `key = value`, in which the key is a plain path and the value a fixed scalar. */
interface Equality {
  /** The steps from the candidate down to its key. */
  readonly steps: readonly AxisStep[];
  readonly value: Expr;
}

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
    if (key.steps.every(({ axis }) => axis === 'child' || axis === 'attribute'))
      return { steps: key.steps as AxisStep[], value };
  }
  return undefined;
}

/** The walk may find more than passes, since the predicates are still applied to all it finds. */
export function compileLookup(
  compiler: Compiler<number>,
  index: BaseIndex<unknown>,
  axis: Axis,
  filter: NodeFilter,
  predicates: readonly Expr[],
  scan: Scanner<number> | undefined,
): Walk<number, Run<number>> | undefined {
  const { analysis } = compiler;
  if (filter.type !== 'element') return undefined;
  if (axis !== 'child' && axis !== 'descendant') return undefined;
  const equality = predicates
    .flatMap(termsOf)
    .map((term) => asEquality(term, analysis))
    .find(Boolean);
  if (!equality) return undefined;
  const last = equality.steps.at(-1);
  const keyFilter = last ? compiler.filterOf(last) : filter;
  if (keyFilter.type === null) return undefined;

  const depth = equality.steps.length;
  const asNumbers = analysis.typeOf(equality.value) === 'number';
  const lookUp = index.createLookup({
    axis,
    filter,
    depth,
    keyFilter,
    asNumbers,
    scan: scan as Scanner<number> | undefined,
  });
  const valueOf = compiler.value(equality.value, 'many');
  // The nodes of an index are numbers.
  const walk: Walk<number, Run<number>> = (node, visit, run) =>
    lookUp(node, valueOf(node as number, run as Run<unknown> as Run<number>) as Atom, visit, run);
  return walk as unknown as Walk<number, Run<number>>;
}
