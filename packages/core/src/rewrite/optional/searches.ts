import { intrinsic } from '../../functions/intrinsics.js';
import { LocationPath, type Expr } from '../../syntax/expr.js';
import { isComparison } from '../../syntax/forms.js';
import { isConverging, nodeStep } from '../../syntax/step.js';
import { EFFECTS, PER_ITEM, SIZE, type Analysis } from '../analysis.js';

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
  if (at < 0 || analysis.hasPositions(steps[at]) || (!ask && rest.length === 0)) return path;
  // A function step sees the positions of all the nodes before it, and may lead into another tree.
  if (steps.some(({ axis }) => !axis)) return path;
  // Each fold nests a predicate, and a long path would nest without bound.
  if (rest.length > MAX_TAIL) return path;
  const tail = new LocationPath('context', rest.length > 0 ? rest : [nodeStep('self')]);
  const predicates = [...steps[at].predicates, ask?.(tail) ?? tail];
  return new LocationPath('context', [...steps.slice(0, at), { ...steps[at], predicates }]);
}

/** `following::a/b = 'x'` becomes `boolean(following::a[b = 'x'])`, for any fixed other side. */
export function comparisonToSearch(expr: Expr, analysis: Analysis): Expr {
  if (!isComparison(expr)) return expr;
  const isFixed = (operand: Expr): boolean => {
    const type = analysis.typeOf(operand);
    return type !== 'boolean' && type !== 'any' && !analysis.has(operand, PER_ITEM | SIZE);
  };
  const [left, right] = expr.operands;
  if (!isFixed(left) && !isFixed(right)) return expr;
  const path = isFixed(left) ? right : left;
  const search = foldTail(path, analysis, (tail) =>
    expr.map((operand) => (operand === path ? tail : operand)),
  );
  return search === path ? expr : intrinsic('#boolean', search);
}
