// Reads a document chunk by chunk. The rows and the bytes at hand always form a small document of their
// own: the open elements, then all that was read since its owner last let go.
import { Utf8Text } from './encoding/utf8.js';
import { CARRIAGE_RETURN, LINE_FEED } from './bytes.js';
import { XmlDecoder } from './decoder.js';
import { DepthLimit } from './depth-limit.js';
import { Excerpt } from './excerpt.js';
import type { ParseOptions } from './faults.js';
import { UNKNOWN } from './names.js';
import { CountingLocator, START, StretchLocator } from './places.js';
import { finishDocument } from './general/pieces.js';
import { readAvailable } from './reader.js';
import type { Rows } from './rows.js';
import { ReaderState } from './state.js';
import { UnfinishedPiece } from './unfinished-piece.js';
import { endsInText } from './general/text.js';

/** A stream forgets the names that it no longer needs once they weigh this much more than twice those that it kept. */
const SPARE_NAMES = 1 << 15;

/** One byte more is kept, since a file that is cut off is faulted at its last. A CRLF stays whole. */
function offsetBefore(bytes: Uint8Array, offset: number): number {
  const isAfterCrLf = bytes[offset - 1] === LINE_FEED && bytes[offset - 2] === CARRIAGE_RETURN;
  return Math.max(offset - (isAfterCrLf ? 2 : 1), 0);
}

/** The reader's state, and the window of bytes that it reads. */
export class ChunkReader {
  readonly state: ReaderState;
  /** The piece at the position, if the bytes have run out in it. */
  #unfinished: UnfinishedPiece | undefined;
  /** What the names weighed when the others were last forgotten. */
  #keptWeight = 0;
  #depthLimit: DepthLimit;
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
    this.#depthLimit = new DepthLimit(this.state);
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
    const start = document.position;
    const isDue = this.#unfinished?.isDue(document.bytes.subarray(start, document.end)) ?? true;
    if (!isDue && !isLast) return;
    try {
      readAvailable(state);
    } finally {
      // An element that is too deep stands before any fault that ended the reading.
      this.#depthLimit.check();
    }
    if (isLast) finishDocument(state);
    if (document.position === document.end) this.#unfinished = undefined;
    else if (document.position > start || !this.#unfinished)
      this.#unfinished = new UnfinishedPiece();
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
    this.#depthLimit = new DepthLimit(state);
    state.open = nowOpen.at(-1) ?? 0;
    state.sizeAtEndTag = keepsText ? 0 : rows.size;
    state.dropped -= shift;
    document.text = rows.source;
    document.position += shift;
    document.end += shift;
    if (this.#isTimeToForget()) this.#forgetNames();
    return [nowOpen, first];
  }

  /** The names of the rows at hand are there twice while the others are forgotten, which needs room. */
  #isTimeToForget(): boolean {
    const { names, rows } = this.state;
    return (
      names.weight > 2 * this.#keptWeight + SPARE_NAMES &&
      names.hasRoomFor(Math.min(rows.size, names.all.length))
    );
  }

  /** Keeps only the names of the rows at hand, of the open declarations and of the DTD, under new numbers. */
  #forgetNames(): void {
    const { names, rows, scopes, dtd } = this.state;
    const before = rows.names;
    names.forget();
    rows.names = names.all;
    scopes.keepNames();
    for (const name of dtd.names()) names.keepName(name);
    const ids = new Int32Array(before.length).fill(UNKNOWN);
    for (const id of rows.name.slice(0, rows.size))
      if (ids[id] === UNKNOWN) ids[id] = names.keepRowName(before[id]);
    for (let row = 0; row < rows.size; row++) rows.name[row] = ids[rows.name[row]];
    this.#keptWeight = names.weight;
  }
}
