import { FilterExpr, FunctionCall, LocationPath, type Expr } from '../syntax/expr.js';
import type { Axis } from '../syntax/step.js';
import { NODE, type Analysis } from './analysis.js';

const CHEAP_AXES: readonly (Axis | undefined)[] = ['attribute', 'parent', 'ancestor'];

/**
 * The upward path through which alone an expression depends on its context node, if there is one:
 * `../..` for `count(../../a)`. Nodes that share that anchor share the value.
 */
export function anchorOf(expr: Expr, analysis: Analysis): Expr | undefined {
  const { anchors } = analysis;
  if (!anchors.has(expr)) anchors.set(expr, findAnchor(expr, analysis));
  return anchors.get(expr);
}

function findAnchor(expr: Expr, analysis: Analysis): Expr | undefined {
  if (expr instanceof FilterExpr) return anchorOf(expr.operand, analysis);
  if (expr instanceof LocationPath) {
    const { start, steps } = expr;
    if (start !== 'context') return start === 'root' ? undefined : anchorOf(start, analysis);
    const end = steps.findIndex(({ axis }) => axis !== 'parent' && axis !== 'ancestor');
    // With no walk after the anchor, there is nothing to save.
    const isWorthIt = end > 0 && !CHEAP_AXES.includes(steps[end].axis);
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
    if (!anchor) return undefined;
    common ??= anchor;
    if (anchor.getText() !== common.getText()) return undefined;
  }
  return common;
}
