// `[count(preceding-sibling::a) = 5]` and `[count(../following::a[position() > 1]) = 5]`, by binary search.
import { Summary } from '../../../runtime/result-cache.js';
import type { Evaluator } from '../../../runtime/run.js';
import type { LocationPath } from '../../../syntax/expr.js';
import type { Compiler, Frequency } from '../../compiler.js';
import { compileRange } from './position-ranges.js';
import { compileSidewaysSearch, splitSideways } from './candidates.js';

/** Counts the nodes of a path that ends in a sideways step. Any other is counted by `walk`. */
export function countSideways<N>(
  compiler: Compiler<N>,
  path: LocationPath,
  frequency: Frequency,
  walk: Evaluator<N, number>,
): Evaluator<N, number> {
  const split = splitSideways(compiler, path, frequency);
  if (!split || split.tail.length > 0) return walk;
  const [predicates, positional] = compiler.analysis.split(split.step.predicates);
  const rangeOf = positional.length === 1 ? compileRange(compiler, positional[0]) : undefined;
  if (positional.length > 0 && !rangeOf) return walk;
  const step = { ...split.step, predicates };
  const search = compileSidewaysSearch(compiler, { ...split, step }, () => new Summary(null, 0));
  return (node, run) => {
    const prefix = search(node, run);
    if (!prefix) return walk(node, run);
    if (!rangeOf) return prefix.length;
    const [first, last] = rangeOf(node, run, prefix.length);
    return Math.max(0, last - first + 1);
  };
}
