import { NONE } from './columns.js';
import { TableOnDemand } from './table-on-demand.js';
import type { BaseIndex } from './base-index.js';

/** The links between elements, which pass over attributes and text. */
export interface ElementLinks {
  readonly first: Int32Array;
  /** For any child, the next sibling that is an element. */
  readonly next: Int32Array;
}

/** The moves that the columns `parent` and `end` give only by a search, and the columns that spare it. */
export class Links {
  readonly elements: TableOnDemand<ElementLinks>;
  /** The previous sibling of each child; for a first child, the last one. */
  readonly #previous: TableOnDemand<Int32Array>;
  readonly #index: BaseIndex<unknown>;
  /** For each name, 1 if it is that of an attribute or a declaration. */
  readonly #attachedNames: Uint8Array;

  constructor(index: BaseIndex<unknown>) {
    this.#index = index;
    this.#attachedNames = new Uint8Array(index.names.length);
    index.names.forEach(
      ({ type }, id) =>
        (this.#attachedNames[id] = Number(type === 'attribute' || type === 'namespace')),
    );
    this.elements = new TableOnDemand(4 * index.size, () => this.#linkElements());
    this.#previous = new TableOnDemand(2 * index.size, () => this.#linkBackwards());
  }

  /** Whether a row is an attribute, a declaration or a namespace node. */
  isAttached(row: number): boolean {
    const { size, name } = this.#index;
    return row >= size || this.#attachedNames[name[row]] === 1;
  }

  firstChild(parent: number): number {
    const past = this.#index.end[parent];
    let row = parent + 1;
    while (row < past && this.isAttached(row)) row++;
    return row < past ? row : NONE;
  }

  nextSibling(row: number): number {
    const { parent, end } = this.#index;
    return parent[row] !== NONE && end[row] < end[parent[row]] ? end[row] : NONE;
  }

  lastChild(parent: number): number {
    const previous = this.#previous.ifDue();
    if (!previous) return this.#childBefore(parent, this.#index.end[parent]);
    const first = this.firstChild(parent);
    return first === NONE ? NONE : previous[first];
  }

  previousSibling(row: number): number {
    const previous = this.#previous.ifDue();
    if (previous) return row < previous.length && previous[row] < row ? previous[row] : NONE;
    const parent = this.#index.parent[row];
    return parent === NONE || this.isAttached(row) ? NONE : this.#childBefore(parent, row);
  }

  /** The child whose subtree ends just before a row: an ancestor of the row before. */
  #childBefore(parent: number, past: number): number {
    const parents = this.#index.parent;
    let row = past - 1;
    if (row <= parent) return NONE;
    let moves = 1;
    for (; parents[row] !== parent; moves++) row = parents[row];
    this.#previous.spend(moves);
    return this.isAttached(row) ? NONE : row;
  }

  #linkBackwards(): Int32Array {
    const { size, parent, end } = this.#index;
    const previous = new Int32Array(size);
    for (let row = size - 1; row >= 0; row--) {
      const isLast = parent[row] === NONE || this.isAttached(row) || end[row] === end[parent[row]];
      // Until it meets its own previous sibling, the earliest child so far points at the last.
      previous[row] = isLast ? row : previous[end[row]];
      if (!isLast) previous[end[row]] = row;
    }
    return previous;
  }

  #linkElements(): ElementLinks {
    const index = this.#index;
    const { size, parent } = index;
    const first = new Int32Array(size).fill(NONE);
    const next = new Int32Array(size).fill(NONE);
    for (let row = size - 1; row > 0; row--) {
      if (parent[row] === NONE || this.isAttached(row)) continue;
      next[row] = first[parent[row]];
      if (index.nameOf(row).type === 'element') first[parent[row]] = row;
    }
    return { first, next };
  }
}
