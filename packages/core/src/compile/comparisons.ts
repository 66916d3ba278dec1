import {
  commonType,
  COMPARE,
  compareValues,
  createMatcher,
  lengthOfAll,
  mirror,
  type Matcher,
} from '../model/values/comparisons.js';
import type { Scalar, Value } from '../model/values/conversions.js';
import { EFFECTS, PER_ITEM, SIZE, type Analysis } from '../rewrite/analysis.js';
import { anchorOf } from '../rewrite/anchors.js';
import { Summary } from '../runtime/result-cache.js';
import type { Evaluator, Sink } from '../runtime/run.js';
import {
  Constant,
  LocationPath,
  type ComparisonExpr,
  type ComparisonOperator,
  type Expr,
} from '../syntax/expr.js';
import { isFollowingOrPreceding, type Step } from '../syntax/step.js';
import type { Compiler, Frequency } from './compiler.js';
import { memoize } from './fast-paths/memoize.js';
import { compareBySearch } from './fast-paths/following-preceding/comparison-by-search.js';
import { applyToOperands } from './operands.js';

/** Compiles a comparison: by its operands' types where they are known, else value by value. */
export function compileComparison<N>(
  compiler: Compiler<N>,
  expr: ComparisonExpr,
  frequency: Frequency,
): Sink<N> {
  const { analysis, navigator } = compiler;
  const { operands, operators } = expr;
  const [left, right] = operands;
  const types = operands.map((operand) => analysis.typeOf(operand));

  if (
    compiler.optimizes &&
    operands.length === 2 &&
    !types.includes('any') &&
    !analysis.has(expr, EFFECTS)
  ) {
    const [operator] = operators;
    const type = commonType(operator, types[0], types[1]);
    const hasNodes = types.includes('nodes');
    if (hasNodes && !types.includes('boolean')) {
      // The cheaper side is summarised, and the other is tested against that.
      const rank = (operand: Expr, i: number): number =>
        2 * costOf(operand, analysis) + (types[i] === 'nodes' ? 1 : 0);
      const asNumbers = type === 'number';

      const walk =
        rank(left, 0) < rank(right, 1)
          ? compileJoin(compiler, mirror(operator), right, left, asNumbers, frequency)
          : compileJoin(compiler, operator, left, right, asNumbers, frequency);
      return (
        compareBySearch(compiler, operator, left, right, asNumbers, frequency, walk) ??
        compareBySearch(compiler, mirror(operator), right, left, asNumbers, frequency, walk) ??
        walk
      );
    }
    // Beside a boolean, a node-set counts as a boolean; JavaScript orders those as 0 and 1.
    const [a, b] = operands.map((operand) =>
      compiler[hasNodes ? 'boolean' : type](operand, frequency),
    );
    const compare = COMPARE[operator];
    if (right instanceof Constant && typeof right.value === type && !hasNodes) {
      const { value } = right;
      return (node, run) => compare(a(node, run), value);
    }
    if (type === 'string' && !(right instanceof Constant))
      return applyToOperands<N, Scalar, boolean>(compare, [a, b]);
    return (node, run) => compare(a(node, run), b(node, run));
  }

  const textOf = compiler.timed((node) => navigator.getStringValue(node));
  const [first, ...rest] = operands.map((operand) => compiler.value(operand, frequency));
  return (node, run) => {
    const source = { getStringValue: (item: N) => textOf(item, run) };
    return rest.reduce<Value<N>>(
      (result, next, i) => compareValues(operators[i], result, next(node, run), source),
      first(node, run),
    ) as boolean;
  };
}

/**
 * What it costs to summarise an operand: 0 if its value never changes, 1 if it changes with an ancestor,
 * 2 if with every node, and 3 if it also runs along a whole axis, as `following::a` does.
 */
function costOf(operand: Expr, analysis: Analysis): number {
  if (!analysis.has(operand, PER_ITEM | SIZE)) return 0;
  if (anchorOf(operand, analysis)) return 1;
  const isLong = (step: Step): boolean =>
    isFollowingOrPreceding(step.axis) && !analysis.hasPositions(step);
  return operand instanceof LocationPath && operand.steps.some(isLong) ? 3 : 2;
}

/** A hash join: in `[@id = //ref/@to]`, the `known` side is summarised once and `probe` is tested against it. */
function compileJoin<N>(
  compiler: Compiler<N>,
  operator: ComparisonOperator,
  probe: Expr,
  known: Expr,
  asNumbers: boolean,
  frequency: Frequency,
): Sink<N> {
  const { analysis } = compiler;
  const compileSummary = (inner: Frequency): Evaluator<N, Summary<Matcher>> => {
    const atomsOf = compiler.atoms(known, inner);
    return (node, run) => {
      const atoms = atomsOf(node, run);
      return new Summary(
        createMatcher(operator, atoms, asNumbers),
        atoms.length,
        lengthOfAll(atoms),
      );
    };
  };
  if (known instanceof Constant && analysis.typeOf(probe) === 'nodes') {
    return compiler.someText(probe, frequency, createMatcher(operator, [known.value], asNumbers));
  }

  const summary = memoize(compiler, known, frequency, compileSummary, true);
  const matcher: Evaluator<N, Matcher> = (node, run) => summary(node, run).value;
  if (analysis.typeOf(probe) !== 'nodes') {
    const atom = compiler.value(probe, frequency) as Evaluator<N, string | number>;
    return (node, run) => matcher(node, run)(atom(node, run));
  }
  const walk = compiler.someText(probe, frequency, (text, run) => run.matcher!(text));
  return (node, run) => {
    const outer = run.matcher;
    run.matcher = matcher(node, run);
    const result = walk(node, run);
    run.matcher = outer;
    return result;
  };
}
