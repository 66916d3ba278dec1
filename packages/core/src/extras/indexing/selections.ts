import type { NodeFilter, Visit } from '../../model/navigator.js';
import { asciiLowerCase } from '../../model/values/strings.js';
import type { Columns, Name } from './columns.js';
import { Deferred } from './deferred.js';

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

/** The nodes of an index that pass one node test. */
export class Selection {
  /** For each name, 1 if it passes. */
  readonly accepts: Uint8Array;
  readonly isEmpty: boolean;
  /** The nodes in document order. */
  readonly rows: Deferred<Int32Array>;
  readonly #table: Columns;

  constructor(table: Columns, filter: NodeFilter) {
    const { names } = table;
    this.#table = table;
    this.accepts = new Uint8Array(names.length);
    for (let id = 0; id < names.length; id++) if (passes(names[id], filter)) this.accepts[id] = 1;
    this.isEmpty = !this.accepts.includes(1);
    this.rows = new Deferred(table.size, () => this.#list());
  }

  #list(): Int32Array {
    const { name, size } = this.#table;
    const { accepts } = this;
    let count = 0;
    for (let row = 0; row < size; row++) count += accepts[name[row]];
    const rows = new Int32Array(count);
    for (let row = 0, i = 0; i < count; row++) if (accepts[name[row]] === 1) rows[i++] = row;
    return rows;
  }

  /** Visits the nodes from row `from` up to, but not including, `to`. */
  visitBetween<S>(from: number, to: number, visit: Visit<number, S>, state: S): boolean {
    if (from >= to || this.isEmpty) return false;
    const rows = this.rows.ifDue();
    if (rows) return visitRange(rows, from, to, visit, state);
    const { name } = this.#table;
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
