// All that a step along a following or preceding axis could find, from anywhere in a tree or among some siblings,
// is one list of candidates. With the farthest first, what the step finds from one node is a prefix
// of that list. So `[count(preceding::a) = 5]` needs a binary search instead of a walk.
import { countWhile } from '../../../model/values/binary-search.js';
import { EFFECTS, FALLIBLE } from '../../../rewrite/analysis.js';
import { pickedBy } from '../../../rewrite/positions.js';
import { Summary } from '../../../runtime/result-cache.js';
import type { Evaluator, Run } from '../../../runtime/run.js';
import { Constant, LocationPath, type Expr } from '../../../syntax/expr.js';
import { relativePath } from '../../../syntax/forms.js';
import {
  isReverse,
  isFollowingOrPreceding,
  nodeStep,
  type AxisStep,
  type Step,
} from '../../../syntax/step.js';
import type { Compiler, Frequency } from '../../compiler.js';
import { memoize } from '../memoize.js';

/** A step that finds fewer nodes than this is cheaper to walk. */
const LONG = 16;

/** A path, split at its following or preceding step. */
export interface SplitPath {
  /** The steps before, which lead to one node at most, as `..` does. */
  readonly lead: readonly Step[];
  readonly step: AxisStep;
  readonly tail: readonly Step[];
}

/** Splits a path that is evaluated many times, if its candidates can be found in advance. */
export function splitForSearch<N>(
  { analysis, optimizes }: Compiler<N>,
  path: Expr,
  frequency: Frequency,
): SplitPath | undefined {
  if (!optimizes || frequency === 'once') return undefined;
  if (!(path instanceof LocationPath) || path.start !== 'context') return undefined;
  const { steps } = path;
  const at = steps.findIndex(({ axis }) => isFollowingOrPreceding(axis));
  if (at < 0 || steps.some(({ axis }) => !axis) || analysis.has(path, EFFECTS | FALLIBLE))
    return undefined;
  const lead = steps.slice(0, at);
  const findsOne = ({ axis, predicates }: Step): boolean =>
    axis === 'parent' ||
    axis === 'self' ||
    predicates.some((predicate) => pickedBy(predicate, analysis));
  return lead.every(findsOne)
    ? { lead, step: steps[at] as AxisStep, tail: steps.slice(at + 1) }
    : undefined;
}

/** Puts nodes in the order in which they end. */
function byEnd<N>(nodes: readonly N[], run: Run<N>): N[] {
  const ended: N[] = [];
  const open: N[] = [];
  for (const node of nodes) {
    while (open.length > 0 && !run.order.contains(open.at(-1)!, node)) ended.push(open.pop()!);
    open.push(node);
  }
  return ended.concat(open.reverse());
}

/** How many of the candidates are on the axis from a node. */
function countOnAxis<N>(
  candidates: readonly N[],
  node: N,
  isBefore: boolean,
  { order }: Run<N>,
): number {
  return countWhile(candidates, (candidate) => {
    const earlier = isBefore ? candidate : node;
    const later = isBefore ? node : candidate;
    return order.compare(earlier, later) < 0 && !order.contains(earlier, later);
  });
}

/** What a step finds from a node: the first `length` candidates, and what was prepared from them all. */
export interface Prefix<T> {
  readonly length: number;
  readonly prepared: T;
}

/**
 * Compiles the search. The step must have no positions. `prepare` sees each list of candidates once.
 * Where the step finds few nodes the search gives nothing, and the caller walks instead.
 */
export function compileSearch<N, T>(
  compiler: Compiler<N>,
  { lead, step }: Omit<SplitPath, 'tail'>,
  prepare: (candidates: N[], run: Run<N>) => Summary<T>,
): Evaluator<N, Prefix<T> | undefined> {
  const isBefore = isReverse(step.axis);
  const originOf = compiler.first(relativePath(...lead), 'many');
  const predicates = [...step.predicates, new Constant(LONG)];
  const isLong = compiler.boolean(relativePath({ ...step, predicates }), 'many');
  const path = step.axis.endsWith('sibling')
    ? relativePath(nodeStep('parent'), { ...step, axis: 'child' })
    : new LocationPath('root', [{ ...step, axis: 'descendant' }]);
  const summaryOf = memoize(compiler, path, 'many', (frequency) => {
    const nodes = compiler.nodes(path, frequency);
    return (node, run) => {
      const candidates = isBefore ? byEnd(nodes(node, run), run) : [...nodes(node, run)].reverse();
      const { value, items, characters } = prepare(candidates, run);
      return new Summary({ candidates, prepared: value }, candidates.length + items, characters);
    };
  });
  return (node, run) => {
    const origin = originOf(node, run);
    if (origin === null || !isLong(origin, run)) return undefined;
    const { candidates, prepared } = summaryOf(origin, run).value;
    return { length: countOnAxis(candidates, origin, isBefore, run), prepared };
  };
}
