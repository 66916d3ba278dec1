import { FilterExpr, FunctionCall, LocationPath, type Expr } from '../syntax/expr.js';
import type { Axis, Step } from '../syntax/step.js';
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

function goesUp({ axis }: Step): boolean {
  return axis === 'parent' || axis === 'ancestor';
}

function isUpward(expr: Expr): boolean {
  return expr instanceof LocationPath && expr.start === 'context' && expr.steps.every(goesUp);
}

/** `.. = 'x'` walks all below the parent, as `../a` does; `not(..)` and `name(..)` do not. */
function readsTextOfOperands(expr: Expr, analysis: Analysis): boolean {
  if (!(expr instanceof FunctionCall)) return ['Comparison', 'Arithmetic'].includes(expr.kind);
  return /^(string|number)/.test(analysis.names.signatureOf(expr)?.parameters[0] ?? '');
}

function findAnchor(expr: Expr, analysis: Analysis): Expr | undefined {
  if (expr instanceof FilterExpr) return anchorOf(expr.operand, analysis);
  if (expr instanceof LocationPath) {
    const { start, steps } = expr;
    if (start !== 'context') return start === 'root' ? undefined : anchorOf(start, analysis);
    const end = steps.findIndex((step) => !goesUp(step));
    // With no walk after the anchor, there is nothing to save.
    const isWorthIt = end > 0 && !CHEAP_AXES.includes(steps[end].axis);
    return isWorthIt ? new LocationPath(start, steps.slice(0, end)) : undefined;
  }
  if (
    expr instanceof FunctionCall &&
    analysis.names.signatureOf(expr)?.parameters.includes('#node')
  )
    return undefined;
  const readsText = readsTextOfOperands(expr, analysis);
  let common: Expr | undefined;
  for (const child of expr.getChildren()) {
    if (!analysis.has(child, NODE)) continue;
    const anchor = readsText && isUpward(child) ? child : anchorOf(child, analysis);
    if (!anchor) return undefined;
    common ??= anchor;
    if (anchor.getText() !== common.getText()) return undefined;
  }
  return common;
}
