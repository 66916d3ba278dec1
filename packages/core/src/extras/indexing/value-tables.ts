import type { NodeFilter } from '../../model/navigator.js';
import { parseNumber } from '../../model/values/numbers.js';
import type { Run } from '../../runtime/run.js';
import type { Lookup, LookupKey } from '../../runtime/snapshot.js';
import type { Axis } from '../../syntax/step.js';
import type { IndexNavigator } from './index-navigator.js';
import type { Columns } from './node-table.js';
import { visitRange } from './scanners.js';
import { keyOf, lowerBound } from './selections.js';

/** The candidates that have one value. For a child step they are sorted by `parents` first. */
interface Bucket {
  readonly rows: number[];
  readonly parents: number[];
}

type ValueTable = Map<string | number, Bucket>;

/** Answers `a[@k = 'v']` and `a[b/c = 1]` from a table of values, each built on first use. */
export class ValueTables {
  readonly #table: Columns;
  readonly #navigator: IndexNavigator<unknown>;
  readonly #tables = new Map<string, ValueTable>();

  constructor(table: Columns, navigator: IndexNavigator<unknown>) {
    this.#table = table;
    this.#navigator = navigator;
  }

  createLookup(key: LookupKey): Lookup {
    const { axis, filter, depth, keyFilter, asNumbers } = key;
    const name = [axis, keyOf(filter), depth, keyOf(keyFilter), asNumbers].join();
    let values = this.#tables.get(name);
    return (node, value, visit, run) => {
      if (!values) {
        values =
          this.#tables.get(name) ?? this.#build(axis, filter, depth, keyFilter, asNumbers, run);
        if (values.size > 0) this.#tables.set(name, values);
      }
      const bucket = values.get(value);
      if (!bucket) return false;
      const { rows, parents } = bucket;
      if (axis === 'descendant')
        return visitRange(rows, node + 1, this.#table.end[node], visit, run);
      for (let i = lowerBound(parents, node); i < rows.length && parents[i] === node; i++) {
        if (visit(rows[i], run)) return true;
      }
      return false;
    };
  }

  #build(
    axis: Axis,
    filter: NodeFilter,
    depth: number,
    keyFilter: NodeFilter,
    asNumbers: boolean,
    run: Run<number>,
  ): ValueTable {
    const navigator = this.#navigator;
    const { parent, name } = this.#table;
    const { accepts } = navigator.select(filter);
    const owners = new Map<string | number, Set<number>>();
    for (const key of navigator.select(keyFilter).rows) {
      let owner = key;
      for (let i = 0; i < depth && owner >= 0; i++) owner = parent[owner];
      if (owner < 0 || !accepts[name[owner]]) continue;
      run.tick();
      const text = navigator.getStringValue(key);
      const value = asNumbers ? parseNumber(text) : text;
      if (!owners.get(value)?.add(owner)) owners.set(value, new Set([owner]));
    }
    const values: ValueTable = new Map();
    for (const [value, set] of owners) {
      const rows = [...set].sort((a, b) => (axis === 'child' && parent[a] - parent[b]) || a - b);
      values.set(value, {
        rows,
        parents: axis === 'child' ? rows.map((row) => parent[row]) : rows,
      });
    }
    return values;
  }
}
