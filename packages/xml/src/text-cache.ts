import { WAS_READ } from '@anyxpath/reader/rows';
import { SparseArray } from '@anyxpath/reader/sparse-array';
import type { CompactIndex } from './compact-index.js';
import type { TextView } from './text-view.js';

/** The bytes of heap that the kept texts of one document may take. */
const MAX_BYTES = 1 << 24;
const BYTES_PER_CHARACTER = 2;
const BYTES_PER_TEXT = 24;

/** Decodes texts. One is kept from the second time that it is asked for, so one pass over a document keeps none. */
export class TextCache {
  readonly #index: CompactIndex;
  readonly #view: TextView;
  readonly #texts = new SparseArray<string>();
  #bytes = 0;

  constructor(index: CompactIndex, view: TextView) {
    this.#index = index;
    this.#view = view;
  }

  /** The value of a row that has nothing below it, or the joined texts of one that has. */
  textOf(row: number): string {
    const { rows } = this.#index;
    if ((rows.flags[row] & WAS_READ) === 0) {
      rows.flags[row] |= WAS_READ;
      return this.#decode(row);
    }
    let text = this.#texts.get(row);
    if (text !== undefined) return text;
    text = this.#decode(row);
    const bytes = this.#bytes + BYTES_PER_TEXT + BYTES_PER_CHARACTER * text.length;
    if (bytes + this.#texts.bytes <= MAX_BYTES) {
      this.#bytes = bytes;
      this.#texts.set(row, text);
    }
    return text;
  }

  #decode(row: number): string {
    const { rows, end } = this.#index;
    if (end[row] === row + 1) return rows.valueOf(row);
    // The texts are joined as bytes, so that one string is made however many they are.
    const view = this.#view;
    view.load(row);
    const text = view.toString();
    view.clear();
    return text;
  }
}
