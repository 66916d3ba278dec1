// In an index a node's descendants are a range of rows. So `count(.//a)` is the difference of two places
// in the list of all `a`, and `//a` or `//@k` is a part of such a list, with no walk and no sink.
import type { NodeFilter } from '../../model/navigator.js';
import type { Evaluator } from '../../runtime/run.js';
import type { Selection } from '../selections.js';
import type { LocationPath } from '../../syntax/expr.js';
import type { AxisStep } from '../../syntax/step.js';
import type { Compiler } from '../../compile/compiler.js';
import { takesAllElements } from './all-elements.js';
import type { BaseIndex } from '../base-index.js';

type RangeUse<T> = (selection: Selection, from: number, to: number) => T;

/** The node test of a path that takes all such nodes below its start, or nothing. */
function filterBelow(compiler: Compiler<number>, { steps }: LocationPath): NodeFilter | undefined {
  if (steps.some((step) => !step.axis || step.create || step.predicates.length > 0))
    return undefined;
  const [first, second] = steps as AxisStep[];
  if (steps.length === 1 && first.axis === 'descendant') return compiler.filterOf(first);
  if (steps.length !== 2 || first.axis !== 'descendant-or-self' || second.axis !== 'attribute')
    return undefined;
  const [owners, attributes] = [compiler.filterOf(first), compiler.filterOf(second)];
  return takesAllElements(owners) && attributes.type === 'attribute' ? attributes : undefined;
}

function compileRange<T>(
  compiler: Compiler<number>,
  index: BaseIndex<unknown>,
  path: LocationPath,
  use: RangeUse<T>,
): Evaluator<number, T> | undefined {
  const { start } = path;
  const filter = typeof start === 'string' && filterBelow(compiler, path);
  if (!filter) return undefined;
  const selection = index.select(filter);
  return (node, run) => {
    const top = start === 'root' ? run.rootOf(node) : node;
    return use(selection, top + 1, index.end[top]);
  };
}

/** Counts the nodes of a path, if they are a range of an index. */
export function countRange(
  compiler: Compiler<number>,
  index: BaseIndex<unknown>,
  path: LocationPath,
): Evaluator<number, number> | undefined {
  return compileRange(compiler, index, path, (selection, from, to) =>
    selection.countBetween(from, to),
  );
}

/** Lists the nodes of a path, if they are a range of an index. */
export function listRange(
  compiler: Compiler<number>,
  index: BaseIndex<unknown>,
  path: LocationPath,
): Evaluator<number, number[]> | undefined {
  return compileRange(compiler, index, path, (selection, from, to) =>
    selection.listBetween(from, to),
  );
}
