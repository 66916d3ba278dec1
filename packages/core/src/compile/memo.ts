import type { Expr } from '../expr/expr.js';
import { EFFECTS, NESTED, NODE, POSITION, ROOT, SIZE } from '../rewrite/analysis.js';
import { anchorOf } from '../rewrite/anchors.js';
import type { Seeker } from '../navigator/axes.js';
import type { Compiler } from './compiler.js';
import type { Evaluator, Run } from './run.js';

/**
 * How often an expression is evaluated in one run: `once`; for `many` context nodes; for nodes that
 * may be `revisited`; or once `per-anchor`.
 */
export type Scope = 'once' | 'many' | 'revisited' | 'per-anchor';

/**
 * Compiles an expression so that it is evaluated once for each value of what it depends on: the
 * tree, an anchor above the node, or the node. The first makes joins linear, the last nested predicates polynomial
 * (Gottlob, Koch and Pichler). Valid for any expression without effects, position or size.
 */
export function memoize<N, T>(
  compiler: Compiler<N>,
  expr: Expr,
  scope: Scope,
  compile: (scope: Scope) => Evaluator<N, T>,
  isCostly = expr.kind !== 'Constant' && expr.kind !== 'VariableReference',
): Evaluator<N, T> {
  const has = (traits: number): boolean => compiler.analysis.has(expr, traits);
  if (!compiler.optimizes || scope === 'once' || !isCostly || has(EFFECTS | POSITION | SIZE)) {
    return compile(scope);
  }
  if (!has(NODE)) {
    const byTree = remember(compiler, compile('once'));
    const needsRoot = has(ROOT);
    return (node, run) => byTree(node, run, needsRoot ? run.rootOf(node) : null);
  }
  const anchor = scope === 'per-anchor' ? undefined : anchorOf(expr, compiler.analysis);
  const isRevisited = scope === 'revisited' && has(NESTED);
  const evaluate = compile(anchor ? 'per-anchor' : isRevisited ? 'many' : scope);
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
    const table = (run.tables[slot] ??= new Map());
    let value = table.get(key) as T | undefined;
    if (value === undefined) table.set(key, (value = evaluate(node, run)));
    return value;
  };
}

/** A search that makes this many moves leaves a signpost. */
const STRIDE = 16;

/**
 * Makes searches that note where their long stretches led, so that a search from each of n nodes
 * takes linear time in all. Valid where the test of a node has no effects and needs no position.
 */
export function signpostedSeeker<N>(compiler: Compiler<N>): Seeker<N, Run<N>> {
  return (move, accept) => {
    const slot = compiler.newSlot();
    return (start, run) => {
      const signposts = run.tables[slot] as Map<N, N | null> | undefined;
      let passed: N[] | undefined;
      let node = start;
      for (let moves = 1; node !== null; moves++) {
        const known = signposts?.get(node);
        if (known !== undefined) {
          node = known;
          break;
        }
        if (accept(node, run)) break;
        if (moves % STRIDE === 0) (passed ??= [start!]).push(node);
        node = move(node);
      }
      if (passed) for (const at of passed) (run.tables[slot] ??= new Map()).set(at, node);
      return node;
    };
  };
}
