import type { NodeFilter, Scanner } from '../model/navigator.js';
import type { Axis } from '../syntax/step.js';
import { NONE } from './columns.js';
import type { BaseIndex } from './base-index.js';
import { lowerBound, type Selection } from './selections.js';
import { scanSiblings } from './sibling-scanner.js';

function scanChildElements(index: BaseIndex<unknown>, { accepts }: Selection): Scanner<number> {
  const { elements } = index.links;
  return (node, visit, state) => {
    const { name, end } = index;
    const links = elements.ifDue();
    if (links) {
      const { next } = links;
      for (let row = node < next.length ? links.first[node] : NONE; row !== NONE; row = next[row])
        if (accepts[name[row]] === 1 && visit(row, state)) return true;
      return false;
    }
    const past = end[node];
    let row = node + 1;
    let moves = 0;
    for (; row < past && !(accepts[name[row]] === 1 && visit(row, state)); row = end[row]) moves++;
    elements.spend(moves);
    return row < past;
  };
}

function scanChildren(index: BaseIndex<unknown>, { accepts }: Selection): Scanner<number> {
  return (node, visit, state) => {
    const { name, end } = index;
    for (let row = node + 1, past = end[node]; row < past; row = end[row])
      if (accepts[name[row]] === 1 && visit(row, state)) return true;
    return false;
  };
}

function scanAttributes(index: BaseIndex<unknown>, { accepts }: Selection): Scanner<number> {
  const { links } = index;
  return (node, visit, state) => {
    const { name } = index;
    for (let row = node + 1, past = index.end[node]; row < past && links.isAttached(row); row++)
      if (accepts[name[row]] === 1 && visit(row, state)) return true;
    return false;
  };
}

function scanPreceding(index: BaseIndex<unknown>, selection: Selection): Scanner<number> {
  return (node, visit, state) => {
    const rows = selection.rows.force();
    const { end } = index;
    const start = node < index.size ? node : index.parent[node];
    const root = index.rootOf(node);
    for (let i = lowerBound(rows, start) - 1; i >= 0 && rows[i] > root; i--)
      if (end[rows[i]] <= start && visit(rows[i], state)) return true;
    return false;
  };
}

/** The walks that an index does better than a cursor: ranges of rows, and links between elements. */
export function createIndexScanner(
  index: BaseIndex<unknown>,
  axis: Axis,
  filter: NodeFilter,
): Scanner<number> | undefined {
  if (axis === 'child' && filter.type === 'element')
    return scanChildElements(index, index.select(filter));
  if (axis === 'child') return scanChildren(index, index.select(filter));
  if (axis === 'attribute' && filter.type === 'attribute')
    return scanAttributes(index, index.select(filter));
  if (axis.endsWith('sibling'))
    return scanSiblings(index, index.select(filter), axis === 'following-sibling');
  if (axis === 'preceding') return scanPreceding(index, index.select(filter));
  // `node()` on this axis must find an attribute that is the context node.
  const hasSelf = axis === 'descendant-or-self' && filter.type !== null;
  if (axis === 'descendant' || hasSelf) {
    const selection = index.select(filter);
    return (node, visit, state) =>
      selection.visitBetween(hasSelf ? node : node + 1, index.end[node], visit, state);
  }
  if (axis === 'following') {
    const selection = index.select(filter);
    return (node, visit, state) =>
      selection.visitBetween(index.end[node], index.end[index.rootOf(node)], visit, state);
  }
  return undefined;
}
