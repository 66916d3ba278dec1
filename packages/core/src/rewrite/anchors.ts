import { FunctionCall, LocationPath, type AnyExpr, type Expr } from '../expr/expr.js';
import { NESTED, NODE, type Analysis } from './analysis.js';

/**
 * The upward path through which alone an expression depends on its context node, if there is one:
 * `../..` for `count(../../a)`. Nodes that share that anchor share the value.
 */
export function anchorOf(node: Expr, analysis: Analysis): Expr | undefined {
  const expr = node as AnyExpr;
  if (expr.kind === 'Filter') return anchorOf(expr.operand, analysis);
  if (expr.kind === 'LocationPath') {
    const { start, steps } = expr;
    if (start !== 'context') return start === 'root' ? undefined : anchorOf(start, analysis);
    // The anchor is compiled a second time, so its predicates must not nest.
    const end = steps.findIndex(
      ({ axis, predicates }) =>
        (axis !== 'parent' && axis !== 'ancestor') ||
        predicates.some((predicate) => analysis.has(predicate, NESTED)),
    );
    // With no walk after the anchor, there is nothing to save.
    const isWorthIt = end > 0 && !/^(attribute|parent|ancestor)$/.test(steps[end].axis ?? '');
    return isWorthIt ? new LocationPath(start, steps.slice(0, end)) : undefined;
  }
  if (
    expr instanceof FunctionCall &&
    analysis.names.signatureOf(expr)?.parameters.includes('#node')
  )
    return undefined;
  let common: Expr | undefined;
  for (const child of expr.getChildren()) {
    if (!analysis.has(child, NODE)) continue;
    const anchor = anchorOf(child, analysis);
    if (!anchor || anchor.getText() !== (common ??= anchor).getText()) return undefined;
  }
  return common;
}
