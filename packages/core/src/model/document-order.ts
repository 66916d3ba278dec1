import type { CompleteNavigator } from './complete-navigator.js';
import { isAttached } from './cursors.js';

// To sort `//a | //b` on a live tree, two nodes are lifted to their ancestors that are siblings, and
// those are compared. Only the nodes asked about, and their ancestors, are ever noted.

/** The nodes that a walk has met. */
export interface NodeSet<N> {
  has(node: N): boolean;
  add(node: N): void;
}

/** What the evaluator asks about the places of nodes. */
export interface Order<N> {
  /** Negative if `a` comes first in document order, positive if `b` does, else zero. */
  compare(a: N, b: N): number;
  /** The nodes in document order, without repeats. */
  sort(nodes: readonly N[]): N[];
  /** Whether `ancestor` is above `node`. */
  contains(ancestor: N, node: N): boolean;
  rootOf(node: N): N;
  /** Makes an empty set, if the nodes can be kept in less room than a `Set` takes. */
  createSet?(): NodeSet<N>;
}

/** A node's place in its tree. */
class Place<N> {
  readonly depth: number;
  readonly root: N;
  /** A skew-binary jump pointer, by which any ancestor is a logarithmic number of moves away. */
  readonly jump: Place<N>;
  hasRankedChildren = false;

  constructor(
    readonly node: N,
    readonly parent: Place<N> | undefined,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.root = parent ? parent.root : node;
    this.jump =
      parent && parent.depth - parent.jump.depth === parent.jump.depth - parent.jump.jump.depth
        ? parent.jump.jump
        : (parent ?? this);
  }
}

function lift<N>(place: Place<N>, depth: number): Place<N> {
  while (place.depth > depth) place = place.jump.depth < depth ? place.parent! : place.jump;
  return place;
}

/** Within this many moves, following links is cheaper than building a table. */
const NEARBY = 16;

// The order of separate trees is arbitrary, but must not change from one call to the next.
const treeRanks = new WeakMap<object, number>();
let treeCount = 0;

/** Document order on a live tree, worked out only around the nodes asked about. */
export class DocumentOrder<N> implements Order<N> {
  readonly #navigator: CompleteNavigator<N>;
  readonly #places = new Map<N, Place<N>>();
  readonly #ranks = new Map<N, number>();

  constructor(navigator: CompleteNavigator<N>) {
    this.#navigator = navigator;
  }

  compare(a: N, b: N): number {
    return this.#comparePlaces(this.#place(a), this.#place(b));
  }

  sort(nodes: readonly N[]): N[] {
    // Array.prototype.sort merges runs, so a union of ordered operands takes linear time.
    const places = nodes.map((node) => this.#place(node)).sort((a, b) => this.#comparePlaces(a, b));
    return places.filter((place, i) => i === 0 || place !== places[i - 1]).map(({ node }) => node);
  }

  contains(ancestor: N, node: N): boolean {
    const navigator = this.#navigator;
    // On the way up from a node outside, the parent of `ancestor` usually comes soon.
    const outside = navigator.getParentNode(ancestor);
    let at: N | null = node;
    for (let moves = 0; moves < NEARBY; moves++) {
      at = navigator.getParentNode(at);
      if (at === ancestor) return true;
      if (at === null || at === outside) return false;
    }
    const above = this.#place(ancestor);
    return lift(this.#place(at), above.depth) === above;
  }

  rootOf(node: N): N {
    return this.#navigator.getDocumentNode(this.#place(node).root);
  }

  #place(node: N): Place<N> {
    let place = this.#places.get(node);
    if (place) return place;
    const unplaced = [node];
    for (let at: N | null = node; (at = this.#navigator.getParentNode(at)) !== null;) {
      if ((place = this.#places.get(at))) break;
      unplaced.push(at);
    }
    for (const at of unplaced.reverse()) this.#places.set(at, (place = new Place(at, place)));
    return place!;
  }

  #comparePlaces(first: Place<N>, second: Place<N>): number {
    let a = lift(first, second.depth);
    let b = lift(second, first.depth);
    if (a === b) return first.depth - second.depth;
    if (a.root !== b.root) return this.#treeRank(a.root) - this.#treeRank(b.root);
    while (a.parent !== b.parent) {
      const canJump = a.jump !== b.jump;
      a = canJump ? a.jump : a.parent!;
      b = canJump ? b.jump : b.parent!;
    }
    return this.#compareSiblings(a.node, b.node, a.parent!);
  }

  #compareSiblings(a: N, b: N, parent: Place<N>): number {
    const navigator = this.#navigator;
    const ranks = this.#ranks;
    if (!ranks.has(a) || !ranks.has(b)) {
      const [isAttachedA, isAttachedB] = [isAttached(navigator, a), isAttached(navigator, b)];
      if (isAttachedA !== isAttachedB) return isAttachedA ? -1 : 1;
      if (isAttachedA) {
        // §5: namespace nodes come before attributes, and both before the children.
        const hasNamespace = navigator.isNamespace(a) || navigator.isNamespace(b);
        const namespaces = hasNamespace ? navigator.getNamespaces(parent.node) : [];
        const attributes = navigator.getAttributes(parent.node);
        [...namespaces, ...attributes].forEach((at, i, all) => ranks.set(at, i - all.length));
      } else {
        let afterA: N | null = a;
        let afterB: N | null = b;
        for (let moves = 0; moves < NEARBY; moves++) {
          afterA = navigator.getNextSibling(afterA);
          afterB = navigator.getNextSibling(afterB);
          if (afterA === b || afterB === null) return -1;
          if (afterB === a || afterA === null) return 1;
        }
        this.#rankChildren(parent);
      }
    }
    return ranks.get(a)! - ranks.get(b)! || 0;
  }

  /** The first pass notes only the children asked about so far. A second notes all, and is the last. */
  #rankChildren(parent: Place<N>): void {
    const navigator = this.#navigator;
    let at = navigator.getFirstChild(parent.node);
    for (let rank = 0; at !== null; at = navigator.getNextSibling(at), rank++) {
      if (parent.hasRankedChildren || this.#places.has(at)) this.#ranks.set(at, rank);
    }
    parent.hasRankedChildren = true;
  }

  #treeRank(root: N): number {
    const ranks = (typeof root === 'object' ? treeRanks : this.#ranks) as Map<N, number>;
    if (!ranks.has(root)) ranks.set(root, treeCount++);
    return ranks.get(root)!;
  }
}
