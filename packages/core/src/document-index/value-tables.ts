// Answers `a[@k = 'v']` and `a[b/c = 1]` from a table of hashes. Until such steps have done about as
// much work as building the table would, they are walked instead.
import type { NodeFilter, Scanner, Visit } from '../model/navigator.js';
import type { Atom } from '../model/values/comparisons.js';
import { TextMap } from '../model/values/text-map.js';
import type { BaseIndex } from './base-index.js';
import { NONE } from './columns.js';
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

/** A quick way to pass over the nodes of a step that cannot have a key with a value. */
export interface Sieve {
  /** The first node on the step's axis, from `from` up to `to`, that may have one; else `NONE`. */
  find(from: number, to: number, value: string): number;
}

/** So few rows are sifted sooner than they are looked up. */
const FEW_ROWS = 32;

/** Building a table costs as much as visiting each row this many times. */
const COST_OF_A_TABLE = 4;

/** Visits what a scanner finds. Gives the node at which that was stopped, or `NONE`. */
function scanUntilStopped<S>(
  scan: Scanner<number>,
  node: number,
  visit: Visit<number, S>,
  state: S,
): number {
  let reached = NONE;
  return scan(node, (row) => visit((reached = row), state), null) ? reached : NONE;
}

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
    const isChildAxis = key.axis === 'child';
    const values = this.#tableFor(key);
    const sieve = key.asNumbers ? undefined : index.createSieve?.(key);
    let lastValue: Atom | undefined;
    let hash = 0;
    return (node, value, visit, state) => {
      const past = index.end[node];
      const isSmall = sieve !== undefined && past - node <= FEW_ROWS;
      const table = isSmall ? undefined : values.ifDue();
      if (!table) {
        let reached = sieve
          ? sieve.find(node + 1, past, value as string)
          : scanUntilStopped(scan, node, visit, state);
        while (sieve && reached !== NONE && !visit(reached, state))
          reached = sieve.find(
            isChildAxis ? index.end[reached] : reached + 1,
            past,
            value as string,
          );
        // Only the rows that are passed count, so a lookup that finds its node at once pays next to nothing.
        if (!isSmall) values.spend((reached === NONE ? past : reached) - node);
        return reached !== NONE;
      }
      if (value !== lastValue) {
        lastValue = value;
        hash = typeof value === 'number' ? hashOfNumber(value) : index.hashOfText(value);
      }
      if (!isChildAxis) return table.visit(hash, node + 1, past, visit, state);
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
