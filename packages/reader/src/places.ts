import { Utf8Text } from './encoding/utf8.js';
import { CARRIAGE_RETURN, LINE_FEED } from './bytes.js';
import { countLineEndsInKernel } from './kernel/line-ends.js';

/** A line and a column, both from 1. Columns count characters. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

/** The place of the first byte of a document. */
export const START: Place = { line: 1, column: 1 };

/** A place is noted once in this many bytes, so that any other is a short count away. */
const INTERVAL = 1920;

const HIGH_BITS = 0x80808080 | 0;
const LOW_BITS = 0x7f7f7f7f;
const EACH_BYTE = 0x01010101;

const LINE_FEEDS = LINE_FEED * EACH_BYTE;
const RETURN = /* @__PURE__ */ Uint8Array.of(CARRIAGE_RETURN);

/** The counts of four bytes are kept side by side in one word, for this many bytes, so that their sum fits in one. */
const BLOCK_LENGTH = 240;

/** The line feeds in a range. A stream counts those of all that it reads, so this takes four bytes at a time, without a branch. */
function countLineFeeds({ bytes, view }: Utf8Text, from: number, to: number): number {
  let count = 0;
  let at = from;
  while (at + BLOCK_LENGTH <= to) {
    let others = 0;
    for (const stop = at + BLOCK_LENGTH; at < stop; at += 4) {
      const difference = view.getInt32(at, true) ^ LINE_FEEDS;
      const isOther = (((difference & LOW_BITS) + LOW_BITS) | difference) & HIGH_BITS;
      others = (others + (isOther >>> 7)) | 0;
    }
    // The product's highest byte is the sum of the four.
    count += BLOCK_LENGTH - (Math.imul(others, EACH_BYTE) >>> 24);
  }
  for (; at < to; at++) if (bytes[at] === LINE_FEED) count++;
  return count;
}

function countLineEnds(text: Utf8Text, from: number, to: number): number {
  const { bytes } = text;
  // Of CRLF the return counts, so that a range may end between the two.
  let count = countLineFeeds(text, from, to);
  if (from > 0 && from < to && bytes[from - 1] === CARRIAGE_RETURN && bytes[from] === LINE_FEED)
    count--;
  for (let at = text.indexOf(RETURN, from, to); at >= 0 && at < to; at++)
    if (bytes[at] === CARRIAGE_RETURN && (at + 1 === to || bytes[at + 1] !== LINE_FEED)) count++;
  return count;
}

/** The place that is reached by reading a range of UTF-8. CRLF, CR and LF each end a line. */
export function advance(
  place: Place,
  text: Utf8Text,
  from: number,
  to: number,
  lineEnds = countLineEnds(text, from, to),
): Place {
  const { bytes, view } = text;
  let lineStart = lineEnds === 0 ? from : to;
  while (
    lineStart > from &&
    bytes[lineStart - 1] !== LINE_FEED &&
    bytes[lineStart - 1] !== CARRIAGE_RETURN
  )
    lineStart--;
  if (lineStart < to && bytes[lineStart] === LINE_FEED) lineStart++;
  const line = place.line + lineEnds;
  let column = (lineEnds === 0 ? place.column : 1) + to - lineStart;
  for (let at = lineStart; at < to; at++) {
    while (at + 4 < to && (view.getInt32(at, true) & HIGH_BITS) === 0) at += 4;
    if ((bytes[at] & 0xc0) === 0x80) column--;
  }
  return { line, column };
}

/** Turns offsets into places. */
export interface Locator {
  locate(offset: number): Place;
}

/** Finds places in one stretch of a document by counting. It is quickest for offsets that ascend. */
export class CountingLocator implements Locator {
  readonly #notes: Place[];
  #lastOffset = 0;
  #lastPlace: Place;

  constructor(
    readonly text: Utf8Text,
    origin: Place,
  ) {
    this.#notes = [origin];
    this.#lastPlace = origin;
  }

  locate(offset: number): Place {
    const { text } = this;
    if (offset < this.#lastOffset || offset - this.#lastOffset > INTERVAL) {
      const notes = this.#notes;
      const index = Math.floor(offset / INTERVAL);
      for (let i = notes.length; i <= index; i++) {
        const from = (i - 1) * INTERVAL;
        const to = from + INTERVAL;
        notes.push(
          advance(notes[i - 1], text, from, to, countLineEndsInKernel(text.bytes, from, to)),
        );
      }
      this.#lastOffset = index * INTERVAL;
      this.#lastPlace = notes[index];
    }
    this.#lastPlace = advance(this.#lastPlace, text, this.#lastOffset, offset);
    this.#lastOffset = offset;
    return this.#lastPlace;
  }
}

/** Stretches of a document that stand one after another in other bytes. There may be one for each open element, so they are no objects. */
export class Stretches {
  /** For each: where it stands in those bytes, and the place at which it starts in the document. */
  readonly offsets: number[] = [];
  readonly #lines: number[] = [];
  readonly #columns: number[] = [];

  add(offset: number, { line, column }: Place): void {
    this.offsets.push(offset);
    this.#lines.push(line);
    this.#columns.push(column);
  }

  placeOf(index: number): Place {
    return { line: this.#lines[index], column: this.#columns[index] };
  }

  /** The index of the stretch that holds an offset. */
  find(offset: number): number {
    const { offsets } = this;
    let index = 0;
    for (let past = offsets.length; past - index > 1;) {
      const middle = (index + past) >>> 1;
      if (offsets[middle] <= offset) index = middle;
      else past = middle;
    }
    return index;
  }
}

/** Finds places in bytes that were put together from several stretches of a document. */
export class StretchLocator implements Locator {
  /** Those of the stretches that are too long to be counted anew. */
  readonly #locators = new Map<number, Locator>();

  constructor(
    readonly bytes: Uint8Array,
    readonly stretches: Stretches,
  ) {}

  locate(offset: number): Place {
    const { bytes, stretches } = this;
    const index = stretches.find(offset);
    const start = stretches.offsets[index];
    if (offset === start) return stretches.placeOf(index);
    let locator = this.#locators.get(index);
    if (!locator) {
      locator = new CountingLocator(new Utf8Text(bytes.subarray(start)), stretches.placeOf(index));
      const stop = stretches.offsets[index + 1] ?? Infinity;
      if (stop - start > INTERVAL) this.#locators.set(index, locator);
    }
    return locator.locate(offset - start);
  }
}
