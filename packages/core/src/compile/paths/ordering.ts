import { isReverse, type Axis } from '../../syntax/step.js';

/**
 * What is known of a stream of nodes before it runs. `single`: one node at most. `flat`: in document
 * order, and none inside another. `ordered`: in document order. `reversed`: in the opposite order.
 * `distinct`: in any order. `repeating`: a node may come twice.
 */
export type Ordering = 'single' | 'flat' | 'ordered' | 'reversed' | 'distinct' | 'repeating';

/** Whether a stream of this ordering is in document order. */
export function isOrdered(ordering: Ordering): boolean {
  return ordering === 'single' || ordering === 'flat' || ordering === 'ordered';
}

/** Whether the nodes that an axis finds from different nodes are different. */
export function isDisjoint(axis: Axis): boolean {
  return axis === 'child' || axis === 'attribute' || axis === 'namespace' || axis === 'self';
}

/** The ordering of a stream after a step. `picks` says that it keeps one node for each context. */
export function orderingAfter(ordering: Ordering, axis: Axis, picks = false): Ordering {
  if (axis === 'self' || ordering === 'repeating') return ordering;
  if (ordering === 'single') {
    if (picks || axis === 'parent') return 'single';
    if (isReverse(axis)) return 'reversed';
    return isDisjoint(axis) || axis === 'following-sibling' ? 'flat' : 'ordered';
  }
  if (axis === 'child') return ordering === 'flat' ? 'flat' : 'distinct';
  if (isDisjoint(axis)) return isOrdered(ordering) ? 'flat' : 'distinct';
  return ordering === 'flat' && axis.startsWith('descendant') ? 'ordered' : 'repeating';
}
