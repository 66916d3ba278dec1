import { NONE, type Columns } from './columns.js';

/**
 * Finds parents and previous siblings from the column `end`, which leads only downwards and onwards. It
 * keeps the way to the last row that it was asked about, since a query mostly asks next about one nearby.
 */
export class TreeCursor {
  /** The moves made since the caller last took this count. */
  moves = 0;
  readonly #columns: Columns;
  /** The way from the first root: at each level, the rows up to the one that the way enters. */
  #way = new Int32Array(16);
  /** The place in the way of its last row. */
  #last = 0;
  /** The places in the way of that row's ancestors. */
  readonly #ancestors: number[] = [];
  #depth = 0;

  constructor(columns: Columns) {
    this.#columns = columns;
  }

  parentOf(row: number): number {
    const depth = this.#depthAbove(row);
    // Asking about an ancestor leaves the way as it is, since the next row is likely to be below it.
    const isAncestor = depth < this.#depth && this.#way[this.#ancestors[depth]] === row;
    const rowDepth = isAncestor ? depth : this.#moveTo(row, depth);
    return rowDepth === 0 ? NONE : this.#way[this.#ancestors[rowDepth - 1]];
  }

  /** The row before a child at its level, which may be an attribute; `NONE` if there is none. */
  rowBefore(row: number): number {
    const depth = this.#moveTo(row, this.#depthAbove(row));
    return depth === 0 || this.#last - 1 === this.#ancestors[depth - 1]
      ? NONE
      : this.#way[this.#last - 1];
  }

  /** How many of the ancestors on the way are also a row's. */
  #depthAbove(row: number): number {
    const { end } = this.#columns;
    let depth = this.#depth;
    for (; depth > 0; depth--) {
      const ancestor = this.#way[this.#ancestors[depth - 1]];
      if (ancestor < row && row < end[ancestor]) break;
    }
    this.moves += this.#depth - depth;
    return depth;
  }

  /** Ends the way at a row, of whose ancestors it holds `depth`. Gives how many the row has. */
  #moveTo(row: number, depth: number): number {
    const { end } = this.#columns;
    let way = this.#way;
    let last = depth < this.#depth ? this.#ancestors[depth] : this.#last;
    while (way[last] > row) last--;
    const kept = last;
    for (let at = way[last]; at !== row; way[++last] = at) {
      if (end[at] <= row) at = end[at];
      else {
        this.#ancestors[depth++] = last;
        at++;
      }
      if (last + 1 === way.length) way = this.#grow();
    }
    this.moves += last - kept;
    this.#last = last;
    return (this.#depth = depth);
  }

  #grow(): Int32Array<ArrayBuffer> {
    const longer = new Int32Array(4 * this.#way.length);
    longer.set(this.#way);
    return (this.#way = longer);
  }
}
