// `following-sibling::a[last()]` and `following::a[position() > 1]`, taken from many nodes, would
// walk the whole axis from each. Their positions are a range of the candidates instead.
import { isFlat } from '../../../model/nesting.js';
import { mirror } from '../../../model/values/comparisons.js';
import { SIZE, type Analysis } from '../../../rewrite/analysis.js';
import { Summary } from '../../../runtime/result-cache.js';
import type { Run } from '../../../runtime/run.js';
import { fromEach, type Stream } from '../../../runtime/sinks.js';
import { Constant, type ComparisonOperator, type Expr } from '../../../syntax/expr.js';
import { isComparison, relativePath } from '../../../syntax/forms.js';
import { isSideways, type AxisStep } from '../../../syntax/step.js';
import type { Compiler } from '../../compiler.js';
import { compilePredicates } from '../../paths/predicates.js';
import type { PlannedStep } from '../../paths/steps.js';
import { compileSidewaysSearch, splitSideways } from './candidates.js';

type Range = readonly [first: number, last: number];

/** The positions that pass `position() operator bound`. */
const RANGES: Partial<Record<ComparisonOperator, (bound: number) => Range>> = {
  '=': (bound) => [Math.ceil(bound), Math.floor(bound)],
  '>': (bound) => [Math.floor(bound) + 1, Infinity],
  '>=': (bound) => [Math.ceil(bound), Infinity],
  '<': (bound) => [1, Math.ceil(bound) - 1],
  '<=': (bound) => [1, Math.floor(bound)],
};

/** Reads a predicate as `position() operator bound`, where the bound is the same for the whole list. */
function boundOf(predicate: Expr, analysis: Analysis): [ComparisonOperator, Expr] | undefined {
  if (analysis.isPick(predicate)) return ['=', predicate];
  if (!isComparison(predicate)) return undefined;
  const [left, right] = predicate.operands;
  const [operator] = predicate.operators;
  if (analysis.isCall(left, 'position') && analysis.isPick(right)) return [operator, right];
  if (analysis.isCall(right, 'position') && analysis.isPick(left)) return [mirror(operator), left];
  return undefined;
}

/** Compiles a predicate into the range of positions that it keeps of a list, if it is one. */
export function compileRange<N>(
  compiler: Compiler<N>,
  predicate: Expr,
): ((node: N, run: Run<N>, size: number) => Range) | undefined {
  const [operator, bound] = boundOf(predicate, compiler.analysis) ?? [];
  const toRange = operator && RANGES[operator];
  if (!toRange || !bound) return undefined;
  const evaluate = compiler.number(bound, 'many');
  return (node, run, size) => {
    const outerSize = run.size;
    run.size = size;
    const value = evaluate(node, run);
    run.size = outerSize;
    const [first, last] = toRange(value);
    return Number.isNaN(value) ? [1, 0] : [Math.max(first, 1), Math.min(last, size)];
  };
}

/**
 * Whether a sideways step only drops nodes at the ends of its axis, as `[position() > 1]` does. Then
 * the context node with the longest axis finds all that the others would.
 */
export function keepsMoreOfLongerAxis({ axis, predicates }: AxisStep, analysis: Analysis): boolean {
  const dropsAnEnd = (predicate: Expr): boolean => {
    const [operator, bound] = boundOf(predicate, analysis) ?? [];
    if (!bound) return false;
    if (analysis.isCall(bound, 'last')) return operator === '<' || operator === '!=';
    if (operator === '!=') return bound instanceof Constant && bound.value === 1;
    return (operator === '>' || operator === '>=') && !analysis.has(bound, SIZE);
  };
  return (
    isSideways(axis) &&
    predicates.every((predicate) => !analysis.isPositional(predicate) || dropsAnEnd(predicate))
  );
}

/**
 * Compiles a sideways step whose first positional predicate is a range that needs the whole axis.
 * `walk` compiles the plain way, which serves for short axes.
 */
export function compileSidewaysRange<N>(
  compiler: Compiler<N>,
  { step, frequency, isRepeated }: PlannedStep,
  walk: () => Stream<N>,
): Stream<N> | undefined {
  const { analysis } = compiler;
  if (!isRepeated || !splitSideways(compiler, relativePath(step), 'many')) return undefined;
  const [predicates, [positional, ...rest]] = analysis.split(step.predicates);
  const [operator] = boundOf(positional, analysis) ?? [];
  if (!operator?.startsWith('>') && !analysis.has(positional, SIZE)) return undefined;
  const rangeOf = compileRange(compiler, positional);
  if (!rangeOf) return undefined;

  // `preceding` counts positions by where nodes start, so its candidates serve only if none is nested.
  const search = compileSidewaysSearch(
    compiler,
    { lead: [], step: { ...step, predicates } },
    (candidates, run) => {
      const isInAxisOrder = step.axis !== 'preceding' || isFlat(run.sort(candidates), run);
      return new Summary(isInAxisOrder ? candidates : undefined, 0);
    },
  );
  const filter = compilePredicates(compiler, rest, frequency);
  const needsList = analysis.hasPositions({ predicates: rest });
  return (sink) => {
    const plain = walk()(sink);
    const visitEach = fromEach(sink);
    return (node, run) => {
      const { length = 0, prepared: candidates } = search(node, run) ?? {};
      if (!candidates) return plain(node, run);
      const [first, last] = rangeOf(node, run, length);
      if (first > last) return false;
      if (needsList)
        return visitEach(
          filter(candidates.slice(length - last, length - first + 1).reverse(), run),
          run,
        );
      for (let position = first; position <= last; position++)
        if (visitEach(filter([candidates[length - position]], run), run)) return true;
      return false;
    };
  };
}
