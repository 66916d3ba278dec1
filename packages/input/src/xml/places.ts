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

/** The place that is reached by reading a range of UTF-8. CRLF, CR and LF each end a line. */
export function advance(
  { line, column }: Place,
  bytes: Uint8Array,
  from: number,
  to: number,
): Place {
  let lineStart = from;
  for (let at = from; at < to; at++) {
    const byte = bytes[at];
    if (byte > CARRIAGE_RETURN || (byte !== LINE_FEED && byte !== CARRIAGE_RETURN)) continue;
    if (byte === CARRIAGE_RETURN || at === 0 || bytes[at - 1] !== CARRIAGE_RETURN) line++;
    lineStart = at + 1;
    column = 1;
  }
  for (let at = lineStart; at < to; at++) if ((bytes[at] & 0xc0) !== 0x80) column++;
  return { line, column };
}

/** Turns offsets into places. It is quickest for offsets that ascend. */
export class Locator {
  readonly #notes: Place[];
  #lastOffset = 0;
  #lastPlace: Place;

  constructor(origin: Place) {
    this.#notes = [origin];
    this.#lastPlace = origin;
  }

  locate(bytes: Uint8Array, offset: number): Place {
    if (offset < this.#lastOffset || offset - this.#lastOffset > INTERVAL) {
      const notes = this.#notes;
      const index = Math.floor(offset / INTERVAL);
      for (let i = notes.length; i <= index; i++)
        notes.push(advance(notes[i - 1], bytes, (i - 1) * INTERVAL, i * INTERVAL));
      this.#lastOffset = index * INTERVAL;
      this.#lastPlace = notes[index];
    }
    this.#lastPlace = advance(this.#lastPlace, bytes, this.#lastOffset, offset);
    this.#lastOffset = offset;
    return this.#lastPlace;
  }
}
