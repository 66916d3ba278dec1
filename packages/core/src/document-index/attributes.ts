import type { BaseIndex } from './base-index.js';
import { NONE } from './columns.js';

/** The nodes of a selection, as the attributes of elements. */
export class Attributes {
  readonly #index: BaseIndex<unknown>;
  readonly #accepts: Uint8Array;

  constructor(index: BaseIndex<unknown>, accepts: Uint8Array) {
    this.#index = index;
    this.#accepts = accepts;
  }

  /** The first of an element's, or `NONE`. */
  first(element: number): number {
    return this.next(element, element);
  }

  /** The one of an element's that follows another, or `NONE`. */
  next(element: number, previous: number): number {
    const { name, end, links } = this.#index;
    for (let row = previous + 1, past = end[element]; row < past; row++) {
      if (links.contentNames[name[row]] === 1) break;
      if (this.#accepts[name[row]] === 1) return row;
    }
    return NONE;
  }
}
