// Answers `a[@k = 'v']` and `a[b/c = 1]` from a table of values. Until such steps have visited about
// as many rows as building the table would, they are walked instead.
import type { Atom } from '../model/values/comparisons.js';
import { parseNumber } from '../model/values/numbers.js';
import type { NodeFilter, Scanner } from '../model/navigator.js';
import type { Run, Sink } from '../runtime/run.js';
import { NONE } from './columns.js';
import { TableOnDemand } from './table-on-demand.js';
import type { BaseIndex } from './base-index.js';
import { keyOf, lowerBound, visitRange } from './selections.js';

/** What the nodes of a step are looked up by: the value of a node `depth` levels below each. */
export interface LookupKey {
  readonly axis: 'child' | 'descendant';
  readonly filter: NodeFilter;
  readonly depth: number;
  readonly keyFilter: NodeFilter;
  readonly asNumbers: boolean;
  /** The walk for as long as there is no table, if it is not the step's usual one. */
  readonly scan?: Scanner<number>;
}

/** Visits those nodes of a step from `node` whose key has a value. */
export type Lookup = (node: number, value: Atom, visit: Sink<number>, run: Run<number>) => boolean;

/** The candidates that have one value. For a child step they are sorted by `parents` first. */
interface Bucket {
  readonly rows: Int32Array;
  readonly parents: Int32Array;
}

type ValueTable = Map<Atom, Bucket>;

/** Entering a key in a table costs about as much as testing this many. */
const COST_OF_A_KEY = 4;

/** V8 allows no more entries in a `Map`. */
const MAX_KEYS = 2 ** 24 - 1;

/** The keys may cover the document this many times over. */
const MAX_NESTING = 8;

/** The tables of values of one index. */
export class ValueTables {
  readonly #table: BaseIndex<unknown>;
  readonly #tables = new Map<string, TableOnDemand<ValueTable | null>>();

  constructor(table: BaseIndex<unknown>) {
    this.#table = table;
  }

  createLookup(key: LookupKey): Lookup {
    const table = this.#table;
    const { axis, filter, keyFilter } = key;
    const scan = key.scan ?? table.navigator.createScanner(axis, filter)!;
    if (table.select(filter).isEmpty || table.select(keyFilter).isEmpty) return () => false;
    const deferred = this.#tableFor(key);
    return (node, value, visit, run) => {
      const values = deferred.ifDue();
      if (!values) {
        deferred.spend(table.end[node] - node);
        return scan(node, visit, run);
      }
      const bucket = values.get(value);
      if (!bucket) return false;
      const { rows, parents } = bucket;
      if (axis === 'descendant') return visitRange(rows, node + 1, table.end[node], visit, run);
      for (let i = lowerBound(parents, node); i < rows.length && parents[i] === node; i++)
        if (visit(rows[i], run)) return true;
      return false;
    };
  }

  #tableFor(key: LookupKey): TableOnDemand<ValueTable | null> {
    const name = [
      key.axis,
      keyOf(key.filter),
      key.depth,
      keyOf(key.keyFilter),
      key.asNumbers,
    ].join();
    let deferred = this.#tables.get(name);
    if (!deferred) {
      deferred = new TableOnDemand(COST_OF_A_KEY * this.#table.size, () => this.#build(key));
      this.#tables.set(name, deferred);
    }
    return deferred;
  }

  /** Gives `null` where the keys are too many, or nest so that their texts could be quadratic. */
  #build({ axis, filter, depth, keyFilter, asNumbers }: LookupKey): ValueTable | null {
    const table = this.#table;
    const { parent, name, end, navigator } = table;
    const { accepts } = table.select(filter);
    const keys = table.select(keyFilter).rows.force();
    const covered = keys.reduce((rows, key) => rows + end[key] - key, 0);
    if (keys.length > MAX_KEYS || covered > MAX_NESTING * table.size) return null;
    const owners = new Map<Atom, number[]>();
    for (const key of keys) {
      let owner = key;
      for (let i = 0; i < depth && owner !== NONE; i++) owner = parent[owner];
      if (owner === NONE || accepts[name[owner]] !== 1) continue;
      const text = navigator.getStringValue(key);
      const value = asNumbers ? parseNumber(text) : text;
      const known = owners.get(value);
      if (known) known.push(owner);
      else owners.set(value, [owner]);
    }
    const values: ValueTable = new Map();
    const byPlace = (a: number, b: number): number =>
      (axis === 'child' && parent[a] - parent[b]) || a - b;
    for (const [value, list] of owners) {
      const rows = Int32Array.from(list.sort(byPlace).filter((row, i) => row !== list[i - 1]));
      values.set(value, {
        rows,
        parents: axis === 'child' ? rows.map((row) => parent[row]) : rows,
      });
    }
    return values;
  }
}
