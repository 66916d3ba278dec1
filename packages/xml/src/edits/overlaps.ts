// Two edits overlap if one replaces a part of the document that holds the other's. The parts form a
// tree: an element holds its attributes and its content, and its content holds its children.
import { NONE } from '@anyxpath/core/internal';
import type { CompactIndex } from '../compact-index.js';

/** The part for a whole node. */
export const wholeOf = (row: number): number => 2 * row;

/** The part for what stands between an element's tags. */
export const contentOf = (row: number): number => 2 * row + 1;

/** The parts of a document that edits have taken. */
export class Claims {
  readonly #table: CompactIndex;
  readonly #replaced = new Set<number | string>();
  /** The parts that hold a replaced one. */
  readonly #holding = new Set<number | string>();

  constructor(table: CompactIndex) {
    this.#table = table;
  }

  #holderOf(part: number): number {
    const row = Math.floor(part / 2);
    if (part === contentOf(row)) return wholeOf(row);
    const { parent, links } = this.#table;
    if (row === 0) return NONE;
    return links.isAttached(row) ? wholeOf(parent[row]) : contentOf(parent[row]);
  }

  /** Takes a part, unless it overlaps one that is taken. A new attribute is known by a text and its holder. */
  take(part: number | string, holder = this.#holderOf(part as number)): boolean {
    const above: number[] = [];
    for (let at = holder; at !== NONE && !this.#holding.has(at); at = this.#holderOf(at))
      above.push(at);
    if (this.#holding.has(part) || [part, ...above].some((at) => this.#replaced.has(at)))
      return false;
    this.#replaced.add(part);
    for (const at of above) this.#holding.add(at);
    return true;
  }
}
