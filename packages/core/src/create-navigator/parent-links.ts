// A tree that has only child lists does not know its parents, so they are noted on the way down.
// For a node that was handed in, the parent is looked for below the other nodes that were.
import { XPathTypeError } from '../errors.js';
import { descend, isObject, notATree } from './child-lists.js';
import type { TreeDefinition } from './definition.js';

/** The parent of each object: from the definition if it tells, and else as it was met. */
export class ParentLinks<T extends object> {
  readonly #definition: TreeDefinition<T>;
  #parents: Map<T, T> | WeakMap<T, T> = new WeakMap();
  /** The objects that were handed to the evaluation; `undefined` between evaluations. */
  #tops: Set<T> | undefined;
  #unexplored: T[] = [];

  constructor(definition: TreeDefinition<T>) {
    this.#definition = definition;
  }

  /** Forgets all links, at the start or at the end of an evaluation. */
  reset(isEvaluating: boolean): void {
    if (this.#definition.parent) return;
    this.#parents = isEvaluating ? new Map() : new WeakMap();
    this.#tops = isEvaluating ? new Set() : undefined;
    this.#unexplored = [];
  }

  /** Takes in an object that was handed to the evaluation. */
  admit(node: T): void {
    if (!this.#tops || this.#tops.has(node) || this.#parents.has(node)) return;
    this.#tops.add(node);
    this.#unexplored.push(node);
  }

  /** Notes an object's parent. True if that is news. */
  adopt(child: T, parent: T): boolean {
    const definition = this.#definition;
    const known = definition.parent ? definition.parent(child) : this.#parents.get(child);
    if (known === parent) return false;
    if (definition.parent) {
      throw new XPathTypeError(
        'NOT_A_TREE',
        `parent() and children() disagree about a "${definition.name(child)}"`,
      );
    }
    // Between evaluations the tree may change, so a link that disagrees is replaced, not refused.
    if (this.#tops && (known || this.#isOnlyTop(child))) throw notATree();

    this.#parents.set(child, parent);
    return true;
  }

  #isOnlyTop(node: T): boolean {
    return this.#tops?.size === 1 && this.#tops.has(node);
  }

  parentOf(node: T): T | null | undefined {
    if (this.#definition.parent) return this.#definition.parent(node);
    const known = this.#parents.get(node);
    if (known || this.#isOnlyTop(node)) return known;
    const explored = new Set<T>();
    for (const top of this.#unexplored.splice(0)) {
      if (explored.has(top)) continue;
      descend(this.#definition, top, (child, path) => {
        if (!isObject(child)) return false;
        this.adopt(child, path[path.length - 1]);
        if (this.#tops!.has(child)) explored.add(child);
        return false;
      });
    }
    return this.#parents.get(node);
  }
}
