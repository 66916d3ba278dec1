// Walks a sibling axis of an index. From each of n siblings, `following-sibling::x` may pass all the
// others and find nothing. So long walks pay towards a column that leads straight to the next `x`.
import type { Scanner } from '../model/navigator.js';
import { NONE } from './columns.js';
import { TableOnDemand } from './table-on-demand.js';
import type { BaseIndex } from './base-index.js';
import type { Selection } from './selections.js';

/** A walk that passes fewer siblings than this is not worth a column. */
const LONG = 16;

/** For each child, the nearest sibling on one side that passes a test. */
function linkSiblings(
  { size, parent, name }: BaseIndex<unknown>,
  accepts: Uint8Array,
  isForward: boolean,
): Int32Array {
  const nearest = new Int32Array(size).fill(NONE);
  const lastSeen = new Int32Array(size).fill(NONE);
  for (let i = 0; i < size; i++) {
    const row = isForward ? size - 1 - i : i;
    if (parent[row] === NONE) continue;
    nearest[row] = lastSeen[parent[row]];
    if (accepts[name[row]] === 1) lastSeen[parent[row]] = row;
  }
  return nearest;
}

/** The scanner for `following-sibling` or `preceding-sibling`, for a test that no attribute passes. */
export function scanSiblings(
  index: BaseIndex<unknown>,
  { accepts }: Selection,
  isForward: boolean,
): Scanner<number> {
  const { links } = index;
  const shortcuts = new TableOnDemand(2 * index.size, () =>
    linkSiblings(index, accepts, isForward),
  );
  return (node, visit, state) => {
    if (links.isAttached(node)) return false;
    const nearest = shortcuts.ifDue();
    if (nearest) {
      for (let row = nearest[node]; row !== NONE; row = nearest[row])
        if (visit(row, state)) return true;
      return false;
    }
    const { name } = index;
    for (let row = node, passed = 0; ;) {
      row = isForward ? links.nextSibling(row) : links.previousSibling(row);
      if (row === NONE) return false;
      if (accepts[name[row]] === 1) {
        if (visit(row, state)) return true;
        passed = 0;
      } else if (++passed > LONG) shortcuts.spend(1);
    }
  };
}
