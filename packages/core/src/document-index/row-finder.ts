import { tick } from '../model/clock.js';
import type { TableOnDemand, Tables } from './tables.js';

/** Entering a node in a `Map` costs about as much as comparing this many. */
const COST_OF_AN_ENTRY = 32;

/**
 * Finds the row of a caller's node. An object has no hash that a typed array could hold, so this alone
 * among the tables is a `Map`. It is a small part of the tree's own memory, and a loop over nodes in
 * document order needs none, since each search goes on from the last row found.
 */
export class RowFinder<N> {
  readonly #nodes: readonly N[];
  readonly #rows: TableOnDemand<Map<N, number>>;
  #last = 0;

  /** The list of nodes may grow. */
  constructor(nodes: readonly N[], tables: Tables) {
    this.#nodes = nodes;
    this.#rows = tables.onDemand(COST_OF_AN_ENTRY * nodes.length, () => {
      const rows = new Map<N, number>();
      for (let row = 0; row < nodes.length; row++) {
        tick();
        rows.set(nodes[row], row);
      }
      return rows;
    });
  }

  find(node: N): number | undefined {
    const nodes = this.#nodes;
    // The root is asked for in nearly every call.
    if (node === nodes[0]) return 0;
    const rows = this.#rows.ifDue();
    if (rows) {
      for (let row = rows.size; row < nodes.length; row++) rows.set(nodes[row], row);
      return rows.get(node);
    }
    const last = this.#last;
    const onwards = nodes.indexOf(node, last);
    const row = onwards < 0 ? nodes.lastIndexOf(node, last) : onwards;
    this.#rows.spend(onwards < 0 ? nodes.length - Math.max(row, 0) : onwards - last);
    return row < 0 ? undefined : (this.#last = row);
  }
}
