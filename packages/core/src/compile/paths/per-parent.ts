import type { Stage } from './predicates.js';

/** The nodes of a list that share a parent. */
interface Group<N> {
  readonly parent: N;
  readonly nodes: N[];
}

/**
 * Applies predicates to each group of siblings in a list in document order, as `//a[2]` needs. A group
 * is complete once the list has left its parent, so few groups are held at a time.
 */
export function perParent<N>(filter: Stage<N>): Stage<N> {
  return (nodes, run) => {
    const kept: N[] = [];
    /** The groups whose parents contain the node in hand, outermost first. */
    const open: Group<N>[] = [];
    /** The groups not yet filtered, in the order in which they start. */
    const waiting: Group<N>[] = [];
    let mayInterleave = false;
    const filterWaiting = (): void => {
      mayInterleave ||= waiting.length > 1;
      for (const group of waiting) for (const node of filter(group.nodes, run)) kept.push(node);
      waiting.length = 0;
    };
    for (const node of nodes) {
      const parent = run.navigator.getParentNode(node)!;
      let group = open.at(-1);
      while (group && group.parent !== parent && !run.order.contains(group.parent, node)) {
        open.pop();
        group = open.at(-1);
      }
      if (!group) filterWaiting();
      if (group?.parent === parent) group.nodes.push(node);
      else {
        group = { parent, nodes: [node] };
        open.push(group);
        waiting.push(group);
      }
    }
    filterWaiting();
    return mayInterleave ? run.sort(kept) : kept;
  };
}
