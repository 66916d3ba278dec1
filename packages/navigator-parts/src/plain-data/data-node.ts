import type { NodeType } from '@anyxpath/core';

/** A node of a tree of plain data. */
export interface DataNode {
  /** The kind of node. */
  readonly type: NodeType;
  /** The name, with any prefix. */
  readonly name: string;
  /** The original value. */
  readonly value: unknown;
  /** The XPath string value, as the data is now. */
  readonly stringValue: string;
  /** The parent, or `null` for the document. */
  readonly parent: DataNode | null;
}
