// The child and sibling axes pass over every child that fails the node test. In a wide record that is
// most of them, and from each of n siblings `following-sibling::x` may pass all the others. So such
// walks pay towards a table of the nodes that pass, sorted by their parents.
import type { Visit } from '../model/navigator.js';
import type { BaseIndex } from './base-index.js';
import { NONE } from './columns.js';
import type { Selection } from './selections.js';
import { groupRows, lowerBound, lowerBoundNear } from './sorted-rows.js';
import type { TableOnDemand } from './tables.js';

/** Building the table costs as much as passing over each row this many times. */
const COST_OF_THE_TABLE = 2;

/** So few rows are walked sooner than they are looked up. */
const FEW_ROWS = 6;

/** Nodes sorted by their parents, and then by themselves. */
interface ByParent {
  readonly rows: Int32Array;
  readonly parents: Int32Array;
}

function sortByParent({ tables, links, size }: BaseIndex<unknown>, all: Int32Array): ByParent {
  const parents = tables.allocate(all.length);
  let isSorted = true;
  for (let i = 0; i < all.length; i++) {
    parents[i] = links.parentOf(all[i]);
    isSorted &&= i === 0 || parents[i - 1] <= parents[i];
  }
  if (isSorted) return { rows: all, parents };
  // Counted from 1, since a root has `NONE`.
  for (let i = 0; i < all.length; i++) parents[i]++;
  const { rows, starts } = groupRows(tables, all, parents, size + 1);
  for (let group = 0; group <= size; group++)
    for (let i = starts[group]; i < starts[group + 1]; i++) parents[i] = group - 1;
  tables.release(all);
  tables.release(starts);
  return { rows, parents };
}

/** The nodes of a selection, as children and siblings. */
export class Children {
  readonly #index: BaseIndex<unknown>;
  readonly #accepts: Uint8Array;
  readonly #byParent: TableOnDemand<ByParent>;
  /** Where in the table the last search ended. The next one is mostly a little further on. */
  #lastPlace = 0;

  constructor(index: BaseIndex<unknown>, selection: Selection) {
    this.#index = index;
    this.#accepts = selection.accepts;
    this.#byParent = index.tables.onDemand(COST_OF_THE_TABLE * index.size, () =>
      sortByParent(index, selection.listAll()),
    );
  }

  /** The first of a node's, or `NONE`. */
  first(parent: number): number {
    return this.#firstFrom(parent, parent + 1);
  }

  /** The one of a node's that follows another, or `NONE`. */
  next(parent: number, previous: number): number {
    return this.#firstFrom(parent, this.#index.end[previous]);
  }

  #firstFrom(parent: number, from: number): number {
    const { name, end } = this.#index;
    const past = end[parent];
    const table = past - from > FEW_ROWS ? this.#byParent.ifDue() : undefined;
    if (table) {
      const place = this.#placeOf(table, parent, from);
      return place < table.rows.length && table.parents[place] === parent
        ? table.rows[place]
        : NONE;
    }
    const accepts = this.#accepts;
    let passed = 0;
    let row = from;
    for (; row < past && accepts[name[row]] !== 1; row = end[row]) passed++;
    this.#byParent.spend(passed);
    return row < past ? row : NONE;
  }

  /** Visits the children of a node, from the one at the row `from` onwards. */
  visitFrom<S>(parent: number, from: number, visit: Visit<number, S>, state: S): boolean {
    const { name, end } = this.#index;
    const past = end[parent];
    const table = past - from > FEW_ROWS ? this.#byParent.ifDue() : undefined;
    if (table) {
      const { rows, parents } = table;
      let place = this.#placeOf(table, parent, from);
      for (; place < rows.length && parents[place] === parent; place++)
        if (visit(rows[place], state)) return true;
      return false;
    }
    const accepts = this.#accepts;
    let passed = 0;
    let row = from;
    for (; row < past; row = end[row]) {
      if (accepts[name[row]] !== 1) passed++;
      else if (visit(row, state)) break;
    }
    this.#byParent.spend(passed);
    return row < past;
  }

  /** Visits the siblings before a child, nearest first. */
  visitBefore<S>(child: number, visit: Visit<number, S>, state: S): boolean {
    const { name, links } = this.#index;
    const table = this.#byParent.ifDue();
    if (table) {
      const { rows, parents } = table;
      const parent = links.parentOf(child);
      if (parent === NONE) return false;
      let place = this.#placeOf(table, parent, child) - 1;
      for (; place >= 0 && parents[place] === parent; place--)
        if (visit(rows[place], state)) return true;
      return false;
    }
    const accepts = this.#accepts;
    let passed = 0;
    let row = links.previousSibling(child);
    for (; row !== NONE; row = links.previousSibling(row)) {
      if (accepts[name[row]] !== 1) passed++;
      else if (visit(row, state)) break;
    }
    this.#byParent.spend(passed);
    return row !== NONE;
  }

  /** The place of the first child of `parent` from the row `from` onwards, or where it would be. */
  #placeOf({ rows, parents }: ByParent, parent: number, from: number): number {
    // Mostly the place is the last one, or just after it.
    const near = Math.min(this.#lastPlace + 2, rows.length);
    for (let place = this.#lastPlace; place < near; place++) {
      const isBefore = parents[place] === parent ? rows[place] < from : parents[place] < parent;
      if (isBefore) continue;
      if (place > this.#lastPlace || place === 0 || parents[place - 1] < parent)
        return (this.#lastPlace = place);
      break;
    }
    const first = lowerBoundNear(parents, parent, this.#lastPlace);
    const past = from === parent + 1 ? first : lowerBoundNear(parents, parent + 1, first);
    return (this.#lastPlace = lowerBound(rows, from, first, past));
  }
}
