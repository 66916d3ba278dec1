import { LocationPath, type AnyExpr, type Expr } from '../expr/expr.js';
import { isConverging, nodeStep } from '../expr/step.js';
import { intrinsic } from '../functions/intrinsics.js';
import { EFFECTS, PER_ITEM, SIZE, type Analysis } from './analysis.js';

const MAX_TAIL = 8;

/**
 * Where only existence matters, `following::a/b` may become `following::a[b]`: a search for one node,
 * whose misses are remembered. `ask` turns the rest of the path into that predicate.
 */
export function foldTail(path: Expr, analysis: Analysis, ask?: (tail: Expr) => Expr): Expr {
  if (!(path instanceof LocationPath) || path.start !== 'context' || analysis.has(path, EFFECTS))
    return path;
  const { steps } = path;
  const at = steps.findIndex(({ axis }) => axis && isConverging(axis));
  const rest = steps.slice(at + 1);
  // A function step sees the positions of all the nodes before it.
  if (
    at < 0 ||
    analysis.hasPositions(steps[at]) ||
    (!ask && rest.length === 0) ||
    rest.some(({ axis }) => !axis)
  )
    return path;
  // Each fold nests a predicate, and a long path would nest without bound.
  if (rest.length > MAX_TAIL) return path;
  const tail = new LocationPath('context', rest.length > 0 ? rest : [nodeStep('self')]);
  const predicates = [...steps[at].predicates, ask?.(tail) ?? tail];
  return new LocationPath('context', [...steps.slice(0, at), { ...steps[at], predicates }]);
}

/** `following::a/b = 'x'` becomes `boolean(following::a[b = 'x'])`, for any fixed other side. */
export function comparisonToSearch(expr: AnyExpr, analysis: Analysis): Expr {
  if (expr.kind !== 'Comparison' || expr.operands.length > 2) return expr;
  const isFixed = (operand: Expr): boolean =>
    !/boolean|any/.test(analysis.typeOf(operand)) && !analysis.has(operand, PER_ITEM | SIZE);
  const path = expr.operands[Number(isFixed(expr.operands[0]))];
  if (!expr.operands.some(isFixed)) return expr;
  const search = foldTail(path, analysis, (tail) =>
    expr.map((operand) => (operand === path ? tail : operand)),
  );
  return search === path ? expr : intrinsic('#boolean', search);
}
