import type { Visit } from '@anyxpath/core';
import type { RawNode } from './dom-node.js';

const ELEMENT = 1;
const FRAGMENT = 11;

/** Longer lists are walked by their links, so that an early stop does not pay for all of one. */
const MAX_LIST = 256;

/** Whether a node is xmldom's, whose `childNodes` is stored. Other DOMs compute it, slowly. */
export function storesChildren(node: RawNode): boolean {
  return typeof ((node.ownerDocument ?? node) as { _inc?: unknown })._inc === 'number';
}

/** An xmldom element's list of children, if it is short and can be trusted. */
export function storedList(node: RawNode): ArrayLike<RawNode> | undefined {
  if (node.nodeType !== ELEMENT || !storesChildren(node)) return undefined;
  const list = node.childNodes;
  let i = list.length;
  while (i > 0 && i <= MAX_LIST && list[i - 1].nodeType !== FRAGMENT) i--;
  return i === 0 ? list : undefined;
}

/**
 * Visits the descendants of an xmldom node in document order: the elements alone, or all. Its nodes
 * are too large for the cache, so the walk waits on memory. Taking children from their list lets
 * the processor fetch them side by side, where links make each wait for the last: twice the speed.
 */
export function walkStored<S>(
  top: RawNode,
  elementsOnly: boolean,
  visit: Visit<RawNode, S>,
  state: S,
): boolean {
  // A `null` says that the node under it is to be followed by its next sibling.
  const pending: (RawNode | null)[] = [top.firstChild, null];
  for (let size = top.firstChild ? 2 : 0; size > 0;) {
    let node = pending[--size];
    if (node === null) {
      node = pending[--size]!;
      if ((pending[size] = node.nextSibling)) {
        pending[size + 1] = null;
        size += 2;
      }
    }
    const isElement = node.nodeType === ELEMENT;
    if ((isElement || !elementsOnly) && visit(node, state)) return true;
    if (!isElement) continue;

    const list = node.childNodes;
    const before = size;
    let i = list.length;
    // xmldom 0.9 lists an inserted fragment in place of its children; then only the links are right.
    for (; i > 0 && i <= MAX_LIST; i--) {
      const child = list[i - 1];
      const type = child.nodeType;
      if (type === FRAGMENT) break;
      if (type === ELEMENT || !elementsOnly) pending[size++] = child;
    }
    if (i > 0) {
      pending[before] = node.firstChild;
      pending[before + 1] = null;
      size = before + 2;
    }
  }
  return false;
}
