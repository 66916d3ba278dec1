import { XPathTypeError } from '../../errors.js';
import { VirtualNodes } from '../../model/virtual-node.js';
import { textOf, type TreeDefinition, type TreeNode } from './definition.js';

/** An item of a child list, as a definition gives it. */
export type Child<T> = T | string | null | undefined;

type Table<K, V> = { get(key: K): V | undefined; set(key: K, value: V): unknown };

const NONE: readonly never[] = [];

/** In a list up to this long, searching for a sibling is cheaper than noting every place. */
const SHORT_LIST = 64;

/** Whether an item of a child list is an element. */
export function isObject<T>(child: Child<T>): child is T & object {
  return typeof child === 'object' && child !== null;
}

function notATree(): XPathTypeError {
  return new XPathTypeError('NOT_A_TREE', 'an object appears twice in the tree, or inside itself');
}

/** The parent and sibling links that a defined tree lacks, noted on the way down. */
export class Links<T extends object> {
  readonly #definition: TreeDefinition<T>;
  readonly #texts = new VirtualNodes<T>('text');
  #parents: Table<T, T> = new WeakMap();
  #places: Table<TreeNode<T>, { siblings: TreeNode<T>[]; index: number }> = new WeakMap();
  /** The context nodes, below which an object's parent is looked for if it was not met. */
  #unexplored: readonly T[] = NONE;
  /** Between evaluations the tree may change, so a link that disagrees is replaced, not refused. */
  #isStrict = false;

  constructor(definition: TreeDefinition<T>) {
    this.#definition = definition;
  }

  /** Forgets all links: for an evaluation at the given context nodes, or for the time after one. */
  reset(tops?: readonly T[]): void {
    this.#parents = tops ? new Map() : new WeakMap();
    this.#places = tops ? new Map() : new WeakMap();
    this.#unexplored = tops ?? NONE;
    this.#isStrict = tops !== undefined;
  }

  /** Forgets the order of siblings, which a function may have changed before it runs a query. */
  forgetPlaces(): void {
    this.#places = new Map();
  }

  /** An element's child list as the definition gives it. */
  read(element: T): readonly Child<T>[] {
    const children = this.#definition.children(element) ?? NONE;
    if (Array.isArray(children)) return children as Child<T>[];
    if (typeof children === 'object' && Symbol.iterator in children) return [...children];
    throw new XPathTypeError('WRONG_TYPE', 'children() must return an array or another iterable');
  }

  /** Visits everything below an element in document order, with the elements above each. */
  descend(top: T, visit: (child: T | string, path: readonly T[]) => boolean): boolean {
    const path = [top];
    const lists: (readonly Child<T>[])[] = [];
    const indexes: number[] = [];
    for (let list = this.read(top), i = 0; ;) {
      if (i >= list.length) {
        if (lists.length === 0) return false;
        path.pop();
        list = lists.pop()!;
        i = indexes.pop()!;
        continue;
      }
      const child = list[i++];
      if (visit(isObject(child) ? child : textOf(child), path)) return true;
      const below = isObject(child) ? this.read(child) : NONE;
      if (below.length === 0) continue;
      // Floyd's test: on a cycle, the path sooner or later repeats what stood at half its length.
      if (child === path[path.length >> 1]) throw notATree();
      path.push(child as T);
      lists.push(list);
      indexes.push(i);
      list = below;
      i = 0;
    }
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
    if (this.#isStrict && (known || this.#isOnlyTop(child))) throw notATree();
    this.#parents.set(child, parent);
    return true;
  }

  #isOnlyTop(node: T): boolean {
    return this.#unexplored.length === 1 && this.#unexplored[0] === node;
  }

  parentOf(node: T): T | null | undefined {
    if (this.#definition.parent) return this.#definition.parent(node);
    const known = this.#parents.get(node);
    if (known || this.#isOnlyTop(node)) return known;
    const tops = this.#unexplored;
    this.#unexplored = NONE;
    for (const top of tops) {
      if (this.#parents.get(top)) continue;
      this.descend(top, (child, path) => {
        if (isObject(child)) this.adopt(child, path[path.length - 1]);
        return false;
      });
    }
    return this.#parents.get(node);
  }

  /** Lists an element's children as XPath sees them, and notes where each stands. */
  childrenOf(element: T): TreeNode<T>[] {
    const siblings: TreeNode<T>[] = [];
    let text = textOf(this.#definition.text?.(element));
    const add = (node: TreeNode<T>): void => {
      if (this.#places.get(node)?.siblings === siblings) throw notATree();
      this.#places.set(node, { siblings, index: siblings.push(node) - 1 });
    };
    const endText = (): void => {
      if (text) add(this.#texts.get(element, '', text, siblings.length));
      text = '';
    };
    for (const child of this.read(element)) {
      if (!isObject(child)) text += textOf(child);
      else {
        endText();
        this.adopt(child, element);
        add(child);
      }
    }
    endText();
    return siblings;
  }

  /** The next or the previous sibling, for a `step` of 1 or -1. */
  sibling(node: TreeNode<T>, parent: T, step: number): TreeNode<T> | null {
    if (!this.#places.get(node)) this.childrenOf(parent);
    const place = this.#places.get(node);
    return place?.siblings[place.index + step] ?? null;
  }

  /** The first or the last child that is an element, for a `step` of 1 or -1. */
  childElement(parent: T, step: number): T | null {
    const list = this.read(parent);
    return this.#elementFrom(parent, list, step > 0 ? 0 : list.length - 1, step);
  }

  /** As {@link sibling}, but free to pass over text, for which it then need make no node. */
  siblingElement(node: TreeNode<T>, parent: T, step: number): TreeNode<T> | null {
    const list = this.#places.get(node) ? NONE : this.read(parent);
    const index = list.length > SHORT_LIST ? -1 : list.indexOf(node as never);
    if (index < 0 || list.includes(node as never, index + 1))
      return this.sibling(node, parent, step);
    return this.#elementFrom(parent, list, index + step, step);
  }

  #elementFrom(parent: T, list: readonly Child<T>[], index: number, step: number): T | null {
    for (; index >= 0 && index < list.length; index += step) {
      const child = list[index];
      if (!isObject(child)) continue;
      this.adopt(child, parent);
      return child;
    }
    return null;
  }
}
