import { NONE, tick } from '@anyxpath/core/internal';
import { encodeUtf8, findInvalid, Utf8Text } from '@anyxpath/reader/encoding/utf8';
import { TEXT } from '@anyxpath/reader/names';
import { ESCAPED, NOT_ASCII, STORED, type Rows } from '@anyxpath/reader/rows';
import type { CompactIndex } from './compact-index.js';
import { LONGEST_ESCAPE, unescapeBytes } from './fast-paths/byte-escapes.js';

/** A copy longer than this is not kept for the next text. */
const MAX_KEPT_LENGTH = 1 << 20;
const FIRST_LENGTH = 64;

/** No document is longer. */
const MAX_LENGTH = 2 ** 31 - 1;

/** Below this length a loop copies faster than a call into the runtime. */
const SHORT = 192;

const NO_BYTES = /* @__PURE__ */ new Utf8Text(/* @__PURE__ */ new Uint8Array(0));

/**
 * One text at a time as a range of UTF-8, so that no string is made. Mostly the range is in the source
 * itself. A text that is escaped, in several nodes or changed stands in a buffer that is used again.
 * Every text that is shown reports its length to the clock.
 */
export class TextView {
  /** What holds the range: the source, or a buffer. */
  text: Utf8Text;
  start = 0;
  stop = 0;
  isAscii = true;
  readonly #index: CompactIndex;
  readonly #rows: Rows;
  readonly #source: Utf8Text;
  #buffer = NO_BYTES;
  /** How many bytes of the text that is being copied are needed. */
  #wanted = 0;

  constructor(index: CompactIndex) {
    this.#index = index;
    this.#rows = index.rows;
    this.text = this.#source = index.rows.source;
  }

  get bytes(): Uint8Array {
    return this.text.bytes;
  }

  /** The length of the text in bytes. */
  get length(): number {
    return this.stop - this.start;
  }

  /** Whether a row's value stands in the source just as it is. */
  isVerbatim(row: number): boolean {
    return row < this.#index.size && (this.#rows.flags[row] & (ESCAPED | STORED)) === 0;
  }

  /** Shows the string value of a node, or for `null` the empty string. */
  load(node: number | null): void {
    this.loadStart(node, MAX_LENGTH);
    tick((this.stop - this.start) >> 8);
  }

  /** As {@link load}, but may leave out what follows the first `wanted` bytes, even within a character. */
  loadStart(node: number | null, wanted: number): void {
    const row = node === null ? NONE : this.#index.soleRowOf(node);
    if (row === NONE || !this.isVerbatim(row)) this.#copy(node, row, wanted);
    else this.#showSource(row);
  }

  /** As {@link load}, for a row that holds a text itself. */
  loadRow(row: number): void {
    if (this.isVerbatim(row)) this.#showSource(row);
    else this.#copy(row, row, MAX_LENGTH);
    tick((this.stop - this.start) >> 8);
  }

  #showSource(row: number): void {
    const rows = this.#rows;
    if (this.text !== this.#source) this.text = this.#source;
    this.start = rows.start[row];
    this.stop = rows.stopOf(row);
    this.isAscii = (rows.flags[row] & NOT_ASCII) === 0;
  }

  #copy(node: number | null, row: number, wanted: number): void {
    const { texts, end } = this.#index;
    this.clear();
    this.#wanted = wanted;
    if (row !== NONE) TextView.#appendRow(row, this);
    else if (node !== null) texts.visitBetween(node + 1, end[node], TextView.#appendRow, this);
    tick(this.stop >> 8);
  }

