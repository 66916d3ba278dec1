import type { Order } from '../model/document-order.js';
import type { BaseIndex } from './base-index.js';

/** Document order in an index, which is the order of its rows. */
export class IndexOrder implements Order<number> {
  readonly #index: BaseIndex<unknown>;

  constructor(index: BaseIndex<unknown>) {
    this.#index = index;
  }

  /** A namespace node stands between its element and the next row. */
  #rank(id: number): number {
    return id < this.#index.size ? id : this.#index.parent[id] + 0.5;
  }

  compare(a: number, b: number): number {
    return this.#rank(a) - this.#rank(b) || a - b;
  }

  /** Most lists are in order already, but for repeats. */
  #sorted(ids: readonly number[]): ArrayLike<number> {
    if (this.#index.namespaceUris.length > 0) return [...ids].sort((a, b) => this.compare(a, b));
    for (let i = 1; i < ids.length; i++) if (ids[i] < ids[i - 1]) return new Int32Array(ids).sort();
    return ids;
  }

  sort(ids: readonly number[]): number[] {
    const sorted = this.#sorted(ids);
    const distinct: number[] = [];
    for (let i = 0; i < sorted.length; i++)
      if (i === 0 || sorted[i] !== sorted[i - 1]) distinct.push(sorted[i]);
    return distinct;
  }

  contains(ancestor: number, id: number): boolean {
    const rank = this.#rank(id);
    return ancestor < rank && rank < this.#index.end[ancestor];
  }

  rootOf(id: number): number {
    return this.#index.rootOf(id);
  }
}
