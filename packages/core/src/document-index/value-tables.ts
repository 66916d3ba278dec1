// Answers `a[@k = 'v']` and `a[b/c = 1]` from a table of hashes. Until such steps have done about as
// much work as building the table would, they are walked instead.
import type { NodeFilter, Scanner, Visit } from '../model/navigator.js';
import type { Atom } from '../model/values/comparisons.js';
import { TextMap } from '../model/values/text-map.js';
import type { BaseIndex } from './base-index.js';
import { HashTable } from './hash-table.js';
import { extendHash, hashOfNumber } from './hashes.js';
import { keyOf } from './name-sets.js';
import type { TableOnDemand } from './tables.js';

/** What the nodes of a step are looked up by. */
export interface LookupKey {
  readonly axis: 'child' | 'descendant';
  readonly filter: NodeFilter;
  /** The tests of the child and attribute steps from a node down to its keys. With none, it is its own key. */
  readonly path: readonly NodeFilter[];
  readonly asNumbers: boolean;
}

/** Visits at least those nodes of a step from `node` that have a key with a value. */
export type Lookup = <S>(node: number, value: Atom, visit: Visit<number, S>, state: S) => boolean;

/** Building a table costs as much as visiting each row this many times. */
const COST_OF_A_TABLE = 4;

/** The tables of values of one index. */
export class ValueTables {
  readonly #index: BaseIndex<unknown>;
  readonly #tables = new TextMap<TableOnDemand<HashTable>>();

  constructor(index: BaseIndex<unknown>) {
    this.#index = index;
  }

  /** `scan` is the step's walk for as long as there is no table. */
  createLookup(key: LookupKey, scan: Scanner<number>): Lookup {
    const index = this.#index;
    const { links } = index;
    if ([key.filter, ...key.path].some((filter) => index.select(filter).isEmpty))
      return () => false;
    const values = this.#tableFor(key);
    let lastValue: Atom | undefined;
    let hash = 0;
    return (node, value, visit, state) => {
      const past = index.end[node];
      const table = values.ifDue();
      if (!table) {
        // Only the rows that are passed count, so a lookup that finds its node at once pays next to nothing.
        let reached = node;
        const isStopped = scan(node, (row) => visit((reached = row), state), null);
        values.spend((isStopped ? reached : past) - node);
        return isStopped;
      }
      if (value !== lastValue) {
        lastValue = value;
        hash = typeof value === 'number' ? hashOfNumber(value) : index.hashOfText(value);
      }
      if (key.axis === 'descendant') return table.visit(hash, node + 1, past, visit, state);
      const visitIfChild = (row: number): boolean =>
        links.parentOf(row) === node && visit(row, state);
      return table.visit(extendHash(hash, node), node + 1, past, visitIfChild, null);
    };
  }

  #tableFor(key: LookupKey): TableOnDemand<HashTable> {
    const { tables, size } = this.#index;
    const name = [key.axis, key.asNumbers, ...[key.filter, ...key.path].map(keyOf)].join();
    let table = this.#tables.get(name);
    if (!table) {
      table = tables.onDemand(COST_OF_A_TABLE * size, () => this.#build(key));
      this.#tables.set(name, table);
    }
    return table;
  }

  /** For a child step, the parent is part of the hash. */
  #build({ axis, filter, path, asNumbers }: LookupKey): HashTable {
    const index = this.#index;
    const { tables, links, size } = index;
    const keyCount = index.select(path.at(-1) ?? filter).countBetween(0, size);
    return new HashTable(tables, keyCount, (add) => {
      const addKey: Visit<number, number> = (key, owner) => {
        const hash = asNumbers ? hashOfNumber(index.numberOf(key)) : index.hashOfRow(key);
        add(owner, axis === 'child' ? extendHash(hash, links.parentOf(owner)) : hash);
        return false;
      };
      const addKeysBelow = path.reduceRight<Visit<number, number>>((next, step) => {
        const scan = index.navigator.createScanner(
          step.type === 'attribute' ? 'attribute' : 'child',
          step,
        )!;
        return (row, owner) => scan(row, next, owner);
      }, addKey);
      index.select(filter).visitBetween(0, size, (owner) => addKeysBelow(owner, owner), null);
    });
  }
}
