import type { NodeType } from '@anyxpath/core';
import type { Utf8Text } from './encoding/utf8.js';
import { EQUALS, IN_NAME, isSpace } from './bytes.js';
import { CDATA, COMMENT, DOCTYPE, DOCUMENT, TEXT, type RowName } from './names.js';
import { START, type Locator, type Place } from './places.js';
import { SparseArray } from './sparse-array.js';
import { StoredValues } from './stored-values.js';
import { normalizeLineEnds, unescapeText, unescapeValue } from './unescape.js';

// The bits of the column `flags`.
/** The source holds bytes that are not ASCII. */
export const NOT_ASCII = 1;
/** The source is not the value: it holds references, CDATA sections or line ends to normalise. */
export const ESCAPED = 2;
/** The value is in `stored`, since the source does not give it by itself. */
export const STORED = 4;
/** The node is not written in the document: it comes from an entity or is a default. Its range is that of the reference or tag. */
export const IMPLIED = 8;
/** An attribute that the DTD declares as an ID. */
export const IS_ID = 16;
/** An element that declares namespaces. */
export const DECLARES = 32;
/** Free for a reader of the rows, to note that it has asked for a value. */
export const WAS_READ = 64;

const CLOSER_LENGTHS: Partial<Record<NodeType, number>> = {
  attribute: 1,
  comment: 3,
  'processing-instruction': 2,
};

/** The largest number that a narrow column holds. */
export const NARROW_LIMIT = 0xffff;

/**
 * A document as columns, with a row for each node in document order: an element, its attributes and
 * namespace declarations as written, then its content. Texts stay in the source until they are asked for.
 *
 * A row takes 13 bytes, since touching fresh memory costs about as much as all the reading.
 */
export class Rows {
  size = 0;
  /** An index into `names`. */
  name!: Uint16Array | Int32Array;
  /** The row past the node's subtree. While an element is open it is negative, and holds the parent. */
  end!: Int32Array;
  /** The range of the source: of an element, from its start tag to its end tag; of any other node, its value. */
  start!: Int32Array;
  /** The length of the range, up to `NARROW_LIMIT`. */
  length!: Uint16Array;
  readonly #longLengths = new SparseArray<number>();
  flags!: Uint8Array;
  readonly stored = new StoredValues();

  constructor(
    public source: Utf8Text,
    public locator: Locator,
    public names: RowName[],
    capacity: number,
    /** Rows that are no longer used, whose memory is taken over if it is enough. */
    recycled?: Rows,
  ) {
    this.#allocate(capacity, recycled?.end.buffer as ArrayBuffer | undefined);
  }

