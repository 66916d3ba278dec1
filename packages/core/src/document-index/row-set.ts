import type { NodeSet } from '../model/document-order.js';

/** Up to this many rows are cheaper to keep one by one than in a bit for each row of the index. */
const FEW = 1024;

/** A set of rows that takes no room on the heap for each. */
export class RowSet implements NodeSet<number> {
  readonly #size: number;
  /** The first rows, and those of namespace nodes. */
  readonly #few = new Set<number>();
  #bits: Int32Array | undefined;

  constructor(size: number) {
    this.#size = size;
  }

  has(row: number): boolean {
    if (!this.#bits || row >= this.#size) return this.#few.has(row);
    return (this.#bits[row >> 5] & (1 << row)) !== 0;
  }

  add(row: number): void {
    if (this.#bits && row < this.#size) this.#bits[row >> 5] |= 1 << row;
    else if (this.#few.add(row).size > FEW && !this.#bits) {
      this.#bits = new Int32Array((this.#size >> 5) + 1);
      for (const earlier of this.#few) this.add(earlier);
    }
  }
}
