import { ByteBuffer } from './encoding/byte-buffer.js';
import { Utf8Text } from './encoding/utf8.js';

const NO_RANGES = /* @__PURE__ */ new Int32Array(0);

/**
 * The values that the source does not give by itself: those with entities, defaults and repairs.
 * They are kept as UTF-8, outside the heap, since a small document can have millions of them.
 */
export class StoredValues {
  readonly #buffer = new ByteBuffer();
  /** For each row, the start and the stop of its value in the buffer. */
  #ranges = NO_RANGES;
  #text: Utf8Text | undefined;
  #isAscii = true;

  get(row: number): string {
    const { bytes } = this.#buffer;
    if (this.#text?.bytes !== bytes) this.#text = new Utf8Text(bytes);
    return this.#text.decode(this.#ranges[2 * row], this.#ranges[2 * row + 1], this.#isAscii);
  }

  set(row: number, value: string): void {
    if (2 * row >= this.#ranges.length) {
      const larger = new Int32Array(4 * row + 16);
      larger.set(this.#ranges);
      this.#ranges = larger;
    }
    this.#ranges[2 * row] = this.#ranges[2 * row + 1] = this.#buffer.length;
    this.extendLast(row, value);
  }

  /** Adds to the value of the last row. What was stored after it belonged to rows that were taken back. */
  extendLast(row: number, more: string): void {
    const buffer = this.#buffer;
    const stop = (buffer.length = this.#ranges[2 * row + 1]);
    buffer.addText(more);
    this.#isAscii &&= buffer.length - stop === more.length;
    this.#ranges[2 * row + 1] = buffer.length;
  }
}
