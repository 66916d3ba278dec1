// Which nodes of a list, in document order, stand inside others.
import type { CompleteNavigator } from './complete-navigator.js';
import { isAttached } from './cursors.js';
import type { Order } from './document-order.js';

/** The means to read some nodes, and to tell where they stand. */
export interface Tree<N> {
  readonly navigator: CompleteNavigator<N>;
  readonly order: Order<N>;
}

/** Whether no node is inside another. If any is, then one is inside its predecessor. */
export function isFlat<N>(nodes: readonly N[], { order }: Tree<N>): boolean {
  for (let i = 1; i < nodes.length; i++) if (order.contains(nodes[i - 1], nodes[i])) return false;
  return true;
}

/** Leaves out the nodes that are descendants of others. */
export function outermost<N>(nodes: N[], tree: Tree<N>): N[] {
  if (isFlat(nodes, tree)) return nodes;
  let top: N | undefined;
  return nodes.filter((node) => {
    if (isAttached(tree.navigator, node)) return true;
    if (top !== undefined && tree.order.contains(top, node)) return false;
    top = node;
    return true;
  });
}
