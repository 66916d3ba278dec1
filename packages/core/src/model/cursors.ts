import type { CompleteNavigator } from './complete-navigator.js';
import type { Cursor } from './navigator.js';

/** One move through a tree; `null` where it leads nowhere. */
export type Move<N> = (node: N) => N | null;

/** Whether a node hangs on its parent without being a child: an attribute or a namespace node. */
export function isAttached<N>(navigator: CompleteNavigator<N>, node: N): boolean {
  const type = navigator.getNodeType(node);
  return type === 'attribute' || type === 'namespace';
}

/** The next node in document order that is still inside `top`, or anywhere if that is `null`. */
export function nextInOrder<N>(cursor: Cursor<N>, node: N, top: N | null): N | null {
  const child = cursor.getFirstChild(node);
  if (child !== null) return child;
  for (let at: N | null = node; at !== top && at !== null; at = cursor.getParentNode(at)) {
    const sibling = cursor.getNextSibling(at);
    if (sibling !== null) return sibling;
  }
  return null;
}

/** The last node in document order of a subtree. */
export function lastInOrder<N>(cursor: Cursor<N>, node: N): N {
  for (let child; (child = cursor.getLastChild(node)) !== null;) node = child;
  return node;
}

/** The node before in document order, which may be the parent. */
export function previousInOrder<N>(cursor: Cursor<N>, node: N): N | null {
  const sibling = cursor.getPreviousSibling(node);
  return sibling === null ? cursor.getParentNode(node) : lastInOrder(cursor, sibling);
}
