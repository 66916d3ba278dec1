import { WAS_READ, type Rows } from '@anyxpath/reader/rows';
import { SparseArray } from './sparse-array.js';

/** The bytes of heap that the kept texts of one document may take. */
const MAX_BYTES = 1 << 24;
const BYTES_PER_CHARACTER = 2;
const BYTES_PER_TEXT = 24;

/** Decodes texts. One is kept from the second time that it is asked for, so one pass over a document keeps none. */
export class TextCache {
  readonly #rows: Rows;
  readonly #texts = new SparseArray<string>();
  #bytes = 0;

  constructor(rows: Rows) {
    this.#rows = rows;
  }

  textOf(row: number): string {
    const rows = this.#rows;
    if ((rows.flags[row] & WAS_READ) === 0) {
      rows.flags[row] |= WAS_READ;
      return rows.valueOf(row);
    }
    let text = this.#texts.get(row);
    if (text !== undefined) return text;
    text = rows.valueOf(row);
    const bytes = this.#bytes + BYTES_PER_TEXT + BYTES_PER_CHARACTER * text.length;
    if (bytes + this.#texts.bytes <= MAX_BYTES) {
      this.#bytes = bytes;
      this.#texts.set(row, text);
    }
    return text;
  }
}