  /** All columns share one buffer, since for a small document each allocation costs as much as the reading. */
  #allocate(least: number, spare?: ArrayBuffer): void {
    const NameColumn = this.names.length > NARROW_LIMIT ? Int32Array : Uint16Array;
    const nameWidth = NameColumn.BYTES_PER_ELEMENT;
    const rowWidth = 11 + nameWidth;
    const buffer =
      spare && spare.byteLength >= least * rowWidth ? spare : new ArrayBuffer(least * rowWidth);
    const capacity = Math.floor(buffer.byteLength / rowWidth);
    this.end = new Int32Array(buffer, 0, capacity);
    this.start = new Int32Array(buffer, 4 * capacity, capacity);
    this.name = new NameColumn(buffer, 8 * capacity, capacity);
    this.length = new Uint16Array(buffer, (8 + nameWidth) * capacity, capacity);
    this.flags = new Uint8Array(buffer, (10 + nameWidth) * capacity, capacity);
  }

  #reallocate(capacity: number, kept: number): void {
    const before = [this.end, this.start, this.name, this.length, this.flags];
    this.#allocate(capacity);
    [this.end, this.start, this.name, this.length, this.flags].forEach((column, i) =>
      column.set(before[i].subarray(0, kept)),
    );
  }

  /** Makes room for a number of rows in all. */
  reserve(capacity: number): void {
    if (capacity > this.name.length) this.#reallocate(capacity, this.size);
  }

  /** Widens the column of names, once they have become too many for it. */
  fitNames(): void {
    const { name } = this;
    if (this.names.length > NARROW_LIMIT && name.BYTES_PER_ELEMENT === 2)
      this.#reallocate(name.length, name.length);
  }

  /** Adds a row that has nothing below it, and gives its number. */
  add(name: number, start: number, stop: number, flags: number): number {
    const row = this.size;
    if (row === this.name.length) this.reserve(Math.ceil(row * 1.5) + 16);
    this.set(row, name, start, stop);
    this.flags[row] = flags;
    return this.size++;
  }

  /** Fills a row that has nothing below it, but for its flags. */
  set(row: number, name: number, start: number, stop: number): void {
    this.name[row] = name;
    this.end[row] = row + 1;
    this.start[row] = start;
    this.setStop(row, stop);
  }

  /** The offset past a row's range. */
  stopOf(row: number): number {
    const length = this.length[row];
    return this.start[row] + (length < NARROW_LIMIT ? length : this.#longLengths.get(row)!);
  }

  setStop(row: number, stop: number): void {
    const length = stop - this.start[row];
    this.length[row] = Math.min(length, NARROW_LIMIT);
    if (length >= NARROW_LIMIT) this.#longLengths.set(row, length);
  }

  /** Adds a range of the rows of another table, whose source stands `shift` bytes further on here. */
  append(other: Rows, first: number, past: number, shift: number): void {
    const moved = this.size - first;
    this.size += past - first;
    for (let row = first; row < past; row++) {
      this.set(row + moved, other.name[row], other.start[row] + shift, other.stopOf(row) + shift);
      this.end[row + moved] = other.end[row] + moved;
      this.flags[row + moved] = other.flags[row];
      if (other.flags[row] & STORED) this.stored.set(row + moved, other.stored.get(row));
    }
  }

  /** Marks an element as open, inside another row. */
  open(element: number, parent: number): void {
    this.end[element] = -1 - parent;
  }

  isOpen(row: number): boolean {
    return this.end[row] < 0;
  }

  parentOfOpen(element: number): number {
    return -1 - this.end[element];
  }

  /** Ends an open element after the last row, and gives its parent. */
  close(element: number): number {
    const parent = this.parentOfOpen(element);
    this.end[element] = this.size;
    return parent;
  }

  /** Gives a row a value that its source does not. */
  store(row: number, value: string): void {
    this.flags[row] |= STORED;
    this.stored.set(row, value);
  }

  nameOf(row: number): RowName {
    return this.names[this.name[row]];
  }

  /** The value of a row that is neither an element nor the document. */
  valueOf(row: number): string {
    const flags = this.flags[row];
    if (flags & STORED) return this.stored.get(row);
    const source = this.source.decode(this.start[row], this.stopOf(row), (flags & NOT_ASCII) === 0);
    if ((flags & ESCAPED) === 0) return source;
    if (this.name[row] === TEXT) return unescapeText(source);
    return this.isInTag(row) ? unescapeValue(source) : normalizeLineEnds(source);
  }

  /** Whether a row is an attribute or a namespace declaration. */
  isInTag(row: number): boolean {
    const { type } = this.nameOf(row);
    return type === 'attribute' || type === 'namespace';
  }

  /** The row past the attributes and declarations of an element. */
  contentOf(element: number): number {
    let row = element + 1;
    const past = this.isOpen(element) ? this.size : this.end[element];
    while (row < past && this.isInTag(row)) row++;
    return row;
  }

  /** The offset past an element's last attribute, or past its name if none is written. */
  attributesStop(element: number): number {
    let row = this.contentOf(element) - 1;
    while (row > element && this.flags[row] & IMPLIED) row--;
    if (row > element) return this.stopOf(row) + 1;
    let at = this.start[element] + 1;
    while (IN_NAME[this.source.bytes[at]] === 1) at++;
    return at;
  }

  /** The offset at which a node's markup starts. */
  markupStart(row: number): number {
    const { bytes } = this.source;
    const name = this.name[row];
    const { type, written } = this.names[name];
    let at = this.start[row];
    if (this.flags[row] & IMPLIED || name === DOCTYPE) return at;
    if (name === COMMENT) return at - '<!--'.length;
    if (name === CDATA) return at - '<![CDATA['.length;
    if (type === 'element' || !written) return at;
    // A repair may have given an attribute an empty value, right after its name.
    const hasEquals = type !== 'processing-instruction' && IN_NAME[bytes[at - 1]] === 0;
    if (hasEquals) at = bytes.lastIndexOf(EQUALS, at - 1);
    while (isSpace(bytes[at - 1])) at--;
    while (IN_NAME[bytes[at - 1]] === 1) at--;
    return type === 'processing-instruction' ? at - '<?'.length : at;
  }

  /** The offset past a node's markup: after its value come a quote, `-->` or `?>`. */
  markupStop(row: number): number {
    const closerLength = this.flags[row] & IMPLIED ? 0 : CLOSER_LENGTHS[this.nameOf(row).type];
    return this.stopOf(row) + (closerLength ?? 0);
  }

  /** The line and column at which a node's markup starts. */
  placeOf(row: number): Place {
    if (this.name[row] === DOCUMENT) return START;
    return this.locator.locate(this.markupStart(row));
  }
}
