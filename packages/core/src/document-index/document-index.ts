import { toDefaultNavigator } from '../api/default-navigator.js';
import { NodeInIndex } from '../compile/index-paths.js';
import type { Navigator } from '../model/navigator.js';
import { requireNode, whileOpen } from '../model/node-arguments.js';
import type { IndexedNode } from '../runtime/index-interface.js';
import { readTree } from './read-tree.js';
import { TreeIndex } from './tree-index.js';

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
  const index = new TreeIndex(
    whileOpen(source, [node], () => readTree(source.getDocumentNode(node), source)),
    source,
  );
  const at = (other: N): IndexedNode<N> => new NodeInIndex(index, index.idOf(other));
  return Object.assign(at(node), { size: index.size, at }) as DocumentIndex<N, Root>;
}
