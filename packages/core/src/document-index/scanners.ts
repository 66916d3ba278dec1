import type { NodeFilter, Scanner } from '../model/navigator.js';
import type { Axis } from '../syntax/step.js';
import type { BaseIndex } from './base-index.js';
import { NONE } from './columns.js';
import type { Selection } from './selections.js';

type ScannerFactory = (index: BaseIndex<unknown>, selection: Selection) => Scanner<number>;

const SCANNERS: Partial<Record<Axis, ScannerFactory>> = {
  child:
    (_index, { children }) =>
    (node, visit, state) =>
      children.visitFrom(node, node + 1, visit, state),
  attribute:
    (_index, { attributes }) =>
    (node, visit, state) => {
      for (let row = attributes.first(node); row !== NONE; row = attributes.next(node, row))
        if (visit(row, state)) return true;
      return false;
    },
  'following-sibling':
    (index, { children }) =>
    (node, visit, state) => {
      const parent = index.links.isAttached(node) ? NONE : index.links.parentOf(node);
      return parent !== NONE && children.visitFrom(parent, index.end[node], visit, state);
    },
  'preceding-sibling':
    ({ links }, { children }) =>
    (node, visit, state) =>
      !links.isAttached(node) && children.visitBefore(node, visit, state),
  descendant: (index, selection) => (node, visit, state) =>
    selection.visitBetween(node + 1, index.end[node], visit, state),
  'descendant-or-self': (index, selection) => (node, visit, state) =>
    selection.visitBetween(node, index.end[node], visit, state),
  following: (index, selection) => (node, visit, state) =>
    selection.visitBetween(index.end[node], index.end[index.rootOf(node)], visit, state),
  preceding: (index, selection) => (node, visit, state) => {
    const { end } = index;
    const start = node < index.size ? node : index.links.parentOf(node);
    // Going backwards meets the ancestors too, which are not on the axis.
    const visitUnlessAbove = (row: number): boolean => end[row] <= start && visit(row, state);
    return selection.visitBackwards(index.rootOf(node) + 1, start, visitUnlessAbove, null);
  },
};

/** The walks that an index does better than a cursor. */
export function createIndexScanner(
  index: BaseIndex<unknown>,
  axis: Axis,
  filter: NodeFilter,
): Scanner<number> | undefined {
  // On these two axes `node()` must find attributes, which its selection does not hold.
  if (axis === 'attribute' && filter.type !== 'attribute') return undefined;
  if (axis === 'descendant-or-self' && filter.type === null) return undefined;
  return SCANNERS[axis]?.(index, index.select(filter));
}
