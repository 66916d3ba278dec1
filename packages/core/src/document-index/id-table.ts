import type { NodeFilter } from '../model/navigator.js';
import type { BaseIndex } from './base-index.js';
import { HashTable } from './hash-table.js';
import { hashOfString } from './hashes.js';
import type { Selection } from './selections.js';
import type { TableOnDemand } from './tables.js';

/** Building the table costs about as much as this many searches that find nothing. */
const COST_OF_THE_TABLE = 2;

/** Finds elements by their IDs: by a scan, until the scans have paid for a table of hashes. */
export class IdTable {
  readonly #index: BaseIndex<unknown>;
  readonly #holders: Selection;
  readonly #areAttributes: boolean;
  readonly #idIn: (holder: number) => string | undefined;
  readonly #table: TableOnDemand<HashTable>;

  /** `idIn` gives the ID, if any, that an attribute or a child element of `type` gives its parent. */
  constructor(
    index: BaseIndex<unknown>,
    type: NodeFilter['type'],
    idIn: (holder: number) => string | undefined,
  ) {
    this.#index = index;
    this.#holders = index.select({ type, localName: null, uri: null });
    this.#areAttributes = type === 'attribute';
    this.#idIn = idIn;
    this.#table = index.tables.onDemand(COST_OF_THE_TABLE * index.size, () => this.#build());
  }

  /** The first element with an ID, in the tree of `root`. */
  find(root: number, id: string): number | null {
    const { links, end } = this.#index;
    let first: number | null = null;
    let reached = root;
    const visit = (holder: number): boolean => {
      reached = holder;
      if (this.#idIn(holder) !== id) return false;
      first = Math.min(links.parentOf(holder), first ?? Infinity);
      // An element's own `id` child may stand after that of an element inside it.
      return this.#areAttributes;
    };
    const table = this.#table.ifDue();
    if (table) table.visit(hashOfString(id), root + 1, end[root], visit, null);
    else {
      const isStopped = this.#holders.visitBetween(root + 1, end[root], visit, null);
      this.#table.spend((isStopped ? reached : end[root]) - root);
    }
    return first;
  }

  #build(): HashTable {
    const { tables, size } = this.#index;
    return new HashTable(tables, this.#holders.countBetween(0, size), (add) => {
      const visit = (holder: number): boolean => {
        const id = this.#idIn(holder);
        if (id !== undefined) add(holder, hashOfString(id));
        return false;
      };
      this.#holders.visitBetween(0, size, visit, null);
    });
  }
}
