// In `[a > b]` and `[a = preceding-sibling::x[1]/a]` each side is mostly one node. Two rows are then
// compared as they are, with no list, no summary and, in a compact document, no string.
import { compileComparison } from '../../compile/comparisons.js';
import type { Compiler, Frequency } from '../../compile/compiler.js';
import { COMPARE, mirror } from '../../model/values/comparisons.js';
import type { Analysis } from '../../rewrite/analysis.js';
import { constantPosition } from '../../rewrite/positions.js';
import type { Sink } from '../../runtime/run.js';
import { LocationPath, type Expr } from '../../syntax/expr.js';
import { isComparison } from '../../syntax/forms.js';
import type { BaseIndex } from '../base-index.js';
import { NONE } from '../columns.js';
import { cannotThrow } from './cannot-throw.js';

/** As in `../@id`. Many nodes may share it, but finding it again is quicker than remembering it. */
function isAttributeAbove({ steps }: LocationPath): boolean {
  return steps.every(
    ({ axis, predicates }, i) =>
      predicates.length === 0 && axis === (i === steps.length - 1 ? 'attribute' : 'parent'),
  );
}

/**
 * Whether a path is cheap to take anew from each node: it leads to an attribute above, or takes only
 * children, attributes and siblings at a position, so that few nodes share its own.
 */
export function isNearby(expr: Expr, analysis: Analysis): boolean {
  if (!(expr instanceof LocationPath) || expr.start !== 'context') return false;
  return (
    isAttributeAbove(expr) ||
    expr.steps.every(
      ({ axis, predicates }) =>
        axis === 'child' ||
        axis === 'attribute' ||
        (axis?.endsWith('sibling') && constantPosition(predicates[0], analysis) !== undefined),
    )
  );
}

/** Valid where one side goes down from the context node and the other is nearby. */
export function compileNodeComparison(
  compiler: Compiler<number>,
  index: BaseIndex<unknown>,
  expr: Expr,
  frequency: Frequency,
): Sink<number> | undefined {
  const { analysis } = compiler;
  if (!isComparison(expr)) return undefined;
  const [left, right] = expr.operands;
  const isAsWritten = analysis.isOwnToNode(left) && isNearby(right, analysis);
  if (!isAsWritten && !(analysis.isOwnToNode(right) && isNearby(left, analysis))) return undefined;
  if (!cannotThrow(left, analysis) || !cannotThrow(right, analysis)) return undefined;
  const [own, nearby] = isAsWritten ? [left, right] : [right, left];
  const operator = isAsWritten ? expr.operators[0] : mirror(expr.operators[0]);

  // Without effects, nothing can start this comparison again while it is under way.
  let only = NONE;
  const hasSeveral = compiler.some(nearby, frequency, (row) => {
    if (only === NONE) only = row;
    return row !== only;
  });
  const compare = COMPARE[operator];
  const test: Sink<number> =
    operator === '=' || operator === '!='
      ? (row) => index.haveSameText(row, only) === (operator === '=')
      : (row) => compare(index.numberOf(row), index.numberOf(only));
  const someOwnPasses = compiler.some(own, frequency, test);
  let compareAll: Sink<number> | undefined;
  return (node, run) => {
    only = NONE;
    if (!hasSeveral(node, run)) return only !== NONE && someOwnPasses(node, run);
    return (compareAll ??= compileComparison(compiler, expr, frequency))(node, run);
  };
}
