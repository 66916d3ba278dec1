import { intrinsic } from '../../functions/intrinsics.js';
import {
  Constant,
  FilterExpr,
  LocationPath,
  type Expr,
  type FunctionCall,
} from '../../syntax/expr.js';
import { isComparison, isContextNode, termsOf } from '../../syntax/forms.js';
import { isBare, isReverse, type Axis, type AxisStep, type Step } from '../../syntax/step.js';
import { EFFECTS, type Analysis } from '../analysis.js';
import { constantPosition, pickedBy } from '../positions.js';

/** `./a/.` becomes `a`. */
export function dropSelfSteps(expr: Expr): Expr {
  if (!(expr instanceof LocationPath) || expr.steps.length < 2) return expr;
  const steps = expr.steps.filter((step) => !isBare(step, 'self'));
  return new LocationPath(expr.start, steps.length ? steps : [expr.steps[0]]);
}

/**
 * `//a` becomes `/descendant::a`: one walk, in document order. `//a[1]` and `//a[last()]` do too,
 * asking that no like sibling stands on that side. `//@k` looks at elements alone.
 */
export function fuseDescendants(expr: Expr, analysis: Analysis): Expr {
  if (!(expr instanceof LocationPath)) return expr;
  const steps: Step[] = [];
  for (const step of expr.steps) {
    const fused = isBare(steps.at(-1), 'descendant-or-self') && step.axis && fuse(step, analysis);
    if (fused) steps.splice(-1, 1, ...fused);
    else steps.push(step);
  }
  return new LocationPath(expr.start, steps);
}

function fuse(step: AxisStep, analysis: Analysis): Step[] | undefined {
  const { axis, test } = step;
  if (axis === 'attribute') {
    const elements = { type: 'name', prefix: '*', localName: '*' } as const;
    return [{ axis: 'descendant-or-self', test: elements, predicates: [] }, step];
  }
  if (axis !== 'child') return undefined;
  if (!analysis.hasPositions(step)) return [{ ...step, axis: 'descendant' }];
  const [first, ...predicates] = step.predicates;
  let side: Axis | undefined;
  if (constantPosition(first, analysis) === 1) side = 'preceding-sibling';
  else if (analysis.isCall(pickedBy(first, analysis), 'last')) side = 'following-sibling';
  if (!side || analysis.hasPositions({ predicates })) return undefined;
  const sibling = new LocationPath('context', [{ axis: side, test, predicates: [] }]);
  return [{ axis: 'descendant', test, predicates: [intrinsic('#not', sibling), ...predicates] }];
}

/** `(//a)[2]` becomes `/descendant::a[2]`, and `(a/b)[@k]` becomes `a/b[@k]`, so both can stream. */
export function inlineFilter(expr: Expr, analysis: Analysis): Expr {
  if (!(expr instanceof FilterExpr) || !(expr.operand instanceof LocationPath)) return expr;
  const { start, steps } = expr.operand;
  const last = steps.at(-1);
  if (!last?.axis || analysis.has(expr, EFFECTS)) return expr;
  const keepsPositions = typeof start === 'string' && steps.length === 1 && !isReverse(last.axis);
  if (!keepsPositions && analysis.hasPositions(expr)) return expr;
  const predicates = [...last.predicates, ...expr.predicates];
  return new LocationPath(start, [...steps.slice(0, -1), { ...last, predicates }]);
}

/** `*[local-name() = 'a']` gains the test `*:a`, which navigators and the index find faster. */
export function narrowByLocalName(expr: Expr, analysis: Analysis): Expr {
  if (!(expr instanceof LocationPath)) return expr;
  const narrow = (step: Step): Step => {
    if (!step.axis || step.test.type !== 'name' || step.test.localName !== '*') return step;
    const [[first]] = analysis.split(step.predicates);
    for (const term of first ? termsOf(first) : []) {
      if (!isComparison(term, '=')) continue;
      const [call, name] = term.operands;
      const isOwnName =
        analysis.isCall(call, 'local-name') ||
        (analysis.isCall(call, 'local-name', 1) && isContextNode((call as FunctionCall).args[0]));
      if (
        isOwnName &&
        name instanceof Constant &&
        typeof name.value === 'string' &&
        name.value !== '*'
      ) {
        return {
          ...step,
          test: { type: 'name' as const, prefix: step.test.prefix || '*', localName: name.value },
        };
      }
    }
    return step;
  };
  return new LocationPath(expr.start, expr.steps.map(narrow));
}
