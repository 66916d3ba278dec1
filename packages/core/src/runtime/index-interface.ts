import type { CompleteNavigator } from '../model/complete-navigator.js';
import type { Order } from '../model/document-order.js';

/** What an evaluation needs of an index: a second tree, whose nodes are the numbers of rows. */
export interface Index<N> {
  readonly navigator: CompleteNavigator<number>;
  readonly order: Order<number>;
  /** The row of a caller's node. Throws if it has none. */
  idOf(node: N): number;
  /** The caller's node for a row. */
  nodeOf(row: number): N;
  /** The caller's nodes for a list of distinct rows, which is used up. */
  nodesOf(rows: number[]): N[];
}

/** A context node that is to be read through an index. */
export interface IndexedNode<N> {
  /** The tree's own node. */
  readonly node: N;
}
