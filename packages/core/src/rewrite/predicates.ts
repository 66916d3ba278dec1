import { Constant, FilterExpr, LocationPath, type AnyExpr, type Expr } from '../expr/expr.js';
import { intrinsic } from '../functions/intrinsics.js';
import { EFFECTS, type Analysis } from './analysis.js';

/** `[position() = 2]` becomes `[2]`, and `[position() = last()]` becomes `[last()]`. */
export function shortenPositions(expr: AnyExpr, analysis: Analysis): Expr {
  const shorten = (node: Expr): Expr => {
    const predicate = node as AnyExpr;
    if (predicate.kind !== 'Comparison' || predicate.operators.join() !== '=') return predicate;
    const [left, right] = predicate.operands;
    return analysis.isCall(left, 'position') && analysis.isPick(right) ? right : predicate;
  };
  if (expr.kind === 'Filter') return new FilterExpr(expr.operand, expr.predicates.map(shorten));
  if (expr.kind !== 'LocationPath') return expr;
  const steps = expr.steps.map((step) => ({ ...step, predicates: step.predicates.map(shorten) }));
  return new LocationPath(expr.start, steps);
}

const EXISTENCE_TESTS: Record<string, '#boolean' | '#not' | undefined> = {
  '>0': '#boolean',
  '!=0': '#boolean',
  '>=1': '#boolean',
  '=0': '#not',
  '<1': '#not',
};

/** `count(a) > 0` becomes `boolean(a)`, which stops at the first node. */
export function countToExistence(expr: AnyExpr, analysis: Analysis): Expr {
  if (expr.kind !== 'Comparison' || expr.operands.length > 2) return expr;
  const [left, right] = expr.operands;
  const test = right instanceof Constant && EXISTENCE_TESTS[expr.operators[0] + right.getText()];
  if (!test || !analysis.isCall(left, 'count', 1) || analysis.has(left, EFFECTS)) return expr;
  return analysis.typeOf(left.args[0]) === 'nodes' ? intrinsic(test, left.args[0]) : expr;
}
