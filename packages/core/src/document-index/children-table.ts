import type { BaseIndex } from './base-index.js';
import { NONE } from './columns.js';
import { groupRows, lowerBoundNear } from './sorted-rows.js';

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/**
 * Some nodes, grouped by their parents. A number for each row of the index would take too much room, so
 * a row has one bit that says whether it is such a parent. Its group is the count of the bits before that.
 */
export class ChildrenTable {
  /** The nodes of a group stand here from `starts[group]` up to `starts[group + 1]`. */
  readonly rows: Int32Array;
  readonly starts: Int32Array;
  readonly #bits: Int32Array;
  /** For each word of bits, how many are set in the words before it. */
  readonly #counts: Int32Array;
  /** Where the last search ended. The next one is mostly a little further on. */
  #lastPlace = 0;

  /** The list is used up. */
  constructor({ tables, links, size }: BaseIndex<unknown>, nodes: Int32Array) {
    const bits = (this.#bits = tables.allocate((size >> 5) + 1));
    const counts = (this.#counts = tables.allocate(bits.length + 1));
    const groups = tables.allocate(nodes.length);
    for (let i = 0; i < nodes.length; i++) {
      const parent = (groups[i] = links.parentOf(nodes[i]));
      if (parent !== NONE) bits[parent >> 5] |= 1 << parent;
    }
    for (let word = 0; word < bits.length; word++)
      counts[word + 1] = counts[word] + countBits(bits[word]);
    // Roots go into a last group, which no parent leads to.
    const rootGroup = counts[bits.length];
    for (let i = 0; i < nodes.length; i++)
      groups[i] = groups[i] === NONE ? rootGroup : this.groupOf(groups[i]);
    ({ rows: this.rows, starts: this.starts } = groupRows(tables, nodes, groups, rootGroup + 1));
    tables.release(nodes);
    tables.release(groups);
  }

  /** The group of a parent, or `NONE` if it has none of the nodes. */
  groupOf(parent: number): number {
    const word = parent >> 5;
    const bits = this.#bits[word];
    const bit = 1 << parent;
    return (bits & bit) === 0 ? NONE : this.#counts[word] + countBits(bits & ~-bit);
  }

  /** The place in `rows` of a group's first node from the row `from` onwards, or the place past the group. */
  placeOf(group: number, from: number): number {
    const first = this.starts[group];
    if (this.rows[first] >= from) return first;
    const past = this.starts[group + 1];
    if (first + 1 === past) return past;
    return (this.#lastPlace = lowerBoundNear(this.rows, from, first + 1, past, this.#lastPlace));
  }
}
