import { intrinsic } from '../../functions/intrinsics.js';
import { Constant, type Expr } from '../../syntax/expr.js';
import { isComparison } from '../../syntax/forms.js';
import { EFFECTS, type Analysis } from '../analysis.js';

const EXISTENCE_TESTS: Record<string, '#boolean' | '#not' | undefined> = {
  '>0': '#boolean',
  '!=0': '#boolean',
  '>=1': '#boolean',
  '=0': '#not',
  '<1': '#not',
};

/** `count(a) > 0` becomes `boolean(a)`, which stops at the first node. */
export function countToExistence(expr: Expr, analysis: Analysis): Expr {
  if (!isComparison(expr)) return expr;
  const [left, right] = expr.operands;
  const test = right instanceof Constant && EXISTENCE_TESTS[expr.operators[0] + right.getText()];
  if (!test || !analysis.isCall(left, 'count', 1) || analysis.has(left, EFFECTS)) return expr;
  return analysis.typeOf(left.args[0]) === 'nodes' ? intrinsic(test, left.args[0]) : expr;
}
