import { toDefaultNavigator, type DefaultNavigator } from '../../api/default-navigator.js';
import { XPathTypeError } from '../../errors.js';
import type { Navigator } from '../../model/navigator.js';
import { requireNode, whileOpen } from '../../model/node-arguments.js';
import { SnapshotNode, type IndexedNode, type Snapshot } from '../../runtime/snapshot.js';
import { IndexNavigator } from './index-navigator.js';
import { IndexOrder } from './index-order.js';
import { NodeTable } from './node-table.js';
import { ValueTables } from './value-tables.js';

/** A read-only snapshot of a tree. As a context argument, it stands for the node it was made from. */
export interface DocumentIndex<N, Root = N> extends IndexedNode<N> {
  /** The node that the index was made from. */
  readonly node: Root extends N ? Root : N;
  /** The number of nodes, attributes included. */
  readonly size: number;
  /** Another node of the tree, as a context argument that is read through the index. */
  at<T extends N>(node: T): IndexedNode<N> & { readonly node: T };
}

/**
 * Takes a snapshot of the whole tree of `root`, on which queries run many times faster. They give
 * the tree's own nodes, but do not see later changes to it.
 */
export function indexDocument<N, Root = N>(
  root: Root,
  navigator: Navigator<N>,
): DocumentIndex<N, Root> {
  const source = toDefaultNavigator(navigator);
  const node = requireNode(source, root, 'the root of an index');
  const table = whileOpen(
    source,
    [node],
    () => new NodeTable(source.getDocumentNode(node), source),
  );
  const snapshot = new TableSnapshot(table, source);
  const at = (other: N): IndexedNode<N> => new SnapshotNode(snapshot, snapshot.idOf(other));
  return Object.assign(at(node), { size: table.size, at }) as DocumentIndex<N, Root>;
}

class TableSnapshot<N> implements Snapshot<N> {
  readonly navigator: IndexNavigator<N>;
  readonly order: IndexOrder;
  readonly createLookup: Snapshot<N>['createLookup'];
  readonly #table: NodeTable<N>;
  readonly #source: DefaultNavigator<N>;
  readonly #ids = new Map<N, number>();

  constructor(table: NodeTable<N>, source: DefaultNavigator<N>) {
    this.#table = table;
    this.#source = source;
    this.navigator = new IndexNavigator(table, source, (node) => this.#find(node));
    this.order = new IndexOrder(table);
    const values = new ValueTables(table, this.navigator as IndexNavigator<unknown>);
    this.createLookup = (key) => values.createLookup(key);
  }

  #find(node: N): number | undefined {
    const { nodes, firstElement } = this.#table;
    // The root, or its element, is asked for at once, which should not cost a table of all nodes.
    if (node === nodes[0]) return 0;
    if (node === nodes[firstElement[0]]) return firstElement[0];
    for (let id = this.#ids.size; id < nodes.length; id++) this.#ids.set(nodes[id], id);
    return this.#ids.get(node);
  }

  idOf(value: N): number {
    let id = this.#find(value);
    if (id !== undefined) return id;
    const source = this.#source;
    const node = requireNode(source, value, 'a node of an index');
    const owner = source.isNamespace(node) ? this.#find(source.getParentNode(node)!) : undefined;
    if (owner !== undefined)
      whileOpen(source, [this.nodeOf(0)], () => this.navigator.getNamespaces(owner));
    id = this.#find(node);
    if (id !== undefined) return id;
    throw new XPathTypeError(
      'NOT_INDEXED',
      'the node is not in the index: it is of another tree, or newer',
    );
  }

  nodeOf(id: number): N {
    return this.#table.nodes[id];
  }

  nodesOf(ids: readonly number[]): N[] {
    const { nodes } = this.#table;
    return ids.map((id) => nodes[id]);
  }
}
