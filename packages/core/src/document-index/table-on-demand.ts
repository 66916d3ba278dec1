/**
 * A table that is built only once the work done without it has cost as much as building it would.
 * So a query that runs once never pays for a table that it could do without, and many queries lose
 * at most half of their first gains.
 */
export class TableOnDemand<T> {
  /** The table, once it is built. */
  value: T | undefined = undefined;
  readonly #build: () => T;
  #remainingCost: number;

  /** `cost` is that of building, in rows visited. */
  constructor(cost: number, build: () => T) {
    this.#remainingCost = cost;
    this.#build = build;
  }

  /** The table, if it has been built or has now become worth it. */
  ifDue(): T | undefined {
    return this.#remainingCost < 0 ? this.force() : this.value;
  }

  /** The table, whatever it costs. */
  force(): T {
    if (this.value === undefined) this.value = this.#build();
    return this.value;
  }

  /** Notes rows that were visited for want of the table. */
  spend(rows: number): void {
    this.#remainingCost -= rows;
  }
}
