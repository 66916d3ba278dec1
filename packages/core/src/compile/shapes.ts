import { isReverse, type Axis } from '../expr/step.js';

/**
 * What is known of a stream of nodes before it runs. `single`: one node at most. `flat`: in document
 * order, and none inside another. `ordered`: in document order. `reversed`: in the opposite order.
 * `distinct`: in any order. `repeating`: a node may come twice.
 */
export type Shape = 'single' | 'flat' | 'ordered' | 'reversed' | 'distinct' | 'repeating';

/** Whether a stream of this shape is in document order. */
export function isOrdered(shape: Shape): boolean {
  return shape === 'single' || shape === 'flat' || shape === 'ordered';
}

/** Whether the nodes that an axis finds from different nodes are different. */
export function isDisjoint(axis: Axis): boolean {
  return axis === 'child' || axis === 'attribute' || axis === 'namespace' || axis === 'self';
}

/** The shape of a stream after a step. `picks` says that it keeps one node for each context. */
export function shapeAfter(shape: Shape, axis: Axis, picks = false): Shape {
  if (axis === 'self' || shape === 'repeating') return shape;
  if (shape === 'single') {
    if (picks || axis === 'parent') return 'single';
    if (isReverse(axis)) return 'reversed';
    return isDisjoint(axis) || axis === 'following-sibling' ? 'flat' : 'ordered';
  }
  if (axis === 'child') return shape === 'flat' ? 'flat' : 'distinct';
  if (isDisjoint(axis)) return isOrdered(shape) ? 'flat' : 'distinct';
  return shape === 'flat' && axis.startsWith('descendant') ? 'ordered' : 'repeating';
}
