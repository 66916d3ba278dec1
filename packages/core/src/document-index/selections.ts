import type { NodeFilter, Visit } from '../model/navigator.js';
import { asciiLowerCase } from '../model/values/strings.js';
import type { Columns, Name } from './columns.js';
import { TableOnDemand } from './table-on-demand.js';

/** Whether a name passes a filter. `node()` takes in neither attributes nor namespace nodes. */
function passes(name: Name, filter: NodeFilter): boolean {
  if (filter.type === null) return name.type !== 'attribute' && name.type !== 'namespace';
  return name.type === filter.type && isNameMatch(name, filter);
}

/** As `matchesName` of a navigator, for a name that is known. */
export function isNameMatch({ qName, localName, uri, rule }: Name, filter: NodeFilter): boolean {
  if (filter.isUnprefixed && qName !== localName) return false;
  if (filter.localName !== null && localName !== filter.localName) {
    if (rule !== 'html' || asciiLowerCase(localName) !== asciiLowerCase(filter.localName))
      return false;
  }
  if (filter.uri === null) return true;
  return filter.uri !== '' || rule === 'xml' ? uri === filter.uri : rule === 'html';
}

/** A row this few places on is found sooner by stepping than by a binary search. */
const NEARBY = 8;

/** The nodes of an index that pass one node test. */
export class Selection {
  /** For each name, 1 if it passes. */
  readonly accepts: Uint8Array;
  readonly isEmpty: boolean;
  /** The nodes in document order. */
  readonly rows: TableOnDemand<Int32Array>;
  readonly #index: Columns;
  /** Where in `rows` the last search ended. The next one is mostly a little further on. */
  #lastPlace = 0;

  constructor(index: Columns, filter: NodeFilter) {
    const { names } = index;
    this.#index = index;
    this.accepts = new Uint8Array(names.length);
    for (let id = 0; id < names.length; id++) if (passes(names[id], filter)) this.accepts[id] = 1;
    this.isEmpty = !this.accepts.includes(1);
    this.rows = new TableOnDemand(2 * index.size, () => this.#list());
  }

  #count(from: number, to: number): number {
    const { name } = this.#index;
    const { accepts } = this;
    let count = 0;
    for (let row = from; row < to; row++) count += accepts[name[row]];
    return count;
  }

  #fill<List extends Int32Array | number[]>(list: List, from: number): List {
    const { name } = this.#index;
    const { accepts } = this;
    for (let row = from, i = 0; i < list.length; row++)
      if (accepts[name[row]] === 1) list[i++] = row;
    return list;
  }

  #list(): Int32Array {
    return this.#fill(new Int32Array(this.#count(0, this.#index.size)), 0);
  }

  /** The first place in `rows` that holds `row` or a later one. */
  #placeOf(rows: Int32Array, row: number): number {
    let place = this.#lastPlace;
    const near = place + NEARBY;
    if (near >= rows.length || rows[near] < row || (place > 0 && rows[place - 1] >= row))
      place = lowerBound(rows, row);
    else while (rows[place] < row) place++;
    return (this.#lastPlace = place);
  }

  countBetween(from: number, to: number): number {
    if (from >= to || this.isEmpty) return 0;
    const rows = this.rows.ifDue();
    if (rows) {
      // In this order, since each search goes on from where the last one ended.
      const first = this.#placeOf(rows, from);
      return this.#placeOf(rows, to) - first;
    }
    this.rows.spend(to - from);
    return this.#count(from, to);
  }

  listBetween(from: number, to: number): number[] {
    const list = new Array<number>(this.countBetween(from, to));
    const rows = this.rows.value;
    if (!rows) return this.#fill(list, from);
    const first = this.#placeOf(rows, from);
    for (let i = 0; i < list.length; i++) list[i] = rows[first + i];
    return list;
  }

  /** Visits the nodes from row `from` up to, but not including, `to`. */
  visitBetween<S>(from: number, to: number, visit: Visit<number, S>, state: S): boolean {
    if (from >= to || this.isEmpty) return false;
    const rows = this.rows.ifDue();
    if (rows) {
      for (let i = this.#placeOf(rows, from); i < rows.length && rows[i] < to; i++)
        if (visit(rows[i], state)) return true;
      return false;
    }
    const { name } = this.#index;
    const { accepts } = this;
    let row = from;
    while (row < to && !(accepts[name[row]] === 1 && visit(row, state))) row++;
    this.rows.spend(row - from + 1);
    return row < to;
  }
}

/** A text that is equal for equal filters. */
export function keyOf({ type, localName, uri, isUnprefixed }: NodeFilter): string {
  return `${type} ${isUnprefixed} ${localName?.length} ${uri?.length} ${localName}${uri}`;
}

/** The first place in an ascending list whose value is at least `least`. */
export function lowerBound(list: Int32Array, least: number): number {
  let low = 0;
  for (let high = list.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (list[middle] < least) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Visits the rows of an ascending list from `from` up to, but not including, `to`. */
export function visitRange<S>(
  rows: Int32Array,
  from: number,
  to: number,
  visit: Visit<number, S>,
  state: S,
): boolean {
  for (let i = lowerBound(rows, from); i < rows.length && rows[i] < to; i++)
    if (visit(rows[i], state)) return true;
  return false;
}
