// An index answers every query from its columns alone. Its other tables only make queries faster, so
// each is built once the work done without it has cost as much as building it would, and only if there
// is room and time. They are typed arrays, which hold nothing on the heap for each node.
import { XPathLimitError } from '../errors.js';
import { tick, timeLeft, withTimeLimit } from '../model/clock.js';

/** When tables are built. Tests use `always` and `never`, to hold both ways of answering equal. */
export type TablePolicy = 'when-due' | 'always' | 'never';

let policy: TablePolicy = 'when-due';

/** Does some work, in which the indexes that are made follow a policy for good. */
export function withTablePolicy<T>(wanted: TablePolicy, work: () => T): T {
  const outer = policy;
  policy = wanted;
  try {
    return work();
  } finally {
    policy = outer;
  }
}

/** All tables of an index together hold no more numbers than this for each row, beyond a base. */
const ROOM_PER_ROW = 16;
const BASE_ROOM = 1 << 18;

/** Building may take this share of the time that a query has left, so that it can still scan. */
const SHARE_OF_TIME = 0.25;

/** Reports visited rows to the clock. */
export function tickRows(rows: number): void {
  tick(rows >> 8);
}

/** The room that the tables of one index share. */
export class Tables {
  /** How many more numbers the tables may hold. */
  room: number;
  readonly #policy = policy;

  constructor(size: number) {
    this.room = BASE_ROOM + ROOM_PER_ROW * size;
  }

  /** A list of zeros for a table that is being built. Throws if there is no room or time for it. */
  allocate(length: number): Int32Array {
    if (length > this.room) throw new RangeError('the index has no room for another table');
    this.room -= length;
    tickRows(length);
    return new Int32Array(length);
  }

  /** Gives back the room of a list that was needed only while building. */
  release(list: Int32Array): void {
    this.room += list.length;
  }

  /** A table whose building costs as much as visiting `cost` rows. */
  onDemand<T>(cost: number, build: () => T): TableOnDemand<T> {
    const costs = { 'when-due': cost, always: -1, never: Infinity };
    return new TableOnDemand(this, costs[this.#policy], build);
  }
}

/** A table that may not exist. Whoever uses it must also be able to scan. */
export class TableOnDemand<T> {
  /** The table, if it has been built. */
  value: T | undefined = undefined;
  readonly #tables: Tables;
  readonly #build: () => T;
  #cost: number;
  #paid = 0;

  constructor(tables: Tables, cost: number, build: () => T) {
    this.#tables = tables;
    this.#cost = cost;
    this.#build = build;
  }

  /** The table, if it has been built or has now become worth it. */
  ifDue(): T | undefined {
    return this.value ?? (this.#paid > this.#cost ? this.#tryToBuild() : undefined);
  }

  /** Notes rows that were visited for want of the table, and reports them to the clock. */
  spend(rows: number): void {
    this.#paid += rows;
    tickRows(rows);
  }

  #tryToBuild(): T | undefined {
    const { room } = this.#tables;
    const allowedMs = Math.max(SHARE_OF_TIME * timeLeft(), 0);
    try {
      this.value = withTimeLimit(allowedMs, this.#build);
    } catch (error) {
      if (!(error instanceof XPathLimitError || error instanceof RangeError)) throw error;
      // A query must not fail for a table's sake. It scans, and the next attempt waits twice as long.
      this.#tables.room = room;
      this.#cost = 2 * this.#paid + 1;
    }
    return this.value;
  }
}
