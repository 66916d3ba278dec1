import type { Axis } from '../syntax/step.js';
import type { CompleteNavigator } from './complete-navigator.js';
import { isAttached, lastInOrder, nextInOrder, previousInOrder, type Move } from './cursors.js';
import type { Cursor } from './navigator.js';

/** Finds the first node, from `start` onwards, that passes a test. */
export type Seek<N, S> = (start: N | null, state: S) => N | null;

/** Makes the search that repeats `move` until `accept` holds. */
export type Seeker<N, S> = (move: Move<N>, accept: (node: N, state: S) => boolean) => Seek<N, S>;

/** Visits the nodes of an axis in axis order, until `visit` returns true. */
export type Walk<N, S> = (node: N, visit: (node: N, state: S) => boolean, state: S) => boolean;

/** The search that keeps no memory. */
export function seek<N, S>(move: Move<N>, accept: (node: N, state: S) => boolean): Seek<N, S> {
  return (node, state) => {
    while (node !== null && !accept(node, state)) node = move(node);
    return node;
  };
}

/** XPath 1.0 §2.2: makes the walk over the nodes of an axis that `accept` lets through. */
export function walkAxis<N, S>(
  navigator: CompleteNavigator<N>,
  cursor: Cursor<N>,
  axis: Axis,
  accept: (node: N, state: S) => boolean,
  seeker: Seeker<N, S> = seek,
): Walk<N, S> {
  const parent: Move<N> = (node) => navigator.getParentNode(node);
  const next: Move<N> = (node) => cursor.getNextSibling(node);
  const chain = (first: (node: N, state: S) => N | null, move: Move<N>): Walk<N, S> => {
    const find = seeker(move, accept);
    return (node, visit, state) => {
      for (let at = first(node, state); (at = find(at, state)) !== null; at = move(at)) {
        if (visit(at, state)) return true;
      }
      return false;
    };
  };
  const siblings = (move: Move<N>): Walk<N, S> =>
    chain((node) => (isAttached(navigator, node) ? null : move(node)), move);

  switch (axis) {
    case 'self':
      return (node, visit, state) => accept(node, state) && visit(node, state);
    case 'parent':
      return (node, visit, state) => {
        const at = navigator.getParentNode(node);
        return at !== null && accept(at, state) && visit(at, state);
      };
    case 'child':
      return chain((node) => cursor.getFirstChild(node), next);
    case 'ancestor':
      return chain(parent, parent);
    case 'ancestor-or-self':
      return chain((node) => node, parent);
    case 'following-sibling':
      return siblings(next);
    case 'preceding-sibling':
      return siblings((node) => cursor.getPreviousSibling(node));
    case 'attribute':
    case 'namespace':
      return (node, visit, state) => {
        if (navigator.getNodeType(node) !== 'element') return false;
        const nodes =
          axis === 'attribute' ? navigator.getAttributes(node) : navigator.getNamespaces(node);
        for (let i = 0; i < nodes.length; i++)
          if (accept(nodes[i], state) && visit(nodes[i], state)) return true;
        return false;
      };
    case 'descendant':
    case 'descendant-or-self':
      return (node, visit, state) => {
        let at = axis === 'descendant' ? cursor.getFirstChild(node) : node;
        for (; at !== null; at = nextInOrder(cursor, at, node)) {
          if (accept(at, state) && visit(at, state)) return true;
        }
        return false;
      };
    case 'following': {
      const onwards: Move<N> = (node) => nextInOrder(cursor, node, null);
      const findExit = seeker(parent, (node) => next(node) !== null);
      return chain((node, state) => {
        if (isAttached(navigator, node)) return onwards(parent(node) ?? node);
        const exit = findExit(node, state);
        return exit === null ? null : next(exit);
      }, onwards);
    }
    case 'preceding': {
      const back: Move<N> = (node) => previousInOrder(cursor, node);
      const find = seeker(back, accept);
      const findAbove = seeker(parent, accept);
      return (node, visit, state) => {
        const start = isAttached(navigator, node) ? parent(node) : node;
        if (start === null) return false;
        // Going backwards meets the ancestors too, nearest first; they are not on the axis.
        let ancestor = findAbove(parent(start), state);
        for (let at = back(start); (at = find(at, state)) !== null; at = back(at)) {
          if (at === ancestor) ancestor = findAbove(parent(at), state);
          else if (visit(at, state)) return true;
        }
        return false;
      };
    }
  }
}

/**
 * Makes the walk over an axis from its far end, for the axes whose far end is quick to find. The
 * sibling axes end at the context node, which `cursor` might pass over, so they do not use it.
 */
export function walkAxisBackwards<N, S>(
  navigator: CompleteNavigator<N>,
  cursor: Cursor<N>,
  axis: Axis,
  accept: (node: N, state: S) => boolean,
): Walk<N, S> | undefined {
  const towards =
    (farEnd: Move<N>, move: Move<N>): Walk<N, S> =>
    (node, visit, state) => {
      for (let at = farEnd(node); at !== null && at !== node; at = move(at)) {
        if (accept(at, state) && visit(at, state)) return true;
      }
      return false;
    };
  const ofParent =
    (end: Move<N>): Move<N> =>
    (node) => {
      const parent = isAttached(navigator, node) ? null : navigator.getParentNode(node);
      return parent === null ? null : end(parent);
    };
  const mover = axis.endsWith('sibling') ? navigator : cursor;
  const last: Move<N> = (node) => mover.getLastChild(node);
  const previous: Move<N> = (node) => mover.getPreviousSibling(node);
  switch (axis) {
    case 'child':
      return towards(last, previous);
    case 'descendant':
      return towards(
        (node) => lastInOrder(cursor, node),
        (node) => previousInOrder(cursor, node),
      );
    case 'following-sibling':
      return towards(ofParent(last), previous);
    case 'preceding-sibling':
      return towards(
        ofParent((node) => mover.getFirstChild(node)),
        (node) => mover.getNextSibling(node),
      );
    default:
      return undefined;
  }
}
