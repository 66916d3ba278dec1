// The child and sibling axes pass over every child that fails the node test. In a wide record that is
// most of them, and from each of n siblings `following-sibling::x` may pass all the others. So such
// walks pay towards a table of the nodes that pass.
import type { Visit } from '../model/navigator.js';
import type { BaseIndex } from './base-index.js';
import { ChildrenTable } from './children-table.js';
import { NONE } from './columns.js';
import type { Selection } from './selections.js';
import type { TableOnDemand } from './tables.js';

/** Building the table costs as much as passing over each row this many times. */
const COST_OF_THE_TABLE = 2;

/** The nodes of a selection, as children and siblings. */
export class Children {
  readonly #index: BaseIndex<unknown>;
  readonly #accepts: Uint8Array;
  readonly #table: TableOnDemand<ChildrenTable>;
  /** Where a visit leaves the row that ended it. */
  #kept = NONE;

  constructor(index: BaseIndex<unknown>, selection: Selection) {
    this.#index = index;
    this.#accepts = selection.accepts;
    this.#table = index.tables.onDemand(
      COST_OF_THE_TABLE * index.size,
      () => new ChildrenTable(index, selection.listAll()),
    );
  }

  /** The first of a node's, or `NONE`. */
  first(parent: number): number {
    return this.#firstFrom(parent, parent + 1);
  }

  /** The nearest of a node's following siblings, or `NONE`. */
  firstAfter(node: number): number {
    const { links, end } = this.#index;
    const parent = links.isAttached(node) ? NONE : links.parentOf(node);
    return parent === NONE ? NONE : this.#firstFrom(parent, end[node]);
  }

  /** The nearest of a node's preceding siblings, or `NONE`. */
  lastBefore(node: number): number {
    const isFound =
      !this.#index.links.isAttached(node) && this.visitBefore(node, Children.#keep, this);
    return isFound ? this.#kept : NONE;
  }

  static #keep(row: number, children: Children): boolean {
    children.#kept = row;
    return true;
  }

  #firstFrom(parent: number, from: number): number {
    const { name, end } = this.#index;
    const past = end[parent];
    if (from >= past) return NONE;
    const table = this.#table.ifDue();
    if (table) {
      const group = table.groupOf(parent);
      if (group === NONE) return NONE;
      const place = table.placeOf(group, from);
      return place < table.starts[group + 1] ? table.rows[place] : NONE;
    }
    const accepts = this.#accepts;
    let passed = 0;
    let row = from;
    for (; row < past && accepts[name[row]] !== 1; row = end[row]) passed++;
    this.#table.spend(passed);
    return row < past ? row : NONE;
  }

  /** Visits the children of a node, from the one at the row `from` onwards. */
  visitFrom<S>(parent: number, from: number, visit: Visit<number, S>, state: S): boolean {
    const { name, end } = this.#index;
    const past = end[parent];
    if (from >= past) return false;
    const table = this.#table.ifDue();
    if (table) {
      const group = table.groupOf(parent);
      if (group === NONE) return false;
      const { rows, starts } = table;
      for (let i = table.placeOf(group, from), stop = starts[group + 1]; i < stop; i++)
        if (visit(rows[i], state)) return true;
      return false;
    }
    const accepts = this.#accepts;
    let passed = 0;
    let row = from;
    for (; row < past; row = end[row]) {
      if (accepts[name[row]] !== 1) passed++;
      else if (visit(row, state)) break;
    }
    this.#table.spend(passed);
    return row < past;
  }

  /** Visits the siblings before a child, nearest first. */
  visitBefore<S>(child: number, visit: Visit<number, S>, state: S): boolean {
    const { name, links } = this.#index;
    const table = this.#table.ifDue();
    if (table) {
      const parent = links.parentOf(child);
      const group = parent === NONE ? NONE : table.groupOf(parent);
      if (group === NONE) return false;
      const { rows, starts } = table;
      for (let i = table.placeOf(group, child) - 1; i >= starts[group]; i--)
        if (visit(rows[i], state)) return true;
      return false;
    }
    const accepts = this.#accepts;
    let passed = 0;
    let row = links.previousSibling(child);
    for (; row !== NONE; row = links.previousSibling(row)) {
      if (accepts[name[row]] !== 1) passed++;
      else if (visit(row, state)) break;
    }
    // A step backwards costs more than one onwards.
    this.#table.spend(4 * passed);
    return row !== NONE;
  }
}
