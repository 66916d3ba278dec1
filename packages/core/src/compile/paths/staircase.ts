import { isAttached } from '../../model/cursors.js';
import { outermost } from '../../model/nesting.js';
import { SIZE, type Analysis } from '../../rewrite/analysis.js';
import { rangeOf, type Bound } from '../../rewrite/positions.js';
import type { Run } from '../../runtime/run.js';
import type { Expr } from '../../syntax/expr.js';
import {
  isConverging,
  isFollowingOrPreceding,
  isReverse,
  type Axis,
  type AxisStep,
} from '../../syntax/step.js';
import type { Compiler } from '../compiler.js';
import type { Stage } from './predicates.js';
import { compileStep, type PlannedStep } from './steps.js';

// Steps whose walks from several context nodes overlap, after Grust's staircase join. In `//a//b`,
// an `a` inside another finds nothing new, so it is dropped before the step is taken.
// Every list here is in document order.

/** Keeps one node of each tree: the last that `replaces` the one before. */
function onePerTree<N>(nodes: N[], run: Run<N>, replaces: (kept: N, node: N) => boolean): N[] {
  const kept: N[] = [];
  for (const node of nodes) {
    const last = kept.length - 1;
    if (last < 0 || run.rootOf(kept[last]) !== run.rootOf(node)) kept.push(node);
    else if (replaces(kept[last], node)) kept[last] = node;
  }
  return kept;
}

/** For each axis that has one: drops the context nodes that find nothing that the others miss. */
export const PRUNERS: Partial<Record<Axis, <N>(nodes: N[], run: Run<N>) => N[]>> = {
  descendant: outermost,
  'descendant-or-self': outermost,
  following: (nodes, run) => onePerTree(nodes, run, (kept, node) => run.order.contains(kept, node)),
  preceding: (nodes, run) => onePerTree(nodes, run, () => true),
};

/** Reverses the end of a list, from an index. */
export function reverseFrom<N>(nodes: N[], start: number): void {
  for (let i = start, j = nodes.length - 1; i < j; i++, j--) {
    const node = nodes[i];
    nodes[i] = nodes[j];
    nodes[j] = node;
  }
}

/** Keeps, of the nodes that share a parent, the one that has the most siblings on an axis. */
export function onePerParent<N>(axis: Axis): Stage<N> {
  return (nodes, run) => {
    const kept = new Map<N | null, N>();
    for (const node of nodes) {
      if (isAttached(run.navigator, node)) continue;
      const parent = run.navigator.getParentNode(node);
      if (isReverse(axis) || !kept.has(parent)) kept.set(parent, node);
    }
    return run.sort([...kept.values()]);
  };
}

/**
 * Whether a following or preceding step only drops nodes at the ends of its axis, as `[position() > 1]`
 * does. Then the context node with the longest axis finds all that the others would.
 */
export function keepsMoreOfLongerAxis({ axis, predicates }: AxisStep, analysis: Analysis): boolean {
  const dropsAnEnd = ([operator, limit]: Bound): boolean =>
    operator[0] === '>'
      ? !analysis.has(limit, SIZE)
      : operator === '<' && analysis.isCall(limit, 'last');
  const keepsMore = (predicate: Expr): boolean => {
    const range = rangeOf(predicate, analysis);
    return range
      ? range.isExact && range.bounds.every(dropsAnEnd)
      : !analysis.isPositional(predicate);
  };
  return isFollowingOrPreceding(axis) && predicates.every(keepsMore);
}

/** Takes a step from every node of a list, and gives the union of what it finds. */
export function compileJoin<N>(compiler: Compiler<N>, planned: PlannedStep): Stage<N> {
  const onIndex = compiler.indexPaths?.join(compiler, planned);
  if (onIndex) return onIndex;
  const { axis } = planned.step;
  // On the ancestor and sibling axes, all that lies beyond a node already found was found too.
  const stopsAtSeen =
    compiler.optimizes && isConverging(axis) && !compiler.analysis.hasPositions(planned.step);
  const staysOrdered = stopsAtSeen && axis.startsWith('ancestor');
  const reverses = isReverse(axis);
  const walk = compileStep(
    compiler,
    planned,
  )((node, run) => {
    const seen = run.seen!;
    if (seen.has(node)) return stopsAtSeen;
    seen.add(node);
    run.nodes.push(node);
    return false;
  });
  return (contexts, run) => {
    const { nodes: outerNodes, seen: outerSeen } = run;
    const nodes: N[] = (run.nodes = []);
    run.seen = run.order.createSet?.() ?? new Set();
    for (const context of contexts) {
      const start = nodes.length;
      walk(context, run);
      if (reverses) reverseFrom(nodes, start);
    }
    run.nodes = outerNodes;
    run.seen = outerSeen;
    return staysOrdered || contexts.length < 2 ? nodes : run.sort(nodes);
  };
}
