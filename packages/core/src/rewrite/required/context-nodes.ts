import { intrinsic } from '../../functions/intrinsics.js';
import { FilterExpr, FunctionCall, LocationPath, type Expr } from '../../syntax/expr.js';
import { nodeStep } from '../../syntax/step.js';
import type { Analysis } from '../analysis.js';

/** A predicate that holds for the root of a tree. */
export const IS_ROOT = intrinsic('#not', new LocationPath('context', [nodeStep('parent')]));

/** For a context of no node or several: the outermost paths start from all of them. */
export function startFromContextNodes(expr: Expr, analysis: Analysis): Expr {
  const convert = (child: Expr): Expr => startFromContextNodes(child, analysis);
  if (expr instanceof FilterExpr) return new FilterExpr(convert(expr.operand), expr.predicates);
  if (expr instanceof LocationPath) {
    const { start, steps } = expr;
    return new LocationPath(
      typeof start === 'string' ? intrinsic('#start') : convert(start),
      start === 'root' ? [nodeStep('ancestor-or-self', IS_ROOT), ...steps] : steps,
    );
  }
  if (expr instanceof FunctionCall && expr.args.length === 0) {
    const takesContext = analysis.names.signatureOf(expr)?.parameters.at(-1)?.endsWith('.');
    if (takesContext) return new FunctionCall(expr.prefix, expr.localName, [intrinsic('#start')]);
  }
  return expr.map(convert);
}
