import type { NodeFilter, Visit } from '@anyxpath/core';
import { NONE } from '@anyxpath/core/internal';
import { encodeUtf8 } from '@anyxpath/reader/encoding/utf8';
import { TEXT } from '@anyxpath/reader/names';
import { ESCAPED, NOT_ASCII, STORED, type Rows } from '@anyxpath/reader/rows';
import type { CompactIndex } from '../compact-index.js';

const TEXTS: NodeFilter = { type: 'text', localName: null, uri: null };

/** A copy longer than this is not kept for the next text. */
const MAX_KEPT_LENGTH = 1 << 20;

/** Below this length a loop copies faster than a call into the runtime. */
const SHORT = 48;

/**
 * One text at a time as a range of UTF-8, so that no string is made. Mostly the range is in the source
 * itself. A text that is escaped, in several nodes or changed stands in a buffer that is used again.
 */
export class TextView {
  bytes: Uint8Array;
  start = 0;
  stop = 0;
  isAscii = true;
  readonly #index: CompactIndex;
  readonly #rows: Rows;
  readonly #source: Uint8Array;
  #buffer = new Uint8Array(64);
  #texts: ReturnType<CompactIndex['select']> | undefined;

  constructor(index: CompactIndex) {
    this.#index = index;
    this.#rows = index.rows;
    this.bytes = this.#source = index.rows.source.bytes;
  }

  /** The one row that holds a node's string value; `NONE` if there are several, or none. */
  soleRowOf(node: number): number {
    // Nearly every node that is asked is a text, or an element with one text and nothing else.
    const { name, end } = this.#index;
    if (name[node] === TEXT) return node;
    return end[node] === node + 2 && name[node + 1] === TEXT ? node + 1 : this.#findSoleRow(node);
  }

  #findSoleRow(node: number): number {
    const { name, end, links } = this.#index;
    if (links.isAttached(node)) return node;
    const first = links.firstChild(node);
    if (first !== NONE) return first + 1 === end[node] && name[first] === TEXT ? first : NONE;
    const { type } = this.#index.nameOf(node);
    return type === 'element' || type === 'document' ? NONE : node;
  }

  /** Whether a row's value stands in the source just as it is. */
  isVerbatim(row: number): boolean {
    return row < this.#index.size && (this.#rows.flags[row] & (ESCAPED | STORED)) === 0;
  }

  /** Visits the texts below an element or a document. */
  eachText<S>(node: number, visit: Visit<number, S>, state: S): boolean {
    return (this.#texts ??= this.#index.select(TEXTS)).visitBetween(
      node + 1,
      this.#index.end[node],
      visit,
      state,
    );
  }

  /** Shows the string value of a node, or for `null` the empty string. */
  load(node: number | null): void {
    const row = node === null ? NONE : this.soleRowOf(node);
    if (row === NONE || !this.isVerbatim(row)) return this.#copy(node, row);
    const rows = this.#rows;
    if (this.bytes !== this.#source) this.bytes = this.#source;
    this.start = rows.start[row];
    this.stop = rows.stopOf(row);
    this.isAscii = (rows.flags[row] & NOT_ASCII) === 0;
  }

  #copy(node: number | null, row: number): void {
    if (this.#buffer.length > MAX_KEPT_LENGTH) this.#buffer = new Uint8Array(64);
    this.bytes = this.#buffer;
    this.start = this.stop = 0;
    this.isAscii = true;
    if (row !== NONE) TextView.#append(row, this);
    else if (node !== null) this.eachText(node, TextView.#append, this);
  }

  /** A buffer into which a text no longer than this one may be written, from 0, while this one is read. */
  target(): Uint8Array {
    const length = this.stop - this.start;
    if (length > this.#buffer.length) this.#buffer = new Uint8Array(2 * length);
    return this.#buffer;
  }

  /** Shows the first bytes of the target. */
  showTarget(length: number): void {
    this.bytes = this.#buffer;
    this.start = 0;
    this.stop = length;
  }

  /** Whether some bytes stand in the text, this far from its start. */
  hasAt(part: Uint8Array, distance: number): boolean {
    const { bytes } = this;
    const offset = this.start + distance;
    if (distance < 0 || offset + part.length > this.stop) return false;
    for (let i = 0; i < part.length; i++) if (bytes[offset + i] !== part[i]) return false;
    return true;
  }

  /** The length of the text in bytes. */
  get length(): number {
    return this.stop - this.start;
  }

  static #append(row: number, view: TextView): boolean {
    const rows = view.#rows;
    if (view.isVerbatim(row)) {
      view.#appendBytes(view.#source, rows.start[row], rows.stopOf(row));
      view.isAscii &&= (rows.flags[row] & NOT_ASCII) === 0;
    } else view.#appendString(view.#index.navigator.getText(row));
    return false;
  }

  #reserve(length: number): Uint8Array {
    if (this.stop + length > this.#buffer.length) {
      const larger = new Uint8Array(2 * this.stop + length);
      larger.set(this.#buffer.subarray(0, this.stop));
      this.bytes = this.#buffer = larger;
    }
    return this.#buffer;
  }

  #appendBytes(bytes: Uint8Array, start: number, stop: number): void {
    const buffer = this.#reserve(stop - start);
    if (stop - start > SHORT) buffer.set(bytes.subarray(start, stop), this.stop);
    else for (let from = start, to = this.stop; from < stop;) buffer[to++] = bytes[from++];
    this.stop += stop - start;
  }

  #appendString(text: string): void {
    const buffer = this.#reserve(text.length);
    let copied = 0;
    while (copied < text.length && copied < SHORT && text.charCodeAt(copied) < 0x80)
      buffer[this.stop++] = text.charCodeAt(copied++);
    if (copied === text.length) return;
    const rest = encodeUtf8(text.slice(copied));
    this.isAscii &&= rest.length === text.length - copied;
    this.#appendBytes(rest, 0, rest.length);
  }
}
