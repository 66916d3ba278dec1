// Predicates that are ranges of positions are not evaluated for each node. Their bounds are evaluated
// once for the list, and give a span of it.
import { SIZE, type Analysis } from '../../rewrite/analysis.js';
import { narrowSpan, rangeOf, type PositionRange, type Span } from '../../rewrite/positions.js';
import type { Evaluator, Run } from '../../runtime/run.js';
import type { Expr } from '../../syntax/expr.js';
import type { Compiler } from '../compiler.js';

/** The ranges of the first predicates, for as long as they are exact. */
export function exactRanges(predicates: readonly Expr[], analysis: Analysis): PositionRange[] {
  const ranges: PositionRange[] = [];
  for (let range; (range = rangeOf(predicates[ranges.length], analysis))?.isExact;)
    ranges.push(range);
  return ranges;
}

/** Compiles ranges, each of which applies to what the last has left, into the span that they keep of a list. */
export function compileSpan<N>(
  compiler: Compiler<N>,
  ranges: readonly PositionRange[],
): (node: N, run: Run<N>, size: number) => Span {
  const limits = ranges.map(({ bounds }) =>
    bounds.map(([, limit]) => compiler.number(limit, 'many')),
  );
  return (node, run, size) => {
    const outerSize = run.size;
    let skipped = 0;
    for (let i = 0; i < ranges.length && size > 0; i++) {
      const { bounds } = ranges[i];
      let span: Span = [1, (run.size = size)];
      for (let j = 0; j < bounds.length; j++)
        span = narrowSpan(span, bounds[j][0], limits[i][j](node, run));
      skipped += span[0] - 1;
      size = span[1] - span[0] + 1;
    }
    run.size = outerSize;
    return [skipped + 1, skipped + size];
  };
}

/**
 * How many nodes of a list its predicates need to see, as `[3]` and `[position() > 1][1]` need only
 * the first few; nothing if they need all. The closure gives 0 if it turns out that they do.
 */
export function compileLimit<N>(
  compiler: Compiler<N>,
  predicates: readonly Expr[],
): Evaluator<N, number> | undefined {
  const { analysis } = compiler;
  const ranges: PositionRange[] = [];
  for (const predicate of compiler.optimizes ? predicates : []) {
    const range = rangeOf(predicate, analysis);
    if (!range || analysis.has(predicate, SIZE)) break;
    ranges.push(range);
    if (!range.isExact) break;
  }
  const hasEnd = ranges.some(({ bounds }) => bounds.some(([operator]) => operator[0] !== '>'));
  if (!hasEnd) return undefined;
  const spanOf = compileSpan(compiler, ranges);
  return (node, run) => {
    const [, last] = spanOf(node, run, Infinity);
    return last < 2 ** 30 ? Math.max(1, last) | 0 : 0;
  };
}
