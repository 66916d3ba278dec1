// A stream copies its open elements from one window to the next, and needs the heap for that.
import { heapError } from './heap-budget.js';
import { IntegerStack } from './integer-stack.js';
import type { ReaderState } from './state.js';

/** What a stream's open element weighs against the heap. */
const WEIGHT_OF_LEVEL = 4;

/** Up to this depth, the open elements are not worth counting. */
const FREE_DEPTH = 10_000;

/** Refuses a stream at the first element that is nested too deep. It is good until the rows are replaced. */
export class DepthLimit {
  readonly #state: ReaderState;
  /** The first row that has not been looked at, and the elements around the one before it. */
  #next = 1;
  readonly #ancestors = new IntegerStack();

  constructor(state: ReaderState) {
    this.#state = state;
  }

  #allows(depth: number): boolean {
    return depth <= FREE_DEPTH || this.#state.names.hasRoomFor(depth * WEIGHT_OF_LEVEL);
  }

  /** Looks at the new rows. If it throws, the rows end before the element that is too deep. */
  check(): void {
    const { rows } = this.#state;
    if (this.#allows(rows.size)) return;
    const ancestors = this.#ancestors;
    for (; this.#next < rows.size; this.#next++) {
      const row = this.#next;
      if (rows.nameOf(row).type !== 'element') continue;
      while (ancestors.length > 0 && !rows.isOpen(ancestors.top) && rows.end[ancestors.top] <= row)
        ancestors.pop();
      if (!this.#allows(ancestors.length + 1)) this.#refuse(row);
      ancestors.push(row);
    }
  }

  #refuse(row: number): never {
    const state = this.#state;
    const { rows } = state;
    const ancestors = this.#ancestors;
    state.open = ancestors.top;
    while (ancestors.length > 0)
      rows.open(ancestors.pop(), ancestors.length > 0 ? ancestors.top : 0);
    state.sizeAtEndTag = rows.size = row;
    state.document.position = rows.start[row];
    throw heapError('the elements of the stream nest too deep', rows.placeOf(row));
  }
}
