// Solves a comparison such as `last() - position() < 3` for `position()`. Only sums of `position()`,
// `last()` and small whole numbers are taken, since moving those across rounds nothing.
import { mirror } from '../model/values/comparisons.js';
import {
  ArithmeticExpr,
  Constant,
  NegationExpr,
  type ComparisonOperator,
  type Expr,
} from '../syntax/expr.js';
import type { Analysis } from './analysis.js';

const MAX_WHOLE_NUMBER = 2 ** 31;

/** So many times `position()`, so many times `last()`, and a number. */
class Sum {
  positions = 0;
  lasts = 0;
  number = 0;
  /** One of the calls of `last()`. */
  last: Expr | undefined;

  constructor(readonly analysis: Analysis) {}

  /** Adds or subtracts an expression, and tells whether it is such a sum itself. */
  add(expr: Expr, sign: number): boolean {
    if (expr instanceof NegationExpr) return this.add(expr.operand, -sign);
    if (expr instanceof ArithmeticExpr)
      return expr.operands.every((operand, i) => {
        const operator = expr.operators[i - 1] ?? '+';
        return operator === '+'
          ? this.add(operand, sign)
          : operator === '-' && this.add(operand, -sign);
      });
    if (this.analysis.isCall(expr, 'position')) this.positions += sign;
    else if (this.analysis.isCall(expr, 'last')) {
      this.lasts += sign;
      this.last = expr;
    } else if (isSmallWholeNumber(expr)) this.number += sign * expr.value;
    else return false;
    return true;
  }
}

function isSmallWholeNumber(expr: Expr): expr is Constant & { value: number } {
  const value = expr instanceof Constant ? expr.value : undefined;
  return Number.isInteger(value) && Math.abs(value as number) <= MAX_WHOLE_NUMBER;
}

/** `left operator right` as `position() operator limit`, where the limit is never NaN; or nothing. */
export function solveForPosition(
  [left, right]: readonly Expr[],
  operator: ComparisonOperator,
  analysis: Analysis,
): [operator: ComparisonOperator, limit: Expr] | undefined {
  const difference = new Sum(analysis);
  if (!difference.add(left, 1) || !difference.add(right, -1)) return undefined;
  const { positions, lasts, number, last } = difference;
  if (Math.abs(positions) !== 1) return undefined;
  const solved = positions === 1 ? operator : mirror(operator);
  const offset = 0 - number * positions;
  if (lasts === 0) return [solved, new Constant(offset)];
  if (lasts !== -positions) return undefined;
  return [solved, offset === 0 ? last! : new ArithmeticExpr([last!, new Constant(-offset)], ['-'])];
}
