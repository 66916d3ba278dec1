import { toDefaultNavigator } from '../api/default-navigator.js';
import { DocumentOrder } from '../model/document-order.js';
import type { Navigator } from '../model/navigator.js';
import { requireNode, requireNodes, whileOpen } from '../model/node-arguments.js';

/** Negative if `a` comes before `b` in document order, positive if after, and zero for one node. */
export function compareDocumentOrder<N>(a: N, b: N, navigator: Navigator<N>): number {
  const source = toDefaultNavigator(navigator);
  const nodes = [a, b].map((node) => requireNode(source, node, 'each of the two'));
  return whileOpen(source, nodes, () =>
    Math.sign(new DocumentOrder(source).compare(nodes[0], nodes[1])),
  );
}

/** The nodes of all the lists, in document order and without repeats. */
export function union<N, T extends N = N>(
  lists: Iterable<Iterable<T>>,
  navigator: Navigator<N>,
): T[] {
  const source = toDefaultNavigator(navigator);
  const nodes = [...lists]
    .filter((list) => !Array.isArray(list) || list.length > 0)
    .flatMap((list) => requireNodes(source, list, 'each item of a union'));
  return whileOpen(source, nodes, () => new DocumentOrder(source).sort(nodes)) as T[];
}
