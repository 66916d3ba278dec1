// Common forms of expression, by name.
import {
  AndExpr,
  ComparisonExpr,
  LocationPath,
  type ComparisonOperator,
  type Expr,
} from './expr.js';
import { isBare, nodeStep, type Step } from './step.js';

/** The expression `.` */
export const CONTEXT_NODE = new LocationPath('context', [nodeStep('self')]);

/** Whether an expression is `.` */
export function isContextNode(expr: Expr): boolean {
  return (
    expr instanceof LocationPath &&
    expr.start === 'context' &&
    expr.steps.every((step) => isBare(step, 'self'))
  );
}

/** Makes a path that starts at the context node. */
export function relativePath(...steps: Step[]): LocationPath {
  return new LocationPath('context', steps);
}

/** A comparison of just two operands. */
export type BinaryComparison = ComparisonExpr & { readonly operands: readonly [Expr, Expr] };

/** Whether an expression compares two operands, by one of `operators` if any are given. */
export function isComparison(
  expr: Expr | undefined,
  ...operators: ComparisonOperator[]
): expr is BinaryComparison {
  return (
    expr instanceof ComparisonExpr &&
    expr.operands.length === 2 &&
    (operators.length === 0 || operators.includes(expr.operators[0]))
  );
}

/** The terms that must all hold for an expression to be true. */
export function termsOf(expr: Expr): readonly Expr[] {
  return expr instanceof AndExpr ? expr.operands : [expr];
}
