// A tree that has only child lists does not know its parents, so they are noted on the way down.
// For a node that was handed in, the parent is looked for below the other nodes that were.
import { XPathTypeError } from '../errors.js';
import { descend, isObject, notATree } from './child-lists.js';
import { nameOf, typeOf, type TreeDefinition } from './definition.js';

/**
 * The links that one evaluation has met. An evaluation that a function starts on another tree has
 * its own, since the two trees may share an object, which then has a different parent in each.
 */
class EvaluationLinks<T extends object> {
  readonly #definition: TreeDefinition<T>;
  readonly #outer: EvaluationLinks<T> | undefined;
  readonly #parents = new Map<T, T>();
  /** What inner evaluations met, for the nodes that a function returns from them. */
  #innerParents: Map<T, T> | undefined;
  /** The objects that were handed in. */
  readonly #tops = new Set<T>();
  readonly #unexplored: T[] = [];

  constructor(definition: TreeDefinition<T>, outer: EvaluationLinks<T> | undefined) {
    this.#definition = definition;
    this.#outer = outer;
  }

  has(node: T): boolean {
    return this.#tops.has(node) || this.#parents.has(node);
  }

  admit(node: T): void {
    if (this.has(node) || this.#innerParents?.has(node)) return;
    this.#tops.add(node);
    this.#unexplored.push(node);
  }

  adopt(child: T, parent: T): boolean {
    const known = this.#parents.get(child);
    if (known === parent) return false;
    if (known || (this.#isOnlyTop(child) && !this.#isLinkedElsewhere(child, parent)))
      throw notATree();
    this.#parents.set(child, parent);
    return true;
  }

  parentOf(node: T): T | undefined {
    const known = this.#parents.get(node);
    if (known) return known;
    if (!this.#isOnlyTop(node)) this.#explore();
    const inner = this.#tops.has(node) ? undefined : this.#innerParents?.get(node);
    return this.#parents.get(node) ?? inner ?? this.#outer?.parentOf(node);
  }

  /** Takes over what an inner evaluation has met, where it is not known otherwise. */
  learnFrom(inner: EvaluationLinks<T>): void {
    for (const links of [inner.#innerParents, inner.#parents])
      links?.forEach((parent, child) => (this.#innerParents ??= new Map()).set(child, parent));
  }

  #isOnlyTop(node: T): boolean {
    return this.#tops.size === 1 && this.#tops.has(node);
  }

  #isLinkedElsewhere(child: T, parent: T): boolean {
    return this.#innerParents?.get(child) === parent || this.#outer?.parentOf(child) === parent;
  }

  #explore(): void {
    if (this.#unexplored.length === 0) return;
    const explored = new Set<T>();
    for (const top of this.#unexplored.splice(0)) {
      if (explored.has(top)) continue;
      descend(this.#definition, top, (child, path) => {
        if (!isObject(child)) return false;
        this.adopt(child, path[path.length - 1]);
        if (this.#tops.has(child)) explored.add(child);
        return false;
      });
    }
  }
}

/** The parent of each object: from the definition if it tells, and else as it was met. */
export class ParentLinks<T extends object> {
  readonly #definition: TreeDefinition<T>;
  readonly #waiting: (EvaluationLinks<T> | undefined)[] = [];
  #current: EvaluationLinks<T> | undefined;
  /** The links met outside any evaluation, where the tree may change, so that none is refused. */
  #loose: WeakMap<T, T> | undefined;

  constructor(definition: TreeDefinition<T>) {
    this.#definition = definition;
  }

  /** Begins an evaluation. One at nodes that the evaluation around it has met is in the same tree. */
  open(nodes: readonly T[]): void {
    if (this.#definition.parent) return;
    const outer = this.#current;
    this.#waiting.push(outer);
    this.#loose = undefined;
    if (!outer || !nodes.every((node) => outer.has(node)))
      this.#current = new EvaluationLinks(this.#definition, outer);
    this.admit(nodes);
  }

  /** Ends an evaluation. */
  close(): void {
    const inner = this.#current;
    this.#current = this.#waiting.pop();
    if (inner && inner !== this.#current) this.#current?.learnFrom(inner);
  }

  /** Takes in objects that were handed to the evaluation. */
  admit(nodes: readonly T[]): void {
    for (const node of nodes) this.#current?.admit(node);
  }

  /** Notes an object's parent. True if that is news. */
  adopt(child: T, parent: T): boolean {
    if (this.#current) return this.#current.adopt(child, parent);
    const definition = this.#definition;
    if (this.parentOf(child) === parent) return false;
    if (definition.parent) {
      throw new XPathTypeError(
        'NOT_A_TREE',
        `parent() and children() disagree about a "${nameOf(definition, child) || typeOf(definition, child)}"`,
      );
    }
    (this.#loose ??= new WeakMap()).set(child, parent);
    return true;
  }

  parentOf(node: T): T | null | undefined {
    if (this.#definition.parent) return this.#definition.parent(node);
    return this.#current ? this.#current.parentOf(node) : this.#loose?.get(node);
  }
}
