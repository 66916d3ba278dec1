// Hints about CSS selectors and JavaScript properties that happen to be XPath with another meaning.
import {
  ArithmeticExpr,
  ComparisonExpr,
  Constant,
  LocationPath,
  type Expr,
} from '../../syntax/expr.js';
import { quote } from '../../syntax/literals.js';
import { nodeStep, type AxisStep } from '../../syntax/step.js';
import type { Probe } from './probe.js';

const named = (axis: AxisStep['axis'], localName: string): AxisStep => ({
  axis,
  test: { type: 'name', prefix: '', localName },
  predicates: [],
});

/** Says what was meant by a name such as `div.item`, which no node has below those of `before`. */
export function diagnoseDottedName<N>(
  before: LocationPath,
  name: string,
  probe: Probe<N>,
): string | undefined {
  const parts = name.split('.');
  if (parts.length === 1 || parts.includes('')) return undefined;
  const [head, ...rest] = parts;
  const finds = (...steps: AxisStep[]): boolean =>
    probe.select(new LocationPath(before, steps)).length > 0;
  const fact = `In XPath "${name}" is one name.`;
  if (finds(named('descendant', head), named('child', rest[0])))
    return `${fact} For a path, write ${parts.join('/')}.`;
  if (!finds(named('descendant', head))) return undefined;
  const tests = rest.map((each) => `[contains(concat(' ', @class, ' '), ${quote(` ${each} `)})]`);
  return `${fact} For the CSS class, write //${head}${tests.join('')}.`;
}

/** Says what was meant by `ul > li` or `h1 + p`, where the last operand finds nothing as it stands. */
export function diagnoseCombinator<N>(expr: Expr, probe: Probe<N>): string | undefined {
  if (!(expr instanceof ComparisonExpr || expr instanceof ArithmeticExpr)) return undefined;
  const [first, ...others] = expr.operands;
  const operators: readonly string[] = expr.operators;
  const isSimple = (operand: Expr): operand is LocationPath =>
    operand instanceof LocationPath && operand.start === 'context' && operand.steps.length === 1;
  if (!(first instanceof LocationPath) || !others.every(isSimple)) return undefined;
  if (!operators.every((operator) => operator === '>' || operator === '+')) return undefined;
  if (probe.select(others.at(-1)!).length > 0) return undefined;

  const steps = others.flatMap(({ steps: [step] }, i) => {
    if (operators[i] === '>' || !step.axis) return [step];
    const next = { ...named('following-sibling', '*'), predicates: [new Constant(1)] };
    return [next, { ...step, axis: 'self' as const }];
  });
  const head = first.start === 'context' ? [nodeStep('descendant-or-self')] : [];
  const meant = new LocationPath('root', [...head, ...first.steps, ...steps]);
  if (probe.select(meant).length === 0) return undefined;
  const meaning = operators[0] === '>' ? '> compares' : '+ adds';
  return `In XPath ${meaning} numbers. For the CSS selector, write ${meant.getText()}.`;
}
