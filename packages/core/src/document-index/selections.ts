import type { Visit } from '../model/navigator.js';
import { Attributes } from './attributes.js';
import type { BaseIndex } from './base-index.js';
import { Children } from './children.js';
import type { NameSet } from './name-sets.js';
import { lowerBoundNear, MAX_GROWN_LENGTH } from './sorted-rows.js';
import { tickRows, type TableOnDemand } from './tables.js';

/** Listing the nodes costs as much as scanning all rows this many times. */
const COST_OF_LISTING = 3;

/** The nodes of an index that pass one node test. Ranges run from `from` up to, but not including, `to`. */
export class Selection {
  /** For each name, 1 if it passes. */
  readonly accepts: Uint8Array;
  readonly isEmpty: boolean;
  readonly #index: BaseIndex<unknown>;
  /** The one name that passes, or -1 if there are more. */
  readonly #onlyName: number;
  /** The nodes in document order. */
  readonly #rows: TableOnDemand<Int32Array>;
  /** Where in the list the last search ended. The next one is mostly a little further on. */
  #lastPlace = 0;
  #children: Children | undefined;

  constructor(index: BaseIndex<unknown>, names: NameSet) {
    this.#index = index;
    this.accepts = names.accepts;
    this.isEmpty = names.count === 0;
    this.#onlyName = names.count === 1 ? names.last : -1;
    this.#rows = index.tables.onDemand(COST_OF_LISTING * index.size, () => this.listAll());
  }

  /** The same nodes, as the children of others. */
  get children(): Children {
    return (this.#children ??= new Children(this.#index, this));
  }

  /** The same nodes, as the attributes of others. */
  get attributes(): Attributes {
    return new Attributes(this.#index, this.accepts);
  }

  /** All nodes in a new list, for a table that is being built. */
  listAll(): Int32Array {
    const { tables, size } = this.#index;
    const list = tables.allocate(this.#count(0, size));
    for (let i = 0, row = -1; i < list.length; i++) list[i] = row = this.#scan(row + 1, size);
    return list;
  }

  countBetween(from: number, to: number): number {
    if (from >= to || this.isEmpty) return 0;
    const rows = this.#rows.ifDue();
    if (rows) {
      // In this order, since each search goes on from where the last one ended.
      const first = this.#placeOf(rows, from);
      return this.#placeOf(rows, to) - first;
    }
    this.#rows.spend(to - from);
    return this.#count(from, to);
  }

  listBetween(from: number, to: number): number[] {
    if (from >= to || this.isEmpty) return [];
    const rows = this.#rows.ifDue();
    if (!rows) return this.#listByScan(from, to);
    const first = this.#placeOf(rows, from);
    const list = new Array<number>(this.#placeOf(rows, to) - first);
    for (let i = 0; i < list.length; i++) list[i] = rows[first + i];
    return list;
  }

  #listByScan(from: number, to: number): number[] {
    this.#rows.spend(to - from);
    const start: number[] = [];
    let row = this.#scan(from, to);
    for (; row < to && start.length < MAX_GROWN_LENGTH; row = this.#scan(row + 1, to))
      start.push(row);
    if (row >= to) return start;
    const list = new Array<number>(start.length + this.#count(row, to));
    for (let i = 0; i < start.length; i++) list[i] = start[i];
    for (let i = start.length; i < list.length; i++, row = this.#scan(row + 1, to)) list[i] = row;
    return list;
  }

  visitBetween<S>(from: number, to: number, visit: Visit<number, S>, state: S): boolean {
    if (from >= to || this.isEmpty) return false;
    const rows = this.#rows.ifDue();
    if (!rows) {
      let row = this.#scan(from, to);
      while (row < to && !visit(row, state)) row = this.#scan(row + 1, to);
      this.#rows.spend(row - from + 1);
      return row < to;
    }
    const first = this.#placeOf(rows, from);
    let place = first;
    while (place < rows.length && rows[place] < to && !visit(rows[place], state)) place++;
    tickRows(place - first + 1);
    return place < rows.length && rows[place] < to;
  }

  /** As {@link visitBetween}, from the last node to the first. */
  visitBackwards<S>(from: number, to: number, visit: Visit<number, S>, state: S): boolean {
    if (from >= to || this.isEmpty) return false;
    const rows = this.#rows.ifDue();
    if (!rows) {
      const { name } = this.#index;
      let row = to - 1;
      while (row >= from && !(this.accepts[name[row]] === 1 && visit(row, state))) row--;
      this.#rows.spend(to - row);
      return row >= from;
    }
    const past = this.#placeOf(rows, to);
    let place = past - 1;
    while (place >= 0 && rows[place] >= from && !visit(rows[place], state)) place--;
    tickRows(past - place);
    return place >= 0 && rows[place] >= from;
  }

  /** The first node of a range; if there is none, `to` or a later row. */
  #scan(from: number, to: number): number {
    const { name } = this.#index;
    const { accepts } = this;
    const only = this.#onlyName;
    let row = from;
    // Four rows at a time, since a turn of the loop costs as much as a comparison.
    for (; only >= 0 && row + 4 <= to; row += 4) {
      if (name[row] === only) return row;
      if (name[row + 1] === only) return row + 1;
      if (name[row + 2] === only) return row + 2;
      if (name[row + 3] === only) return row + 3;
    }
    while (row < to && accepts[name[row]] !== 1) row++;
    return row;
  }

  #count(from: number, to: number): number {
    const { name } = this.#index;
    const { accepts } = this;
    let count = 0;
    for (let row = from; row < to; row++) count += accepts[name[row]];
    return count;
  }

  #placeOf(rows: Int32Array, row: number): number {
    return (this.#lastPlace = lowerBoundNear(rows, row, 0, rows.length, this.#lastPlace));
  }
}
