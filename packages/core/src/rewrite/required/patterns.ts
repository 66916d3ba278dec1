import { intrinsic } from '../../functions/intrinsics.js';
import { Constant, LocationPath, OrExpr, Pattern, type Expr } from '../../syntax/expr.js';
import { CONTEXT_NODE } from '../../syntax/forms.js';
import { isBare, nodeStep, type Step } from '../../syntax/step.js';
import { PER_ITEM, SIZE, type Analysis } from '../analysis.js';
import { dropSelfSteps } from '../optional/steps.js';
import { IS_ROOT } from './context-nodes.js';

/**
 * XSLT 1.0 §5.2: a node matches if the pattern selects it from the node itself or an ancestor.
 * Gives the expression that asks this of the context node: `a/b` becomes `self::b/parent::a/..`.
 */
export function toMatchTest(expr: Expr, analysis: Analysis): Expr {
  const byDefinition = (pattern: Expr): Expr =>
    new LocationPath('context', [
      nodeStep('ancestor-or-self', intrinsic('#includes', pattern, intrinsic('#start'))),
    ]);
  if (!(expr instanceof Pattern)) return byDefinition(expr);
  return new OrExpr(
    expr
      .getAlternatives()
      .map((path) => upwards(dropSelfSteps(path) as LocationPath, analysis) ?? byDefinition(path)),
  );
}

function isAmong(nodes: Expr): Step {
  return nodeStep('self', intrinsic('#includes', nodes, CONTEXT_NODE));
}

function upwards({ start, steps }: LocationPath, analysis: Analysis): Expr | undefined {
  const reversed: Step[] = [];
  for (const step of [...steps].reverse()) {
    if (!step.axis || step.create) return undefined;
    const { axis, test, predicates } = step;
    const hasPositions = analysis.hasPositions(step);
    if (isBare(step, 'descendant-or-self') && reversed.length > 0)
      reversed.push(nodeStep('ancestor-or-self'));
    else if (axis === 'attribute' || (axis === 'child' && hasPositions)) {
      reversed.push(
        isAmong(new LocationPath('context', [nodeStep('parent'), step])),
        nodeStep('parent'),
      );
    } else if (axis === 'child' || (axis === 'descendant' && !hasPositions)) {
      const isChild = intrinsic('#is', new Constant('element text comment processing-instruction'));
      reversed.push(
        { axis: 'self', test, predicates: [isChild, ...predicates] },
        nodeStep(axis === 'child' ? 'parent' : 'ancestor'),
      );
    } else return undefined;
  }
  if (start === 'root') reversed.push(nodeStep('self', IS_ROOT));
  else if (start !== 'context') {
    if (analysis.has(start, PER_ITEM | SIZE)) return undefined;
    reversed.push(isAmong(start));
  }
  return new LocationPath('context', reversed);
}
