import type { NodeFilter } from '../../model/navigator.js';
import type { Columns } from './node-table.js';

/** The nodes of an index that pass one node test. */
export class Selection {
  readonly #table: Columns;
  #rows: Int32Array | undefined;

  constructor(
    table: Columns,
    /** For each name, 1 if it passes. */
    readonly accepts: Uint8Array,
  ) {
    this.#table = table;
  }

  /** The nodes in document order, listed on first use. */
  get rows(): Int32Array {
    if (this.#rows) return this.#rows;
    const { name, size } = this.#table;
    const rows: number[] = [];
    if (this.accepts.includes(1))
      for (let id = 0; id < size; id++) if (this.accepts[name[id]]) rows.push(id);
    return (this.#rows = Int32Array.from(rows));
  }
}

/** A text that is equal for equal filters. */
export function keyOf({ type, localName, uri }: NodeFilter): string {
  return JSON.stringify([type, localName, uri]);
}

/** The first place in an ascending list whose value is at least `least`. */
export function lowerBound(list: ArrayLike<number>, least: number): number {
  let low = 0;
  for (let high = list.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (list[middle] < least) low = middle + 1;
    else high = middle;
  }
  return low;
}
