// Finds the first node of `//a/b` without listing them all. Take the first `a` that has a `b`: an
// earlier `b` can only belong to an `a` that stands between the two.
import { isAttached, nextInOrder } from '../../model/cursors.js';
import { EFFECTS, FALLIBLE, NESTED } from '../../rewrite/analysis.js';
import type { Evaluator } from '../../runtime/run.js';
import { LocationPath } from '../../syntax/expr.js';
import type { Compiler, Frequency } from '../compiler.js';

/** Valid for a descendant step without positions, followed by child and attribute steps. */
export function compileFirstBelow<N>(
  compiler: Compiler<N>,
  path: LocationPath,
  frequency: Frequency,
): Evaluator<N, N | null> | undefined {
  const { analysis, navigator } = compiler;
  const { start, steps } = path;
  const at = steps.findLastIndex(({ axis }) => axis !== 'child' && axis !== 'attribute');
  const step = steps[at];
  if (step?.axis !== 'descendant' || steps[at + 1]?.axis !== 'child' || analysis.hasPositions(step))
    return undefined;
  if (path.getChildren().some((child) => analysis.has(child, NESTED | EFFECTS | FALLIBLE)))
    return undefined;

  const below = new LocationPath('context', steps.slice(at + 1));
  const owners = [...steps.slice(0, at), { ...step, predicates: [...step.predicates, below] }];
  const firstOwner = compiler.first(new LocationPath(start, owners), frequency);
  const firstBelow = compiler.first(
    new LocationPath('context', [{ ...step, axis: 'self' }, ...below.steps]),
    'many',
  );
  return (node, run) => {
    const owner = firstOwner(node, run);
    if (owner === null) return null;
    let best: N = firstBelow(owner, run)!;
    let inner = nextInOrder(navigator, owner, owner);
    for (; inner !== null; inner = nextInOrder(navigator, inner, owner)) {
      if (inner === (isAttached(navigator, best) ? navigator.getParentNode(best) : best)) break;
      const found = firstBelow(inner, run);
      if (found !== null && run.order.compare(found, best) < 0) best = found;
    }
    return best;
  };
}
