// Keys and positions are checked against the drafts. Any other predicate is evaluated by the engine, on
// the document as it was read, which is right only if it looks at nothing that the drafts have changed.
import { FunctionCall, LocationPath, type Expr, type Step } from '@anyxpath/core';
import { labelOf, type Drafts } from './drafts.js';
import type { ElementStep } from './put-path.js';

/** The functions that look at no node unless it is given to them. */
const CONSTANT_FUNCTIONS = new Set(['position', 'last', 'true', 'false']);

/** The functions that, if they have arguments, look only at the values of those. */
const VALUE_FUNCTIONS = new Set([
  ...['boolean', 'not', 'count', 'sum', 'number', 'floor', 'ceiling', 'round'],
  ...['string', 'string-length', 'normalize-space', 'concat', 'translate'],
  ...['contains', 'starts-with', 'ends-with', 'lower-case', 'upper-case', 'matches'],
  ...['substring', 'substring-before', 'substring-after'],
]);

function stepMaySeeChange(step: Step, isLast: boolean, drafts: Drafts): boolean {
  if (!step.axis) return true;
  const { axis, test } = step;
  if (test.type !== 'name') {
    const onlyMoves = (axis === 'self' || axis === 'parent') && step.predicates.length === 0;
    return isLast || !onlyMoves;
  }
  const type = axis === 'attribute' ? axis : 'element';
  const label = labelOf({ type, localName: test.localName });
  if (test.localName === '*' || axis === 'namespace' || drafts.created.has(label)) return true;
  return drafts.changed.has(label) || (isLast && drafts.changedBelow.has(label));
}

function maySeeChange(expr: Expr, drafts: Drafts): boolean {
  if (expr instanceof FunctionCall) {
    const known = expr.args.length === 0 ? CONSTANT_FUNCTIONS : VALUE_FUNCTIONS;
    if (expr.prefix || !known.has(expr.localName)) return true;
  } else if (expr instanceof LocationPath) {
    const { steps } = expr;
    if (steps.length === 0) return true;
    if (steps.some((step, i) => stepMaySeeChange(step, i === steps.length - 1, drafts)))
      return true;
  }
  return expr.getChildren().some((child) => maySeeChange(child, drafts));
}

/** Whether the drafts must become part of the document before a step can find its elements. */
export function needsDraftsWritten(step: ElementStep, drafts: Drafts): boolean {
  const { name, keys, position, syntax } = step;
  if (drafts.all.size === 0 || position !== undefined) return false;
  if (keys) return keys.some((key) => drafts.changedBelow.has(labelOf(key.name.filter)));
  if (drafts.hasDroppedNodes || drafts.created.has(name.localName)) return true;
  return syntax.predicates.some((predicate) => maySeeChange(predicate, drafts));
}
