import type { BaseIndex } from './base-index.js';
import { fillParents, NONE } from './columns.js';
import { tickRows, type TableOnDemand } from './tables.js';
import { TreeCursor } from './tree-cursor.js';

/** Filling a column costs as much as this many moves of the cursor for each row, mostly for its memory. */
const COST_OF_A_COLUMN = 3;

/** The moves between rows. Those upwards and backwards take a search, until they have paid for a column. */
export class Links {
  readonly #index: BaseIndex<unknown>;
  readonly #parents: TableOnDemand<Int32Array>;
  /** For each row, the one before it at its level. */
  readonly #previous: TableOnDemand<Int32Array>;
  #cursor: TreeCursor | undefined;
  /** For each name, 1 if it is that of a child or a root, and not of an attribute or a declaration. */
  readonly contentNames: Uint8Array;

  constructor(index: BaseIndex<unknown>, contentNames: Uint8Array) {
    const { tables, size } = index;
    this.#index = index;
    this.contentNames = contentNames;
    this.#parents = tables.onDemand(COST_OF_A_COLUMN * size, () =>
      fillParents(index, tables.allocate(size)),
    );
    this.#previous = tables.onDemand(COST_OF_A_COLUMN * size, () =>
      fillPrevious(index, tables.allocate(size)),
    );
  }

  /** Whether a row is an attribute, a declaration or a namespace node. */
  isAttached(row: number): boolean {
    const { size, name } = this.#index;
    return row >= size || this.contentNames[name[row]] === 0;
  }

  parentOf(row: number): number {
    const parents = this.#parents.value;
    return parents !== undefined && row < parents.length ? parents[row] : this.#findParent(row);
  }

  #findParent(row: number): number {
    const { size, end } = this.#index;
    // What follows a namespace node starts just inside its element.
    if (row >= size) return end[row] - 1;
    const parents = this.#parents.ifDue();
    if (parents) return parents[row];
    const cursor = (this.#cursor ??= new TreeCursor(this.#index));
    const parent = cursor.parentOf(row);
    payFor(this.#parents, cursor);
    return parent;
  }

  firstChild(parent: number): number {
    const past = this.#index.end[parent];
    let row = parent + 1;
    while (row < past && this.isAttached(row)) row++;
    return row < past ? row : NONE;
  }

  lastChild(parent: number): number {
    const { end } = this.#index;
    let row = end[parent] - 1;
    if (row <= parent) return NONE;
    let moves = 0;
    for (let above; (above = this.parentOf(row)) !== parent; moves++) row = above;
    tickRows(moves);
    return this.isAttached(row) ? NONE : row;
  }

  nextSibling(row: number): number {
    const { end } = this.#index;
    const parent = this.parentOf(row);
    return parent !== NONE && end[row] < end[parent] ? end[row] : NONE;
  }

  previousSibling(row: number): number {
    if (this.isAttached(row)) return NONE;
    const before = this.#previous.ifDue()?.[row] ?? this.#findRowBefore(row);
    return before === NONE || this.isAttached(before) ? NONE : before;
  }

  #findRowBefore(row: number): number {
    const cursor = (this.#cursor ??= new TreeCursor(this.#index));
    const before = cursor.rowBefore(row);
    payFor(this.#previous, cursor);
    return before;
  }
}

function payFor(column: TableOnDemand<Int32Array>, cursor: TreeCursor): void {
  const { moves } = cursor;
  cursor.moves = 0;
  column.spend(moves + 1);
}

function fillPrevious({ size, end }: BaseIndex<unknown>, previous: Int32Array): Int32Array {
  previous.fill(NONE);
  // Of the rows that end just before another, the outermost is its sibling.
  for (let row = size - 1; row >= 0; row--) if (end[row] < size) previous[end[row]] = row;
  for (let root = 0; root < size; root = end[root]) previous[root] = NONE;
  return previous;
}
