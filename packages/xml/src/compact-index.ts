import { XPathTypeError, type NamespaceDeclaration } from '@anyxpath/core';
import {
  BaseIndex,
  extendHash,
  HASHED_LENGTH,
  IdTable,
  NONE,
  trimSpace,
} from '@anyxpath/core/internal';
import { encodeUtf8 } from '@anyxpath/reader/encoding/utf8';
import { DROPPED, TEXT } from '@anyxpath/reader/names';
import { IS_ID, type Rows } from '@anyxpath/reader/rows';
import { numberAt } from './fast-paths/byte-numbers.js';
import { CompactPaths } from './fast-paths/compact-paths.js';
import { NodeCache } from './node-cache.js';
import { TextCache } from './text-cache.js';
import { TextView } from './text-view.js';
import { XmlNode } from './xml-node.js';

/** What the bytes of a document were before they became UTF-8. */
export interface Origin {
  /** The name of their encoding, or `undefined` for a string. */
  readonly encoding: string | undefined;
  /** Their byte-order mark, which may be empty. */
  readonly mark: Uint8Array;
  readonly wasRepaired: boolean;
}

function hashOfBytes(bytes: Uint8Array, start: number, stop: number): number {
  let hash = 0;
  for (let at = start; at < stop && at < start + HASHED_LENGTH; at++)
    hash = extendHash(hash, bytes[at]);
  return hash;
}

/** The index of a compact document: the reader's rows, with the source bytes in place of a source tree. */
export class CompactIndex extends BaseIndex<XmlNode> {
  readonly fastPaths: CompactPaths = new CompactPaths(this);
  /** The view through which all queries read texts as bytes. */
  readonly view: TextView;
  /** A view for the index's own use, which leaves the text in the other as it is. */
  readonly #spareView: TextView;
  readonly #nodes = new NodeCache(this);
  readonly #texts: TextCache;
  #ids: IdTable | undefined;

  constructor(
    readonly rows: Rows,
    /** How a whole document was read, which an edit must know. A stream's records have none. */
    readonly origin?: Origin,
    /** How many of the rows belong to it. */
    size = rows.size,
  ) {
    super({ size, name: rows.name, end: rows.end, names: rows.names }, origin === undefined);
    this.view = new TextView(this);
    this.#spareView = new TextView(this);
    this.#texts = new TextCache(this, this.#spareView);
  }

  textOf(row: number): string {
    return this.#texts.textOf(row);
  }

  joinTextsOf(row: number): string {
    return this.#texts.textOf(row);
  }

  /** The one row that holds a node's string value; `NONE` if there are several, or none. */
  soleRowOf(node: number): number {
    const { name, end, size } = this;
    const past = end[node];
    // Nearly every node that is asked is a leaf, or an element with one text and nothing else.
    if (past === node + 2 && name[node + 1] === TEXT) return node + 1;
    if (past > node + 1) {
      const first = this.links.firstChild(node);
      return first + 1 === past && name[first] === TEXT ? first : NONE;
    }
    if (node >= size || name[node] === TEXT || this.links.isAttached(node)) return node;
    const { type } = this.nameOf(node);
    return type === 'element' || type === 'document' ? NONE : node;
  }

  override numberOf(row: number): number {
    return numberAt(this.#spareView, row);
  }

  override haveSameText(a: number, b: number): boolean {
    const { view } = this;
    view.load(a);
    this.#spareView.loadStart(b, view.length + 1);
    return view.equals(this.#spareView);
  }

  override hashOfRow(row: number): number {
    const view = this.#spareView;
    view.loadStart(row, HASHED_LENGTH);
    return hashOfBytes(view.bytes, view.start, view.stop);
  }

  override hashOfText(text: string): number {
    const bytes = encodeUtf8(text.slice(0, HASHED_LENGTH + 1));
    return hashOfBytes(bytes, 0, bytes.length);
  }

  nodeOf(row: number): XmlNode {
    return this.#nodes.nodeOf(row);
  }

  override nodesOf(rows: number[]): XmlNode[] {
    return this.#nodes.nodesOf(rows);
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
    if ((this.rows.flags[attribute] & IS_ID) !== 0) return true;
    return this.nameOf(attribute).localName === 'id' && this.navigator.isId(attribute);
  }

  findById(root: number, id: string): number | null {
    this.#ids ??= new IdTable(this, 'attribute', (attribute) =>
      this.isId(attribute) ? trimSpace(this.rows.valueOf(attribute)) : undefined,
    );
    return this.#ids.find(root, id);
  }
}
