import { EFFECTS, NESTED, NODE, POSITION, ROOT, SIZE } from '../../rewrite/analysis.js';
import { anchorOf } from '../../rewrite/anchors.js';
import { ResultCache } from '../../runtime/result-cache.js';
import type { Evaluator, Run } from '../../runtime/run.js';
import { Constant, VariableReference, type Expr } from '../../syntax/expr.js';
import type { Compiler, Frequency } from '../compiler.js';

/**
 * Compiles an expression so that it is evaluated once for each value of what it depends on:
 *
 * - the tree, as `//b/@k` in `//a[@k = //b/@k]`, which makes joins linear;
 * - an ancestor, as `count(../b)`;
 * - the node, which makes nested predicates polynomial (Gottlob, Koch and Pichler).
 *
 * Valid for any expression without effects, position or size.
 */
export function memoize<N, T>(
  compiler: Compiler<N>,
  expr: Expr,
  frequency: Frequency,
  compile: (frequency: Frequency) => Evaluator<N, T>,
  isCostly = !(expr instanceof Constant) && !(expr instanceof VariableReference),
): Evaluator<N, T> {
  const has = (traits: number): boolean => compiler.analysis.has(expr, traits);
  if (!compiler.optimizes || frequency === 'once' || !isCostly || has(EFFECTS | POSITION | SIZE)) {
    return compile(frequency);
  }
  if (!has(NODE)) {
    const byTree = remember(compiler, compile('once'));
    const needsRoot = has(ROOT);
    return (node, run) => byTree(node, run, needsRoot ? run.rootOf(node) : null);
  }
  const anchor = frequency === 'per-anchor' ? undefined : anchorOf(expr, compiler.analysis);
  const isRevisited = frequency === 'revisited' && has(NESTED);
  const withoutAnchor = isRevisited ? 'many' : frequency;
  const evaluate = compile(anchor ? 'per-anchor' : withoutAnchor);
  const byNode = isRevisited ? remember(compiler, evaluate) : evaluate;
  if (!anchor) return byNode;
  const anchors = compiler.nodes(anchor, 'many');
  const byAnchor = remember(compiler, evaluate);
  return (node, run) => {
    const nodes = anchors(node, run);
    return nodes.length === 1 ? byAnchor(node, run, nodes[0]) : byNode(node, run);
  };
}

/** Evaluates once in a run for each key, which by default is the context node. */
function remember<N, T>(
  compiler: Compiler<N>,
  evaluate: Evaluator<N, T>,
): (node: N, run: Run<N>, key?: N | null) => T {
  const slot = compiler.newSlot();
  return (node, run, key = node) => {
    const cache = (run.tables[slot] ??= new ResultCache(run.cacheBudget)) as ResultCache<
      N | null,
      T
    >;
    let value = cache.get(key);
    if (value === undefined) {
      value = evaluate(node, run);
      cache.set(key, value);
    }
    return value;
  };
}