  /** Shows the empty string, to which more can be appended. */
  clear(): void {
    if (this.#buffer.bytes.length > MAX_KEPT_LENGTH) this.#buffer = NO_BYTES;
    this.text = this.#buffer;
    this.start = this.stop = 0;
    this.isAscii = true;
  }

  /** Adds a range of bytes to what has been appended since {@link clear}. */
  append(text: Utf8Text, start: number, stop: number, isAscii: boolean): void {
    const buffer = this.#reserve(stop - start);
    const to = this.stop;
    const length = stop - start;
    if (length > SHORT) buffer.bytes.set(text.bytes.subarray(start, stop), to);
    else {
      const source = text.view;
      const target = buffer.view;
      let i = 0;
      for (; i + 4 <= length; i += 4)
        target.setInt32(to + i, source.getInt32(start + i, true), true);
      for (; i < length; i++) target.setUint8(to + i, source.getUint8(start + i));
    }
    this.stop += length;
    this.isAscii &&= isAscii;
  }

  /** Shows a string. */
  loadString(text: string): void {
    this.clear();
    this.#appendString(text);
  }

  /** Shows a range of bytes that stand elsewhere. */
  show(text: Utf8Text, start: number, stop: number, isAscii: boolean): void {
    this.text = text;
    this.start = start;
    this.stop = stop;
    this.isAscii = isAscii;
  }

  /** A buffer into which a text no longer than this one may be written, from 0, while this one is read. */
  target(): Uint8Array {
    const length = this.stop - this.start;
    if (length > this.#buffer.bytes.length)
      this.#buffer = new Utf8Text(new Uint8Array(FIRST_LENGTH + 2 * length));
    return this.#buffer.bytes;
  }

  /** Shows the first bytes of the target. */
  showTarget(length: number): void {
    this.text = this.#buffer;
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

  /** Whether another view shows the same text. */
  equals(other: TextView): boolean {
    const { bytes, start, length } = this;
    if (length !== other.length) return false;
    const { bytes: otherBytes, start: otherStart } = other;
    for (let i = 0; i < length; i++)
      if (bytes[start + i] !== otherBytes[otherStart + i]) return false;
    return true;
  }

  /** The text as a string. */
  toString(): string {
    return this.text.decode(this.start, this.stop, this.isAscii);
  }

  /** True once enough has been copied. */
  static #appendRow(row: number, view: TextView): boolean {
    const rows = view.#rows;
    const flags = row < view.#index.size ? rows.flags[row] : STORED;
    if (flags & (ESCAPED | STORED)) view.#appendEscaped(row, flags);
    else {
      const start = rows.start[row];
      const length = Math.min(rows.stopOf(row) - start, view.#wanted - view.stop);
      view.append(view.#source, start, start + length, (flags & NOT_ASCII) === 0);
    }
    return view.stop >= view.#wanted;
  }

  #appendEscaped(row: number, flags: number): void {
    const rows = this.#rows;
    const isWrittenText = (flags & STORED) === 0 && rows.name[row] === TEXT;
    if (isWrittenText && this.#appendUnescaped(row, (flags & NOT_ASCII) === 0)) return;
    const text = this.#index.navigator.getText(row);
    const needed = this.#wanted - this.stop;
    // With one more, so that what is needed does not end in half of a surrogate pair.
    this.#appendString(needed < text.length ? text.slice(0, needed + 1) : text);
  }

  /** False if the text is one that only the reader can decode. */
  #appendUnescaped(row: number, isAscii: boolean): boolean {
    const source = this.#source.bytes;
    const start = this.#rows.start[row];
    let stop = this.#rows.stopOf(row);
    const needed = this.#wanted - this.stop;
    if (needed < (stop - start) / LONGEST_ESCAPE) stop = start + LONGEST_ESCAPE * needed;
    if (!isAscii && findInvalid(source, start, stop) >= 0) return false;
    const past = unescapeBytes(source, start, stop, this.#reserve(stop - start).bytes, this.stop);
    if (past === undefined) return false;
    this.stop = past;
    this.isAscii &&= isAscii;
    return true;
  }

  #appendString(text: string): void {
    const { bytes } = this.#reserve(text.length);
    let copied = 0;
    while (copied < text.length && copied < SHORT && text.charCodeAt(copied) < 0x80)
      bytes[this.stop++] = text.charCodeAt(copied++);
    if (copied === text.length) return;
    const rest = encodeUtf8(text.slice(copied));
    this.#reserve(rest.length).bytes.set(rest, this.stop);
    this.stop += rest.length;
    this.isAscii &&= rest.length === text.length - copied;
  }

  #reserve(length: number): Utf8Text {
    if (this.stop + length > this.#buffer.bytes.length) {
      const larger = new Uint8Array(Math.max(FIRST_LENGTH, 2 * this.stop + length));
      larger.set(this.#buffer.bytes.subarray(0, this.stop));
      this.text = this.#buffer = new Utf8Text(larger);
    }
    return this.#buffer;
  }
}
