import { XPathTypeError, type NamespaceDeclaration } from '@anyxpath/core';
import { BaseIndex } from '@anyxpath/core/internal';
import { SparseArray } from './sparse-array.js';
import { DROPPED } from '@anyxpath/reader/names';
import { IS_ID, WAS_READ, type Rows } from '@anyxpath/reader/rows';
import { numberIn } from './fast-paths/byte-numbers.js';
import { CompactPaths } from './fast-paths/compact-paths.js';
import { TextView } from './fast-paths/text-view.js';
import { XmlNode } from './xml-node.js';

/** Decoded texts are kept up to this many characters, each counted with the cost of its place. */
const MAX_KEPT_LENGTH = 1 << 26;
const COST_OF_A_TEXT = 32;

/** The index's table, filled by the reader, with the source bytes in place of a source tree. */
export class CompactIndex extends BaseIndex<XmlNode> {
  override readonly fastPaths: CompactPaths = new CompactPaths(this);
  readonly #nodes = new SparseArray<XmlNode>();
  readonly #texts = new SparseArray<string>();
  #view: TextView | undefined;
  #keptLength = 0;
  #owners: Map<string, number> | undefined;

  constructor(
    readonly rows: Rows,
    /** How a whole document was read, which an edit must know. A stream's records have none. */
    readonly origin?: Origin,
    /** How many of the rows belong to it. */
    size = rows.size,
  ) {
    // Namespace nodes add names, which the tables of a stream must not share.
    super({ size, name: rows.name, end: rows.end, names: origin ? rows.names : [...rows.names] });
  }

  /** A text is kept from the second time that it is asked for, so that one pass over a document keeps none. */
  textOf(row: number): string {
    const { rows } = this;
    if ((rows.flags[row] & WAS_READ) === 0) {
      rows.flags[row] |= WAS_READ;
      return rows.valueOf(row);
    }
    let text = this.#texts.get(row);
    if (text === undefined) {
      text = rows.valueOf(row);
      this.#keptLength += text.length + COST_OF_A_TEXT;
      if (this.#keptLength < MAX_KEPT_LENGTH) this.#texts.set(row, text);
    }
    return text;
  }

  /** The one view through which all queries read texts as bytes. */
  get view(): TextView {
    return (this.#view ??= new TextView(this));
  }

  override numberOf(row: number): number {
    const { view } = this;
    view.load(row);
    return numberIn(view);
  }

  nodeOf(row: number): XmlNode {
    let node = this.#nodes.get(row);
    if (node === undefined) this.#nodes.set(row, (node = new XmlNode(this, row)));
    return node;
  }

  idOf(node: XmlNode): number {
    if (XmlNode.indexOf(node) === this) return XmlNode.rowOf(node);
    throw new XPathTypeError('NOT_INDEXED', 'the node is of another document');
  }

  override declarationsAmong(rows: readonly number[]): NamespaceDeclaration[] {
    return super.declarationsAmong(rows.filter((row) => this.name[row] !== DROPPED));
  }

  addNamespacesOf(element: number): number[] {
    return Array.from(this.navigator.getNamespaceScope(element), ([prefix, uri]) =>
      this.addNamespace(element, prefix, uri),
    );
  }

  /** Whether an attribute is `id`, `xml:id` or one that the DTD declares as an ID. */
  isId(attribute: number): boolean {
    return (this.rows.flags[attribute] & IS_ID) !== 0 || this.navigator.isId(attribute);
  }

  findById(root: number, id: string): number | null {
    const keyOf = (tree: number, value: string): string => `${tree} ${value}`;
    if (!this.#owners) {
      const owners = (this.#owners = new Map<string, number>());
      for (const row of this.select({
        type: 'attribute',
        localName: null,
        uri: null,
      }).rows.force()) {
        if (!this.isId(row)) continue;
        const key = keyOf(this.rootOf(row), this.rows.valueOf(row).trim());
        if (!owners.has(key)) owners.set(key, this.parent[row]);
      }
    }
    return this.#owners.get(keyOf(root, id)) ?? null;
  }
}

/** What the bytes of a document were before they became UTF-8. */
export interface Origin {
  /** The name of their encoding, or `undefined` for a string. */
  readonly encoding: string | undefined;
  /** Their byte-order mark, which may be empty. */
  readonly mark: Uint8Array;
  readonly wasRepaired: boolean;
}
