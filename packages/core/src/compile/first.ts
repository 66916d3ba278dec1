import { LocationPath, type AnyExpr } from '../expr/expr.js';
import { isAttached, nextInOrder } from '../navigator/cursors.js';
import { EFFECTS, NESTED } from '../rewrite/analysis.js';
import { isContextNode } from '../rewrite/steps.js';
import type { Compiler } from './compiler.js';
import type { Scope } from './memo.js';
import { PathPlan } from './paths.js';
import type { Evaluator } from './run.js';

/** Compiles the search for an expression's first node in document order. */
export function compileFirst<N>(
  compiler: Compiler<N>,
  expr: AnyExpr,
  scope: Scope,
): Evaluator<N, N | null> {
  if (isContextNode(expr)) return (node) => node;
  if (compiler.optimizes && expr.kind === 'LocationPath') {
    return (
      compileFirstBelow(compiler, expr, scope) ??
      new PathPlan(compiler, expr, scope, 'leading').first()
    );
  }
  if (compiler.optimizes && expr.kind === 'Union') {
    const firsts = expr.operands.map((operand) => compiler.first(operand, scope));
    return (node, run) =>
      run.sort(firsts.flatMap((first) => first(node, run) ?? []) as N[])[0] ?? null;
  }
  const nodes = compiler.nodes(expr, scope);
  return (node, run) => nodes(node, run)[0] ?? null;
}

/**
 * Stops `//a/b` early. Take the first `a` that has a `b`: an earlier `b` can only belong to an `a`
 * that stands between the two. Valid for a descendant step without positions, followed by child and
 * attribute steps. Predicates are compiled twice here, so they must not nest.
 */
function compileFirstBelow<N>(
  compiler: Compiler<N>,
  path: LocationPath,
  scope: Scope,
): Evaluator<N, N | null> | undefined {
  const { analysis, navigator } = compiler;
  const { start, steps } = path;
  const at = steps.findLastIndex(({ axis }) => axis !== 'child' && axis !== 'attribute');
  const step = steps[at];
  if (step?.axis !== 'descendant' || steps[at + 1]?.axis !== 'child' || analysis.hasPositions(step))
    return undefined;
  if (path.getChildren().some((child) => analysis.has(child, NESTED | EFFECTS))) return undefined;

  const below = new LocationPath('context', steps.slice(at + 1));
  const anchors = [...steps.slice(0, at), { ...step, predicates: [...step.predicates, below] }];
  const firstAnchor = compiler.first(new LocationPath(start, anchors), scope);
  const firstBelow = compiler.first(
    new LocationPath('context', [{ ...step, axis: 'self' }, ...below.steps]),
    'many',
  );
  return (node, run) => {
    const anchor = firstAnchor(node, run);
    if (anchor === null) return null;
    let best: N = firstBelow(anchor, run)!;
    for (let inner: N | null = anchor; (inner = nextInOrder(navigator, inner, anchor)) !== null;) {
      if (inner === (isAttached(navigator, best) ? navigator.getParentNode(best) : best)) break;
      const found = firstBelow(inner, run);
      if (found !== null && run.order.compare(found, best) < 0) best = found;
    }
    return best;
  };
}
