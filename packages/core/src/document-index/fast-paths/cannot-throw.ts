import { EFFECTS, FALLIBLE, type Analysis } from '../../rewrite/analysis.js';
import { ComparisonExpr, FunctionCall, type Expr } from '../../syntax/expr.js';

/** The functions that make no string and no list, and so cannot reach a limit. */
const TESTS = ['not', 'boolean', 'count', 'last', 'position', 'contains', 'starts-with'];

/**
 * Whether an expression throws no error of any kind. Only then may a fast path spare a node from it.
 * Otherwise the error would vanish, perhaps only once a table has been built.
 */
export function cannotThrow(expr: Expr, analysis: Analysis): boolean {
  if (analysis.has(expr, FALLIBLE | EFFECTS)) return false;
  if (expr instanceof FunctionCall && !TESTS.includes(expr.localName.replace('#', '')))
    return false;
  const children = expr.getChildren();
  // To compare two node-sets, the texts of one are listed.
  if (expr instanceof ComparisonExpr && children.every((side) => analysis.typeOf(side) === 'nodes'))
    return false;
  return children.every((child) => cannotThrow(child, analysis));
}
