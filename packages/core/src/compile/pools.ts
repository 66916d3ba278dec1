import { Constant, LocationPath, type ComparisonOperator, type Expr } from '../expr/expr.js';
import { isReverse, nodeStep, type AxisStep } from '../expr/step.js';
import { EFFECTS, NESTED } from '../rewrite/analysis.js';
import { createPrefixMatcher } from '../values/comparisons.js';
import type { Compiler } from './compiler.js';
import { memoize, type Scope } from './memo.js';
import type { Evaluator, Run, Sink } from './run.js';

// All that a step along a sideways axis could find, from anywhere in a tree or among some siblings,
// is its pool. In the right order, what it finds from one node is a prefix of the pool, so
// `[count(preceding::a) = 5]` and `[@k = preceding::a/@k]` need a binary search instead of a walk.

/** A step that finds fewer nodes than this is cheaper to walk. */
const LONG = 16;

/**
 * The sideways step that starts a repeated path, if its pool can stand in for it. Both ways are
 * compiled, so the path's predicates must not nest.
 */
function pooledStep<N>({ analysis }: Compiler<N>, path: Expr, scope: Scope): AxisStep | undefined {
  if (scope === 'once' || !(path instanceof LocationPath) || path.start !== 'context') return;
  const [step] = path.steps;
  const isPooled =
    /^(foll|prec)/.test(step?.axis ?? '') &&
    !analysis.hasPositions(step) &&
    path.steps.every(({ axis }) => axis) &&
    !path.getChildren().some((predicate) => analysis.has(predicate, NESTED | EFFECTS));
  return isPooled ? (step as AxisStep) : undefined;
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

/** `prepare` sees each pool once, and gives what answers for a prefix of it. Short steps are walked. */
function compilePooled<N, T>(
  compiler: Compiler<N>,
  step: AxisStep,
  walk: Evaluator<N, T>,
  prepare: (pool: N[], run: Run<N>) => (length: number, node: N) => T,
): Evaluator<N, T> {
  const reverses = isReverse(step.axis);
  const predicates = [...step.predicates, new Constant(LONG)];
  const isLong = compiler.boolean(new LocationPath('context', [{ ...step, predicates }]), 'many');
  const path = step.axis.endsWith('sibling')
    ? new LocationPath('context', [nodeStep('parent'), { ...step, axis: 'child' }])
    : new LocationPath('root', [{ ...step, axis: 'descendant' }]);
  const prepared = memoize(compiler, path, 'many', (scope) => {
    const nodes = compiler.nodes(path, scope);
    return (node, run) => {
      const pool = reverses ? byEnd(nodes(node, run), run) : [...nodes(node, run)].reverse();
      return { pool, answer: prepare(pool, run) };
    };
  });
  return (node, run) => {
    if (!isLong(node, run)) return walk(node, run);
    const { pool, answer } = prepared(node, run);
    let length = 0;
    for (let most = pool.length; length < most;) {
      const middle = (length + most) >>> 1;
      const [a, b] = reverses ? [pool[middle], node] : [node, pool[middle]];
      if (run.order.compare(a, b) < 0 && !run.order.contains(a, b)) length = middle + 1;
      else most = middle;
    }
    return answer(length, node);
  };
}

/** Counts the nodes of a path through a pool where that is valid, and else by `walk`. */
export function countByPool<N>(
  compiler: Compiler<N>,
  path: LocationPath,
  scope: Scope,
  walk: Evaluator<N, number>,
): Evaluator<N, number> {
  const step = path.steps.length === 1 && pooledStep(compiler, path, scope);
  return step ? compilePooled(compiler, step, walk, () => (length) => length) : walk;
}

/** Tests `probe operator path` through a pool, if that is valid. `walk` is the plain way. */
export function compareByPool<N>(
  compiler: Compiler<N>,
  operator: ComparisonOperator,
  probe: Expr,
  path: Expr,
  asNumbers: boolean,
  scope: Scope,
  walk: Sink<N>,
): Sink<N> | undefined {
  const step = pooledStep(compiler, path, scope);
  if (!step || operator === '!=' || compiler.analysis.has(probe, NESTED)) return;
  const probes = compiler.atoms(probe, scope);
  const tail = new LocationPath('context', (path as LocationPath).steps.slice(1));
  const texts = compiler.texts(tail, 'many');
  return compilePooled(compiler, step, walk, (pool, run) => {
    const groups = pool.map((node) => texts(node, run));
    const matches = createPrefixMatcher(operator, groups, asNumbers);
    return (length, node) => probes(node, run).some((atom) => matches(atom, length));
  });
}
