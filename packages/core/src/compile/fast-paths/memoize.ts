import {
  CONTENT,
  EFFECTS,
  FALLIBLE,
  NESTED,
  NODE,
  POSITION,
  ROOT,
  SIZE,
} from '../../rewrite/analysis.js';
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
 * - the node, which makes nested predicates polynomial (Gottlob, Koch and Pichler), and spares
 *   `//a[ancestor::b[c]]` from searching a large `b` anew for each `a`.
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
  const isRevisited = frequency === 'revisited' && has(NESTED | CONTENT);
  const withoutAnchor = isRevisited ? 'many' : frequency;
  const evaluate = compile(anchor ? 'per-anchor' : withoutAnchor);
  const remembering = has(NESTED) ? remember : rememberFrequent;
  const byNode = isRevisited ? remembering(compiler, evaluate) : evaluate;
  // The anchor is evaluated in advance, also where the expression would not come to it.
  if (!anchor || compiler.analysis.has(anchor, FALLIBLE)) return byNode;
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
    const cache = tableAt<N, T>(slot, run);
    let value = cache.get(key);
    if (value === undefined) {
      value = evaluate(node, run);
      cache.set(key, value);
    }
    return value;
  };
}

/** One in this many values is kept, where most are never asked for again. */
const SAMPLE_INTERVAL = 32;

/**
 * Remembers the values for nodes that come up often, at little cost for the many that do not: it keeps
 * a random few. So a node is evaluated about {@link SAMPLE_INTERVAL} times at most, on average.
 */
export function rememberFrequent<N, T>(
  compiler: Compiler<N>,
  evaluate: Evaluator<N, T>,
): Evaluator<N, T> {
  const slot = compiler.newSlot();
  return (node, run) => {
    const known = (run.tables[slot] as ResultCache<N, T> | undefined)?.get(node);
    if (known !== undefined) return known;
    const value = evaluate(node, run);
    // A fixed rhythm could fall in step with the nodes. This is a linear congruential generator.
    run.random = (Math.imul(run.random, 1_103_515_245) + 12_345) & 0x3fff_ffff;
    if ((run.random >> 16) % SAMPLE_INTERVAL === 0) tableAt<N, T>(slot, run).set(node, value);
    return value;
  };
}

function tableAt<N, T>(slot: number, run: Run<N>): ResultCache<N | null, T> {
  return (run.tables[slot] ??= new ResultCache(run.cacheBudget)) as ResultCache<N | null, T>;
}
