// The one reading of predicates such as `[2]`, `[last()]` and `[position() > 1 and 4 > position()]`.
import { mirror } from '../model/values/comparisons.js';
import {
  Constant,
  OrExpr,
  type ComparisonExpr,
  type ComparisonOperator,
  type Expr,
} from '../syntax/expr.js';
import { isComparison, termsOf } from '../syntax/forms.js';
import { EFFECTS, FALLIBLE, PER_ITEM, ROOT, type Analysis } from './analysis.js';
import { solveForPosition } from './solve-position.js';

/** `position() operator limit`, where the limit is the same for every node of a list. */
export type Bound = readonly [operator: Exclude<ComparisonOperator, '!='>, limit: Expr];

/** The positions from `first` to `last`, counted from 1. It is empty if `first` is the greater. */
export type Span = readonly [first: number, last: number];

/** The positions that a predicate can keep. */
export interface PositionRange {
  /** Every position that it keeps passes all of these. */
  readonly bounds: readonly Bound[];
  /** Whether it keeps every position that passes them, so that it need not be evaluated. */
  readonly isExact: boolean;
  /** What the bounds with a constant limit leave: `[2, Infinity]` for `[position() > 1]`. */
  readonly span: Span;
}

/** The part of a span that passes `position() operator limit`. */
export function narrowSpan([first, last]: Span, operator: Bound[0], limit: number): Span {
  if (Number.isNaN(limit)) return [1, 0];
  if (operator === '>') first = Math.max(first, Math.floor(limit) + 1);
  else if (operator === '<') last = Math.min(last, Math.ceil(limit) - 1);
  else {
    if (operator !== '<=') first = Math.max(first, Math.ceil(limit));
    if (operator !== '>=') last = Math.min(last, Math.floor(limit));
  }
  return first <= last && first < Infinity ? [first, last] : [1, 0];
}

function rangeWithin(bounds: readonly Bound[], isExact: boolean): PositionRange {
  let span: Span = [1, Infinity];
  for (const [operator, limit] of bounds)
    if (limit instanceof Constant && typeof limit.value === 'number')
      span = narrowSpan(span, operator, limit.value);
  return { bounds, isExact, span };
}

function isLimit(expr: Expr, analysis: Analysis): boolean {
  const type = analysis.typeOf(expr);
  return (
    (type === 'number' || type === 'string') && !analysis.has(expr, PER_ITEM | ROOT | FALLIBLE)
  );
}

const OPPOSITES = { '=': '!=', '!=': '=', '<': '>=', '<=': '>', '>': '<=', '>=': '<' } as const;

/** A comparison with a bare `position()` on one side, turned so that it stands on the left. */
function asWritten(
  { operands, operators: [operator] }: ComparisonExpr,
  analysis: Analysis,
): [operator: ComparisonOperator, limit: Expr] | undefined {
  const isMirrored = analysis.isCall(operands[1], 'position');
  const [position, limit] = isMirrored ? [...operands].reverse() : operands;
  if (!analysis.isCall(position, 'position') || !isLimit(limit, analysis)) return undefined;
  return [isMirrored ? mirror(operator) : operator, limit];
}

function boundOf(term: Expr, analysis: Analysis): Bound | undefined {
  const test: Expr = analysis.isCall(term, 'not', 1) ? term.args[0] : term;
  if (!isComparison(test)) return undefined;
  const solved = solveForPosition(test.operands, test.operators[0], analysis);
  const comparison = solved ?? asWritten(test, analysis);
  if (!comparison) return undefined;
  const [written, limit] = comparison;
  const isNegated = test !== term;
  // Beside NaN, a comparison and its opposite both fail.
  const isNeverNaN = solved || (limit instanceof Constant && Number.isFinite(limit.value));
  if (isNegated && !isNeverNaN) return undefined;
  const operator = isNegated ? OPPOSITES[written] : written;
  if (operator !== '!=') return [operator, limit];
  if (analysis.isCall(limit, 'last')) return ['<', limit];
  return limit instanceof Constant && limit.value === 1 ? ['>', limit] : undefined;
}

function rangeOfTest(test: Expr, analysis: Analysis): PositionRange | undefined {
  if (test instanceof OrExpr) {
    let last = 0;
    for (const operand of test.operands)
      last = Math.max(last, rangeOfTest(operand, analysis)?.span[1] ?? Infinity);
    return last < Infinity ? rangeWithin([['<=', new Constant(last)]], false) : undefined;
  }
  const terms = termsOf(test);
  const bounds: Bound[] = [];
  for (const term of terms) {
    // A term that may throw must see every node that the terms before it let through.
    if (analysis.has(term, EFFECTS | FALLIBLE)) break;
    const bound = boundOf(term, analysis);
    if (bound) bounds.push(bound);
  }
  return bounds.length > 0 ? rangeWithin(bounds, bounds.length === terms.length) : undefined;
}

/** The range of positions outside which a predicate keeps no node; nothing if it has none. */
export function rangeOf(
  predicate: Expr | undefined,
  analysis: Analysis,
): PositionRange | undefined {
  if (!predicate) return undefined;
  if (analysis.typeOf(predicate) !== 'number') return rangeOfTest(predicate, analysis);
  return isLimit(predicate, analysis) ? rangeWithin([['=', predicate]], true) : undefined;
}

/** The position of the one node that a predicate keeps, as `[2]` and `[position() = last()]` name it. */
export function pickedBy(predicate: Expr | undefined, analysis: Analysis): Expr | undefined {
  const range = rangeOf(predicate, analysis);
  if (!range?.isExact || range.bounds.length > 1) return undefined;
  const [[operator, limit]] = range.bounds;
  return operator === '=' ? limit : undefined;
}

/** The number of the one position that a predicate keeps, if that is known without evaluating. */
export function constantPosition(
  predicate: Expr | undefined,
  analysis: Analysis,
): number | undefined {
  const limit = pickedBy(predicate, analysis);
  const value = limit instanceof Constant ? limit.value : undefined;
  return Number.isInteger(value) && (value as number) > 0 ? (value as number) : undefined;
}
