// `following-sibling::a[last()]` and `following::a[position() > 1]`, taken from many nodes, would
// walk the whole axis from each. Their positions are a span of the candidates instead.
import { isFlat } from '../../../model/nesting.js';
import { Summary } from '../../../runtime/result-cache.js';
import { fromEach, type Stream } from '../../../runtime/sinks.js';
import { relativePath } from '../../../syntax/forms.js';
import type { Compiler } from '../../compiler.js';
import { compilePredicates } from '../../paths/predicates.js';
import { compileLimit, compileSpan, exactRanges } from '../../paths/spans.js';
import type { PlannedStep } from '../../paths/steps.js';
import { compileSearch, splitForSearch } from './candidates.js';

/**
 * Compiles a following or preceding step whose positional predicates start with ranges that need the
 * whole axis. `walk` compiles the plain way, which serves for short axes.
 */
export function compileRangeBySearch<N>(
  compiler: Compiler<N>,
  { step, frequency, isRepeated }: PlannedStep,
  walk: () => Stream<N>,
): Stream<N> | undefined {
  const { analysis } = compiler;
  if (!isRepeated || !splitForSearch(compiler, relativePath(step), 'many')) return undefined;
  const [predicates, positional] = analysis.split(step.predicates);
  const ranges = exactRanges(positional, analysis);
  if (ranges.length === 0 || compileLimit(compiler, positional)) return undefined;
  const spanOf = compileSpan(compiler, ranges);
  const rest = positional.slice(ranges.length);

  // `preceding` counts positions by where nodes start, so its candidates serve only if none is nested.
  const search = compileSearch(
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
      const [first, last] = spanOf(node, run, length);
      if (needsList) {
        const nodes = candidates.slice(length - last, length - first + 1).reverse();
        return visitEach(filter(nodes, run), run);
      }
      for (let position = first; position <= last; position++)
        if (visitEach(filter([candidates[length - position]], run), run)) return true;
      return false;
    };
  };
}
