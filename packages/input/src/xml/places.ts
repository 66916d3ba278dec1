import { Utf8Text } from '../encoding/utf8.js';
import { CARRIAGE_RETURN, LINE_FEED } from './bytes.js';

/** A line and a column, both from 1. Columns count characters. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

/** The place of the first byte of a document. */
export const START: Place = { line: 1, column: 1 };

/** A place is noted once in this many bytes, so that any other is a short count away. */
const INTERVAL = 1024;

const HIGH_BITS = 0x80808080 | 0;

/** Whether any byte of a word is a carriage return or below it. */
const hasControl = (word: number): boolean => ((word - 0x0e0e0e0e) & ~word & HIGH_BITS) !== 0;

/** The place that is reached by reading a range of UTF-8. CRLF, CR and LF each end a line. */
export function advance(
  { line, column }: Place,
  { bytes, view }: Utf8Text,
  from: number,
  to: number,
): Place {
  // A stream counts the lines of all that it reads, so both loops pass four plain bytes at a time.
  let lineStart = from;
  for (let at = from; at < to;) {
    while (at + 4 <= to && !hasControl(view.getInt32(at, true))) at += 4;
    for (const stop = Math.min(at + 4, to); at < stop; at++) {
      const byte = bytes[at];
      if (byte !== LINE_FEED && byte !== CARRIAGE_RETURN) continue;
      if (byte === CARRIAGE_RETURN || at === 0 || bytes[at - 1] !== CARRIAGE_RETURN) line++;
      lineStart = at + 1;
      column = 1;
    }
  }
  column += to - lineStart;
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
      for (let i = notes.length; i <= index; i++)
        notes.push(advance(notes[i - 1], text, (i - 1) * INTERVAL, i * INTERVAL));
      this.#lastOffset = index * INTERVAL;
      this.#lastPlace = notes[index];
    }
    this.#lastPlace = advance(this.#lastPlace, text, this.#lastOffset, offset);
    this.#lastOffset = offset;
    return this.#lastPlace;
  }
}

/** Where a stretch of a document stands among other bytes, and the place at which it starts. */
export interface Stretch {
  readonly offset: number;
  readonly place: Place;
}

/** Finds places in bytes that were put together from several stretches of a document. */
export class StretchLocator implements Locator {
  readonly #locators: Locator[] = [];

  constructor(
    readonly bytes: Uint8Array,
    readonly stretches: readonly Stretch[],
  ) {}

  locate(offset: number): Place {
    const { bytes, stretches } = this;
    let index = 0;
    for (let past = stretches.length; past - index > 1;) {
      const middle = (index + past) >>> 1;
      if (stretches[middle].offset <= offset) index = middle;
      else past = middle;
    }
    const { offset: start, place } = stretches[index];
    return (this.#locators[index] ??= new CountingLocator(
      new Utf8Text(bytes.subarray(start)),
      place,
    )).locate(offset - start);
  }
}
