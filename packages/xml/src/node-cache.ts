import { TreeBudget } from '@anyxpath/navigator-parts/memory/tree-budget';
import { SparseArray } from '@anyxpath/reader/sparse-array';
import type { CompactIndex } from './compact-index.js';
import { XmlNode } from './xml-node.js';

/** A longer array would be given fresh memory of its own, which costs far more than making its nodes. */
const NODES_PER_BATCH = 4096;

/** The heap that a node takes, with its places here and in the lists of a query. */
const BYTES_PER_NODE = 64;

/** So few nodes fit any heap. */
const FEW_NODES = 1 << 16;

/** Makes the nodes of one index when they are first asked for, and keeps each so that it stays the same object. */
export class NodeCache {
  readonly #index: CompactIndex;
  readonly #byRow = new SparseArray<XmlNode>();
  /** The new nodes of the last list. They are put in their places only when another node is asked for. */
  #unplaced: XmlNode[][] | undefined;
  #count = 0;

  constructor(index: CompactIndex) {
    this.#index = index;
  }

  nodeOf(row: number): XmlNode {
    if (this.#unplaced) this.#place(this.#unplaced);
    let node = this.#byRow.get(row);
    if (node === undefined) {
      if (this.#count % NODES_PER_BATCH === 0) this.#requireRoomFor(1);
      this.#byRow.set(row, (node = this.#create(row)));
    }
    return node;
  }

  /** The nodes of some distinct rows, in the same list. */
  nodesOf(rows: number[]): XmlNode[] {
    if (this.#unplaced) this.#place(this.#unplaced);
    if (this.#count + rows.length > FEW_NODES) this.#requireRoomFor(this.#countNew(rows));
    const nodes = rows as unknown[];
    let batch: XmlNode[] | undefined;
    for (let i = 0; i < rows.length; i++) {
      let node = this.#byRow.get(rows[i]);
      if (node === undefined) {
        if (!batch || batch.length === NODES_PER_BATCH) (this.#unplaced ??= []).push((batch = []));
        batch.push((node = this.#create(rows[i])));
      }
      nodes[i] = node;
    }
    return nodes as XmlNode[];
  }

  #create(row: number): XmlNode {
    this.#count++;
    return new XmlNode(this.#index, row);
  }

  #countNew(rows: readonly number[]): number {
    let count = 0;
    for (let i = 0; i < rows.length; i++) if (this.#byRow.get(rows[i]) === undefined) count++;
    return count;
  }

  /** Throws if so many more nodes would overflow the heap, which would end the process. */
  #requireRoomFor(more: number): void {
    if (more === 0 || this.#count + more <= FEW_NODES) return;
    const budget = new TreeBudget(0, 'ask for texts or a count instead of nodes, or use streamXml');
    budget.requireRoomFor((this.#count + more) * BYTES_PER_NODE + this.#byRow.bytes);
  }

  #place(batches: XmlNode[][]): void {
    this.#unplaced = undefined;
    for (let batch; (batch = batches.pop());)
      for (let i = 0; i < batch.length; i++) this.#byRow.set(XmlNode.rowOf(batch[i]), batch[i]);
  }
}
