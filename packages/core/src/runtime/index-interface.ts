import type { CompleteNavigator } from '../model/complete-navigator.js';
import type { Order } from '../model/document-order.js';
import type { NodeFilter, Scanner, Visit } from '../model/navigator.js';
import type { Atom } from '../model/values/comparisons.js';
import type { Run, Sink } from './run.js';

/** What the evaluator needs of an index: a second tree, whose nodes are numbers. */
export interface Index<N> {
  readonly navigator: CompleteNavigator<number>;
  readonly order: Order<number>;
  idOf(node: N): number;
  nodeOf(id: number): N;
  /** The caller's nodes for a list of numbers, which is used up. */
  nodesOf(ids: number[]): N[];
  createLookup(key: LookupKey): Lookup;
  /** The compiler's `IndexPaths`. */
  readonly fastPaths: unknown;
  /** The nodes that pass a node test. */
  select(filter: NodeFilter): RowSelection;
  /** The number past those of a node's subtree. */
  readonly end: Int32Array;
  /** An index into the table of names, for each node. */
  readonly name: Uint16Array | Int32Array;
  /** The number of nodes, without namespace nodes, whose numbers come later. */
  readonly size: number;
  /** The parent of each node; -1 for a root. */
  readonly parent: Int32Array;
  /** What each program has compiled for this index. It is kept here, so that it dies with the index. */
  readonly compiled: WeakMap<object, unknown>;
}

/** The nodes of an index that pass one node test. Ranges run from `from` up to, but not including, `to`. */
export interface RowSelection {
  /** For each name, 1 if it passes. */
  readonly accepts: Uint8Array;
  countBetween(from: number, to: number): number;
  listBetween(from: number, to: number): number[];
  visitBetween<S>(from: number, to: number, visit: Visit<number, S>, state: S): boolean;
}

/** What the nodes of a step are looked up by: the value of a node `depth` levels below each. */
export interface LookupKey {
  readonly axis: 'child' | 'descendant';
  readonly filter: NodeFilter;
  readonly depth: number;
  readonly keyFilter: NodeFilter;
  readonly asNumbers: boolean;
  /** The walk for as long as there is no table, if it is not the step's usual one. */
  readonly scan?: Scanner<number>;
}

/** Visits those nodes of a step from `node` whose key has a value. */
export type Lookup = (node: number, value: Atom, visit: Sink<number>, run: Run<number>) => boolean;

/** A context node that is to be read through an index. */
export interface IndexedNode<N> {
  /** The tree's own node. */
  readonly node: N;
}

/** An {@link IndexedNode}, with what the evaluator needs of it. */
export class NodeInIndex<N> implements IndexedNode<N> {
  readonly index: Index<N>;
  readonly id: number;
  readonly node: N;

  constructor(index: Index<N>, id: number) {
    this.index = index;
    this.id = id;
    this.node = index.nodeOf(id);
  }

  /** The number of this node, or of another in the same index. */
  idOf(node: N): number {
    return node === this.node ? this.id : this.index.idOf(node);
  }
}
