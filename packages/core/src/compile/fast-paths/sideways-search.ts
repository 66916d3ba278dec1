import { createPrefixMatcher } from '../../model/values/comparisons.js';
import { EFFECTS, NESTED } from '../../rewrite/analysis.js';
import type { Evaluator, Run, Sink } from '../../runtime/run.js';
import { Constant, LocationPath, type ComparisonOperator, type Expr } from '../../syntax/expr.js';
import { isReverse, isSideways, nodeStep, type AxisStep } from '../../syntax/step.js';
import type { Compiler, Frequency } from '../compiler.js';
import { memoize } from './memoize.js';

// All that a step along a sideways axis could find, from anywhere in a tree or among some siblings,
// is one list of candidates. In the right order, what it finds from one node is a prefix of it, so
// `[count(preceding::a) = 5]` and `[@k = preceding::a/@k]` need a binary search instead of a walk.

/** A step that finds fewer nodes than this is cheaper to walk. */
const LONG = 16;

/**
 * The sideways step that starts a repeated path, if its candidates can stand in for it. Both ways are
 * compiled, so the path's predicates must not nest.
 */
function sidewaysStep<N>(
  { analysis }: Compiler<N>,
  path: Expr,
  frequency: Frequency,
): AxisStep | undefined {
  if (frequency === 'once' || !(path instanceof LocationPath) || path.start !== 'context') return;
  const [step] = path.steps;
  const qualifies =
    isSideways(step?.axis) &&
    !analysis.hasPositions(step) &&
    path.steps.every(({ axis }) => axis) &&
    !path.getChildren().some((predicate) => analysis.has(predicate, NESTED | EFFECTS));
  return qualifies ? (step as AxisStep) : undefined;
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

/** `prepare` sees each candidates once, and gives what answers for a prefix of it. Short steps are walked. */
function compileSearch<N, T>(
  compiler: Compiler<N>,
  step: AxisStep,
  walk: Evaluator<N, T>,
  prepare: (candidates: N[], run: Run<N>) => (length: number, node: N) => T,
): Evaluator<N, T> {
  const reverses = isReverse(step.axis);
  const predicates = [...step.predicates, new Constant(LONG)];
  const isLong = compiler.boolean(new LocationPath('context', [{ ...step, predicates }]), 'many');
  const path = step.axis.endsWith('sibling')
    ? new LocationPath('context', [nodeStep('parent'), { ...step, axis: 'child' }])
    : new LocationPath('root', [{ ...step, axis: 'descendant' }]);
  const prepared = memoize(compiler, path, 'many', (frequency) => {
    const nodes = compiler.nodes(path, frequency);
    return (node, run) => {
      const candidates = reverses ? byEnd(nodes(node, run), run) : [...nodes(node, run)].reverse();
      return { candidates, answer: prepare(candidates, run) };
    };
  });
  return (node, run) => {
    if (!isLong(node, run)) return walk(node, run);
    const { candidates, answer } = prepared(node, run);
    let length = 0;
    for (let most = candidates.length; length < most;) {
      const middle = (length + most) >>> 1;
      const [a, b] = reverses ? [candidates[middle], node] : [node, candidates[middle]];
      if (run.order.compare(a, b) < 0 && !run.order.contains(a, b)) length = middle + 1;
      else most = middle;
    }
    return answer(length, node);
  };
}

/** Counts the nodes of a path through a candidates where that is valid, and else by `walk`. */
export function countSideways<N>(
  compiler: Compiler<N>,
  path: LocationPath,
  frequency: Frequency,
  walk: Evaluator<N, number>,
): Evaluator<N, number> {
  const step = path.steps.length === 1 && sidewaysStep(compiler, path, frequency);
  return step ? compileSearch(compiler, step, walk, () => (length) => length) : walk;
}

/** Tests `probe operator path` through a candidates, if that is valid. `walk` is the plain way. */
export function compareSideways<N>(
  compiler: Compiler<N>,
  operator: ComparisonOperator,
  probe: Expr,
  path: Expr,
  asNumbers: boolean,
  frequency: Frequency,
  walk: Sink<N>,
): Sink<N> | undefined {
  const step = sidewaysStep(compiler, path, frequency);
  if (!step || operator === '!=' || compiler.analysis.has(probe, NESTED)) return;
  const probes = compiler.atoms(probe, frequency);
  const tail = new LocationPath('context', (path as LocationPath).steps.slice(1));
  const texts = compiler.texts(tail, 'many');
  return compileSearch(compiler, step, walk, (candidates, run) => {
    const groups = candidates.map((node) => texts(node, run));
    const matches = createPrefixMatcher(operator, groups, asNumbers);
    return (length, node) => probes(node, run).some((atom) => matches(atom, length));
  });
}
