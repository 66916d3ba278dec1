import type { BaseXPath } from '../../api/base-xpath.js';
import type { CallOptions } from '../../api/context/context-support.js';
import type { ContextArgument } from '../../api/xpath.js';
import { rollBack } from '../../compile/building/changes.js';
import { withTimeLimit } from '../../model/clock.js';
import { whileOpen } from '../../model/node-arguments.js';
import { Constant, FilterExpr, FunctionCall, LocationPath, type Expr } from '../../syntax/expr.js';
import { printStep } from '../../syntax/print.js';
import { isBare, nodeStep, type Step } from '../../syntax/step.js';
import { diagnoseFalse } from './boolean-diagnosis.js';
import { diagnoseCombinator } from './css-diagnosis.js';
import { diagnoseOptions } from './option-diagnosis.js';
import type { Probe, Wording } from './probe.js';
import { diagnoseStep } from './step-diagnosis.js';
import { diagnoseValues } from './value-diagnosis.js';

/** The state of a path after one of its steps or predicates. */
export interface ExplainedStep {
  /** Whether `text` is a step or a predicate. */
  readonly kind: 'step' | 'predicate';
  /** The step or predicate itself. */
  readonly text: string;
  /** The whole path up to here. */
  readonly path: string;
  /** How many nodes are left. */
  readonly count: number;
  /** Why the count falls to zero, if that can be told, or why a predicate keeps more than it seems to. */
  readonly hint?: string;
}

/** How an expression came to its result. */
export interface Explanation {
  /** The steps and predicates of each outermost path, in the order written. */
  readonly steps: readonly ExplainedStep[];
  /** The hints of all steps, then those about the whole value and about unknown options. */
  readonly hints: readonly string[];
  /** The same, as a table for people. */
  readonly text: string;
}

/** Counts the nodes after each step and predicate, and says why none are left if it can. */
export function explain<N, Input>(
  xpath: BaseXPath<N, Input>,
  context: ContextArgument<N, NoInfer<Input>>,
  options?: CallOptions<N>,
): Explanation {
  return explainWith(xpath, context, (_advice, remedy) => remedy, options);
}

/** {@link explain} for a program that has its own names for the options. */
export function explainWith<N, Input>(
  xpath: BaseXPath<N, Input>,
  context: ContextArgument<N, NoInfer<Input>>,
  word: Wording,
  options?: CallOptions<N>,
): Explanation {
  const full = xpath.contextFor(context, options).duplicate();
  const { timeoutMs } = full.getContextSupport().options;
  const caller = (full.caller = { depth: 0, shared: {} });
  const navigator = full.getNavigator();
  const probe: Probe<N> = {
    navigator,
    word,
    select(expr) {
      const value = full.evaluate(expr);
      // Explaining a path that builds must not build.
      rollBack(caller);
      return Array.isArray(value) ? value : [];
    },
  };
  const root = xpath.getRootExpr();
  const diagnose = (): [ExplainedStep[], string | undefined] => [
    trace(root, probe),
    diagnoseCombinator(root, probe) ?? diagnoseValues(root, undefined, probe),
  ];
  const [steps, valueHint] = withTimeLimit(timeoutMs, () =>
    whileOpen(navigator, full.getNodeSet(), diagnose),
  );
  const otherHints = [
    ...(valueHint ? [valueHint] : []),
    ...diagnoseOptions({ ...full.getContextSupport().options, ...options }),
  ];
  const width = steps.reduce((widest, { count }) => Math.max(widest, String(count).length), 0);
  const lines = steps.map(
    ({ count, path, hint }) =>
      `${String(count).padStart(width)}  ${path}${hint ? `\n${' '.repeat(width + 2)}${hint}` : ''}`,
  );
  return {
    steps,
    hints: [...steps.flatMap(({ hint }) => hint ?? []), ...otherHints],
    text: [lines.join('\n') || 'The expression has no path.', ...otherHints].join('\n'),
  };
}

function trace<N>(expr: Expr, probe: Probe<N>): ExplainedStep[] {
  if (expr instanceof FilterExpr) {
    const withPredicates = (predicates: Expr[]): Expr =>
      predicates.length ? new FilterExpr(expr.operand, predicates) : expr.operand;
    return [
      ...trace(expr.operand, probe),
      ...tracePredicates(expr.predicates, withPredicates, probe),
    ];
  }
  if (!(expr instanceof LocationPath))
    return expr.getChildren().flatMap((child) => trace(child, probe));
  const head = typeof expr.start === 'string' ? [] : trace(expr.start, probe);
  return [...head, ...traceSteps(expr, probe)];
}

function traceSteps<N>({ start, steps }: LocationPath, probe: Probe<N>): ExplainedStep[] {
  return steps.flatMap((step, i): ExplainedStep[] => {
    if (isBare(step, 'descendant-or-self') && i < steps.length - 1) return [];
    const ending = (last: Step): LocationPath =>
      new LocationPath(start, [...steps.slice(0, i), last]);
    const bare = { ...step, predicates: [] };
    const path = ending(bare);
    const count = probe.select(path).length;
    const before = ending(nodeStep('self'));
    const falls = count === 0 && probe.select(before).length > 0;
    const hint = falls && bare.axis ? diagnoseStep(before, bare, probe) : undefined;
    return [
      { kind: 'step', text: printStep(bare), path: path.getText(), count, ...(hint && { hint }) },
      ...tracePredicates(step.predicates, (predicates) => ending({ ...step, predicates }), probe),
    ];
  });
}

function tracePredicates<N>(
  predicates: readonly Expr[],
  withPredicates: (predicates: Expr[]) => Expr,
  probe: Probe<N>,
): ExplainedStep[] {
  return predicates.map((predicate, i) => {
    const before = withPredicates(predicates.slice(0, i));
    const after = withPredicates(predicates.slice(0, i + 1));
    const count = probe.select(after).length;
    const falls = count === 0 && probe.select(before).length > 0;
    const hint =
      diagnoseFalse(predicate, before, probe) ??
      (falls && diagnosePredicate(before, predicate, probe));
    return {
      kind: 'predicate',
      text: `[${predicate.getText()}]`,
      path: after.getText(),
      count,
      ...(hint && { hint }),
    };
  });
}

function diagnosePredicate<N>(
  candidates: Expr,
  predicate: Expr,
  probe: Probe<N>,
): string | undefined {
  if (predicate instanceof Constant && predicate.value === 0)
    return 'Positions count from 1, not from 0.';
  return diagnoseValues(predicate, candidates, probe) ?? innerHint(candidates, predicate, probe);
}

/** The first hint about a path inside a predicate, followed from all the candidates at once. */
function innerHint<N>(candidates: Expr, expr: Expr, probe: Probe<N>): string | undefined {
  if (expr instanceof FunctionCall && expr.localName === 'not') return undefined;
  if (!(expr instanceof LocationPath)) {
    const parts = expr instanceof FilterExpr ? [expr.operand] : expr.getChildren();
    return parts.map((part) => innerHint(candidates, part, probe)).find(Boolean);
  }
  if (typeof expr.start !== 'string') return undefined;
  const path = expr.start === 'context' ? new LocationPath(candidates, expr.steps) : expr;
  return traceSteps(path, probe).find(({ hint }) => hint)?.hint;
}
