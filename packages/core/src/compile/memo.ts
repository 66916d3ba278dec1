import type { Expr } from '../expr/expr.js';
import { EFFECTS, NESTED, NODE, PARENT, POSITION, ROOT, SIZE, WALKS } from '../rewrite/analysis.js';
import type { Seeker } from '../navigator/axes.js';
import type { Compiler } from './compiler.js';
import type { Evaluator, Run } from './run.js';

/**
 * How often an expression is evaluated in one run: `once`; for `many` context nodes; for nodes that
 * may be `revisited`; or once `per-parent` of the context node.
 */
export type Scope = 'once' | 'many' | 'revisited' | 'per-parent';

/**
 * Compiles an expression so that it is evaluated once for each value of what it depends on: the
 * tree, the parent, or the node. The first makes joins linear, the last nested predicates polynomial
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
  let keyOf: Evaluator<N, unknown>;
  let inner: Scope;
  if (!has(NODE | PARENT)) {
    keyOf = has(ROOT) ? (node, run) => run.rootOf(node) : () => null;
    inner = 'once';
  } else if (!has(NODE) && has(WALKS | NESTED) && scope !== 'per-parent') {
    // A root has no parent to share with others, so it gets a key of its own.
    keyOf = (node, run) => run.navigator.getParentNode(node) ?? {};
    inner = 'per-parent';
  } else if (scope === 'revisited' && has(NESTED)) {
    keyOf = (node) => node;
    inner = 'many';
  } else return compile(scope);

  const evaluate = compile(inner);
  const slot = compiler.newSlot();
  return (node, run) => {
    const table = (run.tables[slot] ??= new Map());
    const key = keyOf(node, run);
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
