// Reading a list of children again costs its length, too much for `following-sibling::a[1]` from
// each of them. So a list that comes from long arrays is checked in two parts: its outline (keys,
// values and the arrays' lengths) once in an evaluation, and each item only when a move passes it.
import { isFresh, now } from './freshness.js';

/** Arrays up to this long are cheap to read again. */
export const SHORT_LIST = 64;

/** All that a container holds but the items of its long arrays, or nothing if that would not show every change. */
function outlineOf(container: object): unknown[] | undefined {
  if (Array.isArray(container)) return [container.length];
  if (Symbol.iterator in container) return undefined;
  const outline: unknown[] = [];
  for (const [key, value] of Object.entries(container) as [string, unknown][]) {
    outline.push(key, value);
    if (Array.isArray(value))
      outline.push(value.length, ...(value.length > SHORT_LIST ? [] : (value as unknown[])));
    else if (typeof value === 'object' && value !== null && Symbol.iterator in value)
      return undefined;
  }
  return outline;
}

/** The items of long arrays that a list of children was made from. */
export class LongList {
  readonly #container: object;
  readonly #outline: unknown[] | undefined;
  readonly #arrays: (readonly unknown[])[] = [];
  readonly #indexes: number[] = [];
  readonly #items: unknown[] = [];
  /** For each child, how many items had been read when it was complete. */
  readonly #itemCounts: number[];
  #checkedAt = -1;

  constructor(container: object, childrenSoFar: number) {
    this.#container = container;
    this.#outline = outlineOf(container);
    this.#itemCounts = new Array<number>(childrenSoFar).fill(0);
  }

  addItem(array: readonly unknown[], index: number): void {
    this.#arrays.push(array);
    this.#indexes.push(index);
    this.#items.push(array[index]);
  }

  addChild(): void {
    this.#itemCounts.push(this.#items.length);
  }

  /** Whether the items behind a child, and all up to its two neighbours, are as they were. */
  holdsAround(child: number): boolean {
    if (!this.#holdsOutline()) return false;
    const counts = this.#itemCounts;
    const start = child > 0 ? Math.max(counts[child - 1] - 1, 0) : 0;
    const end = child + 1 < counts.length ? counts[child + 1] : this.#items.length;
    for (let i = start; i < end; i++)
      if (!Object.is(this.#arrays[i][this.#indexes[i]], this.#items[i])) return false;
    return true;
  }

  #holdsOutline(): boolean {
    if (isFresh(this.#checkedAt)) return true;
    const before = this.#outline;
    const after = before && outlineOf(this.#container);
    if (
      !after ||
      after.length !== before.length ||
      after.some((part, i) => !Object.is(part, before[i]))
    )
      return false;
    this.#checkedAt = now();
    return true;
  }
}
