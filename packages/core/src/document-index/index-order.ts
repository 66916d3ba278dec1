import type { NodeSet, Order } from '../model/document-order.js';
import type { BaseIndex } from './base-index.js';
import { RowSet } from './row-set.js';
import { MAX_GROWN_LENGTH } from './sorted-rows.js';
import { tickRows } from './tables.js';

/** A list is sorted by marking its rows if it holds at least one in this many of those that it spans. */
const MAX_SPARSENESS = 256;

/** Sorts by a bit for each row from `least` to `most`, in linear time and next to no memory. */
function sortByMarks(rows: readonly number[], least: number, most: number): number[] {
  const marks = new Int32Array(((most - least) >> 5) + 1);
  let count = 0;
  for (let i = 0; i < rows.length; i++) {
    const offset = rows[i] - least;
    count += (~marks[offset >> 5] >> offset) & 1;
    marks[offset >> 5] |= 1 << offset;
  }
  const sorted = new Array<number>(count);
  for (let word = 0, i = 0; word < marks.length; word++)
    for (let bits = marks[word]; bits !== 0; bits &= bits - 1)
      sorted[i++] = least + 32 * word + 31 - Math.clz32(bits & -bits);
  return sorted;
}

function withoutRepeats(sorted: ArrayLike<number>): number[] {
  const distinct: number[] = [];
  for (let i = 0; i < sorted.length; i++)
    if (i === 0 || sorted[i] !== sorted[i - 1]) distinct.push(sorted[i]);
  return distinct;
}

/** Document order in an index, which is the order of its rows. */
export class IndexOrder implements Order<number> {
  readonly #index: BaseIndex<unknown>;

  constructor(index: BaseIndex<unknown>) {
    this.#index = index;
  }

  /** A namespace node stands between its element and the next row. */
  #rank(row: number): number {
    return row < this.#index.size ? row : this.#index.links.parentOf(row) + 0.5;
  }

  compare(a: number, b: number): number {
    return this.#rank(a) - this.#rank(b) || a - b;
  }

  sort(rows: readonly number[]): number[] {
    if (rows.length === 0) return [];
    let least = rows[0];
    let most = least;
    let isAscending = true;
    for (let i = 1; i < rows.length; i++) {
      isAscending &&= rows[i] >= most;
      least = Math.min(least, rows[i]);
      most = Math.max(most, rows[i]);
    }
    tickRows(rows.length);
    if (most >= this.#index.size)
      return withoutRepeats([...rows].sort((a, b) => this.compare(a, b)));
    if (isAscending && rows.length <= MAX_GROWN_LENGTH) return withoutRepeats(rows);
    if (most - least < MAX_SPARSENESS * rows.length) return sortByMarks(rows, least, most);
    return withoutRepeats(new Int32Array(rows).sort());
  }

  contains(ancestor: number, row: number): boolean {
    const rank = this.#rank(row);
    return ancestor < rank && rank < this.#index.end[ancestor];
  }

  createSet(): NodeSet<number> {
    return new RowSet(this.#index.size);
  }

  rootOf(row: number): number {
    return this.#index.rootOf(row);
  }
}
