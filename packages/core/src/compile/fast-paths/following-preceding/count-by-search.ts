// `[count(preceding-sibling::a) = 5]` and `[count(../following::a[position() > 1]) = 5]`, by binary search.
import { Summary } from '../../../runtime/result-cache.js';
import type { Evaluator } from '../../../runtime/run.js';
import type { LocationPath } from '../../../syntax/expr.js';
import type { Compiler, Frequency } from '../../compiler.js';
import { compileSpan, exactRanges } from '../../paths/spans.js';
import { compileSearch, splitForSearch } from './candidates.js';

/** Counts the nodes of a path that ends in a following or preceding step. Any other is counted by `walk`. */
export function countBySearch<N>(
  compiler: Compiler<N>,
  path: LocationPath,
  frequency: Frequency,
  walk: Evaluator<N, number>,
): Evaluator<N, number> {
  const split = splitForSearch(compiler, path, frequency);
  if (!split || split.tail.length > 0) return walk;
  const [predicates, positional] = compiler.analysis.split(split.step.predicates);
  const ranges = exactRanges(positional, compiler.analysis);
  if (ranges.length < positional.length) return walk;
  const spanOf = compileSpan(compiler, ranges);
  const step = { ...split.step, predicates };
  const search = compileSearch(compiler, { ...split, step }, () => new Summary(null, 0));
  return (node, run) => {
    const prefix = search(node, run);
    if (!prefix) return walk(node, run);
    const [first, last] = spanOf(node, run, prefix.length);
    return last - first + 1;
  };
}
