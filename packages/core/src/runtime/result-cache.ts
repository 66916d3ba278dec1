// What one evaluation remembers of its subexpressions. Remembering a list for each of n nodes would
// take quadratic memory, so values are weighed, roughly in bytes, and old ones make room.
import { flatten } from '../model/values/strings.js';

const ITEM_WEIGHT = 16;

/** What one table may hold beyond a few of its heaviest values, which nested anchors need at once. */
const TABLE_ALLOWANCE = 1 << 20;
const HEAVIEST_KEPT = 4;

/** What all tables may hold beyond some of the longest lists, which are linear in the tree. */
const RUN_ALLOWANCE = 1 << 25;
const LONGEST_KEPT = 16;

/** Once this many values have been kept, however light, all tables start afresh. */
const MAX_ENTRIES = 1 << 20;

/** Something prepared from a list, such as a hash table, with the size of that list. */
export class Summary<T> {
  constructor(
    readonly value: T,
    readonly items: number,
    readonly characters = 0,
  ) {}
}

/** What the tables of one evaluation hold together. */
export class CacheBudget {
  readonly tables: ResultCache<unknown, unknown>[] = [];
  weight = 0;
  entries = 0;
  longestList = 0;
}

/** The values of one subexpression, by the node that they depend on. */
export class ResultCache<K, T> {
  readonly #values = new Map<K, T>();
  readonly #budget: CacheBudget;
  #weight = 0;
  #heaviest = 0;

  constructor(budget: CacheBudget) {
    this.#budget = budget;
    budget.tables.push(this);
  }

  get(key: K): T | undefined {
    return this.#values.get(key);
  }

  /** Keeps a value, if there is room. There always is for a number or a boolean. */
  set(key: K, value: T): void {
    const budget = this.#budget;
    if (++budget.entries % MAX_ENTRIES === 0) for (const table of budget.tables) table.#clear();
    let hasRoom = true;
    if (typeof value === 'string') hasRoom = this.#makeRoom(0, flatten(value).length);
    else if (Array.isArray(value)) hasRoom = this.#makeRoom(value.length, 0);
    else if (value instanceof Summary) hasRoom = this.#makeRoom(value.items, value.characters);
    if (hasRoom) this.#values.set(key, value);
  }

  #clear(): void {
    this.#values.clear();
    this.#budget.weight -= this.#weight;
    this.#weight = 0;
  }

  #makeRoom(items: number, characters: number): boolean {
    const budget = this.#budget;
    const weight = items * ITEM_WEIGHT + characters;
    this.#heaviest = Math.max(this.#heaviest, weight);
    if (this.#weight + weight > TABLE_ALLOWANCE + HEAVIEST_KEPT * this.#heaviest) this.#clear();
    // The first value of all is always kept, however heavy: it had to be built anyway.
    budget.longestList = Math.max(budget.longestList, items);
    const allowed = RUN_ALLOWANCE + LONGEST_KEPT * ITEM_WEIGHT * budget.longestList;
    if (budget.weight > 0 && budget.weight + weight > allowed) return false;
    budget.weight += weight;
    this.#weight += weight;
    return true;
  }
}
