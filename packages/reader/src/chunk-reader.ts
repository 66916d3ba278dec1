// Reads a document chunk by chunk. The rows and the bytes at hand always form a small document of their
// own: the open elements, then all that was read since its owner last let go.
import { XPathLimitError } from '@anyxpath/core';
import { Utf8Text } from './encoding/utf8.js';
import { CARRIAGE_RETURN, LINE_FEED } from './bytes.js';
import { XmlDecoder } from './decoder.js';
import { Excerpt } from './excerpt.js';
import type { ParseOptions } from './faults.js';
import { CountingLocator, START, StretchLocator } from './places.js';
import { finishDocument } from './general/pieces.js';
import { readAvailable } from './reader.js';
import type { Rows } from './rows.js';
import { ReaderState } from './state.js';
import { endsInText } from './general/text.js';

/** The most bytes that a stream holds for one record, or for one tag, comment or text. */
export const MAX_RECORD_BYTES = 128 * 1024 * 1024;

/** Markup that is not yet whole is read again from its start. Past this length, only once it has grown by a quarter. */
const LONG_MARKUP = 1 << 16;

/** One byte more is kept, since a file that is cut off is faulted at its last. A CRLF stays whole. */
function offsetBefore(bytes: Uint8Array, offset: number): number {
  const isAfterCrLf = bytes[offset - 1] === LINE_FEED && bytes[offset - 2] === CARRIAGE_RETURN;
  return Math.max(offset - (isAfterCrLf ? 2 : 1), 0);
}

/** The reader's state, and the window of bytes that it reads. */
export class ChunkReader {
  readonly state: ReaderState;
  /** Where the window must end before unfinished markup is tried again. */
  #retryAt = 0;

  /** The rows before the last were let go. */
  #spare: Rows | undefined;

  /** With `reusesMemory`, rows that were let go stay good only until the next chunk is read. */
  constructor(
    options: ParseOptions,
    readonly reusesMemory: boolean,
  ) {
    this.state = new ReaderState(
      new Uint8Array(0),
      false,
      options,
      new XmlDecoder(options.encoding),
      false,
    );
  }

  /** The rows of the open elements, outermost first. */
  openElements(): number[] {
    const { rows } = this.state;
    const open: number[] = [];
    for (let row = this.state.open; row !== 0; row = rows.parentOfOpen(row)) open.push(row);
    return open.reverse();
  }

  /** Reads the next UTF-8. After a fault the rows hold all that was sound before it. */
  read(utf8: Uint8Array, isLast: boolean): void {
    const { state } = this;
    const { document } = state;
    this.#makeRoom(utf8.length);
    document.bytes.set(utf8, document.end);
    document.end += utf8.length;
    document.isWhole = isLast;
    if (document.end < this.#retryAt && document.end <= MAX_RECORD_BYTES && !isLast) return;
    try {
      readAvailable(state);
      if (isLast) finishDocument(state);
    } catch (error) {
      if (state.isInStartTag) {
        state.rows.size = state.open;
        state.open = state.rows.parentOfOpen(state.open);
      }
      throw error;
    }
    const waiting = document.end - document.position;
    this.#retryAt = waiting > LONG_MARKUP ? document.end + (waiting >> 2) : 0;
  }

  /** Throws if the window has outgrown the limit. `row` is the first of those that are held. */
  checkSize(row: number): void {
    const { rows, document } = this.state;
    if (document.end <= MAX_RECORD_BYTES) return;
    const { line, column } =
      row < rows.size ? rows.placeOf(row) : rows.locator.locate(document.position);
    throw new XPathLimitError(
      'TOO_LARGE',
      `the record at line ${line}, column ${column} is over ${MAX_RECORD_BYTES / 2 ** 20} MB long; select smaller elements, or read the whole document`,
    );
  }

  #makeRoom(length: number): void {
    const { document, rows } = this.state;
    if (document.end + length <= document.bytes.length) return;
    const bytes = new Uint8Array(2 * document.end + length);
    bytes.set(document.bytes.subarray(0, document.end));
    const { locator } = rows;
    rows.source = document.text = new Utf8Text(bytes);
    rows.locator =
      locator instanceof StretchLocator
        ? new StretchLocator(bytes, locator.stretches)
        : new CountingLocator(rows.source, START);
  }

  /**
   * Goes on with new rows, which hold only the open elements and the rows from `firstKept`. Gives the new rows of the open elements, and that of `firstKept`.
   */
  letGo(
    open: readonly number[],
    firstKept: number,
    spareBytes: number,
  ): [open: number[], firstKept: number] {
    const { state } = this;
    const { rows: old, document } = state;
    const keepsText = firstKept < old.size && endsInText(state);
    const excerpt = new Excerpt(old);
    excerpt.addTag(0);
    const above = open.filter((row) => row < firstKept).map((row) => excerpt.addTag(row));
    const start = firstKept < old.size ? old.start[firstKept] : document.position;
    const shift = excerpt.addBytes(offsetBefore(document.bytes, start), document.end);
    const first = excerpt.addRows(firstKept, old.size, shift);
    const spareRows = Math.ceil(
      (1.2 * old.size * spareBytes) / Math.max(document.end, spareBytes, 1),
    );
    const rows = excerpt.finish(spareRows, spareBytes, this.#spare);
    if (this.reusesMemory) this.#spare = old;

    const nowOpen = open.map((row, depth) => above[depth] ?? row - firstKept + first);
    rows.open(0, 0);
    nowOpen.forEach((row, depth) => rows.open(row, nowOpen[depth - 1] ?? 0));
    state.rows = rows;
    state.open = nowOpen.at(-1) ?? 0;
    state.sizeAtEndTag = keepsText ? 0 : rows.size;
    state.dropped -= shift;
    document.text = rows.source;
    document.position += shift;
    document.end += shift;
    this.#retryAt += shift;
    return [nowOpen, first];
  }
}
