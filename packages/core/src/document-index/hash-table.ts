import { tick } from '../model/clock.js';
import type { Visit } from '../model/navigator.js';
import { extendHash } from './hashes.js';
import { groupRows, lowerBound, type Groups } from './sorted-rows.js';
import type { Tables } from './tables.js';

/** Rows by the hash of a value. It holds no values, so it may find rows that have others. */
export class HashTable {
  readonly #groups: Groups;
  readonly #mask: number;

  /** `fill` adds at most `capacity` entries, in the order of their rows. A row may have several. */
  constructor(
    tables: Tables,
    capacity: number,
    fill: (add: (row: number, hash: number) => void) => void,
  ) {
    const rows = tables.allocate(capacity);
    const buckets = tables.allocate(capacity);
    let count = 0;
    fill((row, hash) => {
      tick();
      rows[count] = row;
      buckets[count++] = hash;
    });
    this.#mask = 2 ** (32 - Math.clz32(count + (count >> 1))) - 1;
    for (let i = 0; i < count; i++) buckets[i] = this.#bucketOf(buckets[i]);
    this.#groups = groupRows(tables, rows.subarray(0, count), buckets, this.#mask + 1);
    tables.release(rows);
    tables.release(buckets);
  }

  /** Visits once each row that may have a hash, from `from` up to, but not including, `to`. */
  visit<S>(hash: number, from: number, to: number, visit: Visit<number, S>, state: S): boolean {
    const { rows, starts } = this.#groups;
    const bucket = this.#bucketOf(hash);
    const past = starts[bucket + 1];
    const first = lowerBound(rows, from, starts[bucket], past);
    for (let i = first; i < past && rows[i] < to; i++)
      if ((i === first || rows[i] !== rows[i - 1]) && visit(rows[i], state)) return true;
    return false;
  }

  #bucketOf(hash: number): number {
    return extendHash(hash, 0) & this.#mask;
  }
}
