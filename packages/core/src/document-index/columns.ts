import type { NameRule, NodeType } from '../model/navigator.js';

/** In a column of links: no node. */
export const NONE = -1;

/** Everything that nodes of one name and kind have in common. */
export interface Name {
  readonly type: NodeType;
  readonly qName: string;
  readonly localName: string;
  readonly uri: string;
  readonly rule: NameRule;
}

/** The columns that every index has. */
export interface Columns {
  readonly size: number;
  /** An index into `names`. */
  readonly name: Uint16Array | Int32Array;
  /** The row past the node's subtree. */
  readonly end: Int32Array;
  readonly names: readonly Name[];
}

/** Fills a column with the parent of each row, which follows from the column `end`. */
export function fillParents({ size, end }: Columns, parent: Int32Array): Int32Array {
  let open = NONE;
  for (let row = 0; row < size; row++) {
    while (open !== NONE && end[open] <= row) open = parent[open];
    parent[row] = open;
    if (end[row] > row + 1) open = row;
  }
  return parent;
}
