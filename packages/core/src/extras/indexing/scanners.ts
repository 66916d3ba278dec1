import type { NodeFilter, Scanner, Visit } from '../../model/navigator.js';
import type { Axis } from '../../syntax/step.js';
import { NONE, type Columns } from './node-table.js';
import { lowerBound, type Selection } from './selections.js';

/** Visits the rows of an ascending list from `from` up to, but not including, `to`. */
export function visitRange<S>(
  rows: ArrayLike<number>,
  from: number,
  to: number,
  visit: Visit<number, S>,
  state: S,
): boolean {
  if (from >= to) return false;
  for (let i = lowerBound(rows, from); i < rows.length && rows[i] < to; i++)
    if (visit(rows[i], state)) return true;
  return false;
}

/** The walks that an index does better than a cursor: ranges of a sorted list, and element links. */
export function createIndexScanner(
  table: Columns,
  axis: Axis,
  { type }: NodeFilter,
  selection: Selection,
): Scanner<number> | undefined {
  const { accepts } = selection;
  switch (axis) {
    case 'child':
      if (type !== 'element') return undefined;
      return (node, visit, state) => {
        const { name, nextElement } = table;
        for (let id = table.firstElement[node]; id !== NONE; id = nextElement[id]) {
          if (accepts[name[id]] === 1 && visit(id, state)) return true;
        }
        return false;
      };
    case 'attribute':
      if (type !== 'attribute') return undefined;
      return (node, visit, state) => {
        const { name } = table;
        for (let id = node + 1, end = table.content[node]; id < end; id++) {
          if (accepts[name[id]] === 1 && visit(id, state)) return true;
        }
        return false;
      };
    case 'descendant':
      return (node, visit, state) =>
        visitRange(selection.rows, node + 1, table.end[node], visit, state);
    case 'descendant-or-self':
      if (type === null) return undefined;
      return (node, visit, state) =>
        visitRange(selection.rows, node, table.end[node], visit, state);
    case 'following':
      return (node, visit, state) =>
        visitRange(selection.rows, table.end[node], table.size, visit, state);
    case 'preceding':
      return (node, visit, state) => {
        const { rows } = selection;
        const { end } = table;
        const start = node < table.size ? node : table.parent[node];
        for (let i = lowerBound(rows, start) - 1; i >= 0; i--) {
          if (end[rows[i]] <= start && visit(rows[i], state)) return true;
        }
        return false;
      };
    default:
      return undefined;
  }
}
