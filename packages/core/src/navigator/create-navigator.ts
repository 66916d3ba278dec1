import { XPathTypeError } from '../errors.js';
import type { Axis } from '../expr/step.js';
import { formatNumber } from '../values/numbers.js';
import { DefaultNavigator } from './default-navigator.js';
import { prefixDeclaredBy } from './namespace-scopes.js';
import type { NamespaceDeclaration, NodeFilter, NodeType, Scanner } from './navigator.js';
import { VirtualNode, VirtualNodes } from './virtual-node.js';

/** How to read a tree of one's own objects. Each object is an element. */
export interface TreeDefinition<T> {
  /** The element's name. */
  name(node: T): string;
  /** Its children: objects for elements, and strings for text between them. */
  children(node: T): Iterable<T | string | null | undefined> | null | undefined;
  /** Its attributes. Those that are `null` or `undefined` are absent. */
  attributes?(node: T): object | null | undefined;
  /** Its own text, which comes before its children. */
  text?(node: T): string | number | boolean | null | undefined;
  /** Its parent. Without this, the context node of a query is the top of its tree. */
  parent?(node: T): T | null | undefined;
}

/** A node of such a tree: the caller's object, or its document, attribute, text or namespace. */
export type TreeNode<T> = T | VirtualNode<T>;

/** Makes a navigator for a tree that has child lists, and perhaps nothing more. */
export function createNavigator<T extends object>(
  definition: TreeDefinition<T>,
): DefaultNavigator<TreeNode<T>> {
  if (typeof definition?.name !== 'function' || typeof definition.children !== 'function') {
    throw new XPathTypeError('WRONG_TYPE', 'createNavigator needs the functions name and children');
  }
  return new DefinedNavigator(definition);
}

type Child<T> = T | string | null | undefined;
type Table<K, V> = { get(key: K): V | undefined; set(key: K, value: V): unknown };

const NONE: readonly never[] = [];

function textOf(value: unknown): string {
  if (value instanceof Date) return value.toJSON() ?? '';
  return typeof value === 'number' ? formatNumber(value) : String(value ?? '');
}

function notATree(): XPathTypeError {
  return new XPathTypeError('NOT_A_TREE', 'an object appears twice in the tree, or inside itself');
}

class DefinedNavigator<T extends object> extends DefaultNavigator<TreeNode<T>> {
  readonly #definition: TreeDefinition<T>;
  readonly #documents = new VirtualNodes<T>('document');
  readonly #attributes = new VirtualNodes<T>('attribute');
  readonly #texts = new VirtualNodes<T>('text');
  readonly #namespaces = new VirtualNodes<T>('namespace');

  // The links that the objects lack, noted on the way down. Each evaluation starts without any.
  #parents: Table<T, T> = new WeakMap();
  #places: Table<TreeNode<T>, { siblings: TreeNode<T>[]; index: number }> = new WeakMap();
  /** The context nodes, below which an object's parent is looked for if it was not met. */
  #unexplored: T[] = [];

  constructor(definition: TreeDefinition<T>) {
    super();
    this.#definition = definition;
  }

  override open(nodes: readonly TreeNode<T>[]): void {
    const isNested = this.isEvaluating();
    super.open(nodes);
    this.#places = new Map();
    if (isNested) return;
    this.#parents = new Map();
    this.#unexplored = nodes.map((node) => (node instanceof VirtualNode ? node.parent : node));
  }

  override close(): void {
    super.close();
    if (this.isEvaluating()) return;
    this.#parents = new WeakMap();
    this.#places = new WeakMap();
    this.#unexplored = [];
  }

  getNodeType(node: TreeNode<T>): NodeType {
    return node instanceof VirtualNode ? node.type : 'element';
  }

  getQName(node: TreeNode<T>): string {
    return node instanceof VirtualNode ? node.name : textOf(this.#definition.name(node));
  }

  getText(node: TreeNode<T>): string {
    return (node as VirtualNode<T>).value;
  }

  override toNode(value: unknown): TreeNode<T> | null {
    if (!(value instanceof VirtualNode)) return super.toNode(value);
    // Reading the owner again brings the node's text up to date.
    const { type, parent } = value as VirtualNode<T>;
    if (type === 'attribute') this.getAttributes(parent);
    else if (type === 'text') this.#place(parent);
    return value as VirtualNode<T>;
  }

  getParentNode(node: TreeNode<T>): TreeNode<T> | null {
    if (node instanceof VirtualNode) return node.type === 'document' ? null : node.parent;
    const definition = this.#definition;
    const parent = definition.parent
      ? definition.parent(node)
      : (this.#parents.get(node) ?? this.#findParent(node));
    return parent ?? this.#documents.get(node, '', '');
  }

  getFirstChild(node: TreeNode<T>): TreeNode<T> | null {
    return this.#childrenOf(node)[0] ?? null;
  }

  override getLastChild(node: TreeNode<T>): TreeNode<T> | null {
    return this.#childrenOf(node).at(-1) ?? null;
  }

  getNextSibling(node: TreeNode<T>): TreeNode<T> | null {
    return this.#sibling(node, 1);
  }

  override getPreviousSibling(node: TreeNode<T>): TreeNode<T> | null {
    return this.#sibling(node, -1);
  }

  override getAttributes(element: TreeNode<T>): readonly TreeNode<T>[] {
    return Object.entries(this.#definition.attributes?.(element as T) ?? NONE)
      .filter(([name, value]) => value != null && prefixDeclaredBy(name) === null)
      .map(([name, value]) => this.#attributes.get(element as T, name, textOf(value)));
  }

  override getAttributeValue(node: TreeNode<T>, filter: NodeFilter): string | null {
    const name = filter.localName!;
    if (filter.uri !== '' || name === 'xmlns' || node instanceof VirtualNode)
      return super.getAttributeValue(node, filter);
    const record = this.#definition.attributes?.(node) as Record<string, unknown> | undefined;
    const value = record && Object.hasOwn(record, name) ? record[name] : null;
    return value == null ? null : textOf(value);
  }

  override getNamespaceDeclarations(element: TreeNode<T>): readonly NamespaceDeclaration[] {
    const record = this.#definition.attributes?.(element as T) as Record<string, unknown>;
    let declarations: NamespaceDeclaration[] | undefined;
    for (const name in record) {
      const prefix = prefixDeclaredBy(name);
      if (prefix !== null && record[name] != null)
        (declarations ??= []).push([prefix, textOf(record[name])]);
    }
    return declarations ?? NONE;
  }

  override getNamespaces(element: TreeNode<T>): readonly TreeNode<T>[] {
    return Array.from(this.getNamespaceScope(element), ([prefix, uri]) =>
      this.#namespaces.get(element as T, prefix, uri),
    );
  }

  override getStringValue(node: TreeNode<T>): string {
    if (node instanceof VirtualNode)
      return node.type === 'document' ? this.getStringValue(node.parent) : node.value;
    const ownText = (element: T): string => textOf(this.#definition.text?.(element));
    let text = ownText(node);
    this.#descend(node, (child) => {
      text += typeof child === 'string' ? child : ownText(child);
      return false;
    });
    return text;
  }

  override createScanner(axis: Axis, filter: NodeFilter): Scanner<TreeNode<T>> | undefined {
    if (filter.type !== 'element' || (axis !== 'child' && axis !== 'descendant')) return undefined;
    const { localName } = filter;
    const mayMatch = (child: T): boolean =>
      localName === null || this.getQName(child).endsWith(localName);
    return (node, visit, state) => {
      if (node instanceof VirtualNode) {
        if (node.type !== 'document') return false;
        node = node.parent;
        if (this.matchesName(node, filter) && visit(node, state)) return true;
        if (axis === 'child') return false;
      }
      if (axis === 'child') {
        for (const child of this.#read(node)) {
          if (typeof child !== 'object' || child === null || !mayMatch(child)) continue;
          this.#adopt(child, node);
          if (this.matchesName(child, filter) && visit(child, state)) return true;
        }
        return false;
      }
      return this.#descend(node, (child, path) => {
        if (typeof child === 'string' || !mayMatch(child)) return false;
        let i = path.length - 1;
        for (let at = child; i >= 0 && this.#adopt(at, path[i]);) at = path[i--];
        return this.matchesName(child, filter) && visit(child, state);
      });
    };
  }

  #read(element: T): readonly Child<T>[] {
    const children = this.#definition.children(element) ?? NONE;
    if (Array.isArray(children)) return children as Child<T>[];
    if (typeof children === 'object' && Symbol.iterator in children) return [...children];
    throw new XPathTypeError('WRONG_TYPE', 'children() must return an array or another iterable');
  }

  /** Visits everything below an element in document order, with the elements above each. */
  #descend(top: T, visit: (child: T | string, path: readonly T[]) => boolean): boolean {
    const path = [top];
    const lists: (readonly Child<T>[])[] = [];
    const indexes: number[] = [];
    for (let list = this.#read(top), i = 0; ;) {
      if (i >= list.length) {
        if (lists.length === 0) return false;
        path.pop();
        list = lists.pop()!;
        i = indexes.pop()!;
        continue;
      }
      const child = list[i++];
      if (child == null) continue;
      if (visit(typeof child === 'object' ? child : textOf(child), path)) return true;
      const below = typeof child === 'object' ? this.#read(child) : NONE;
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
  #adopt(child: T, parent: T): boolean {
    if (this.#definition.parent) return false;
    const known = this.#parents.get(child);
    if (known === parent) return false;
    const isTop = this.#unexplored.length === 1 && this.#unexplored[0] === child;
    if (this.isEvaluating() && (known || isTop)) throw notATree();
    this.#parents.set(child, parent);
    return true;
  }

  #findParent(node: T): T | undefined {
    const tops = this.#unexplored;
    if (tops.length === 1 && tops[0] === node) return undefined;
    this.#unexplored = [];
    for (const top of tops) {
      if (this.#parents.get(top)) continue;
      this.#descend(top, (child, path) => {
        if (typeof child === 'object') this.#adopt(child, path[path.length - 1]);
        return false;
      });
    }
    return this.#parents.get(node);
  }

  #childrenOf(node: TreeNode<T>): readonly TreeNode<T>[] {
    if (node instanceof VirtualNode) return node.type === 'document' ? [node.parent] : NONE;
    return this.#place(node);
  }

  /** Lists an element's children as XPath sees them, and notes where each stands. */
  #place(element: T): TreeNode<T>[] {
    const siblings: TreeNode<T>[] = [];
    let text = textOf(this.#definition.text?.(element));
    const add = (node: TreeNode<T>): void => {
      if (this.#places.get(node)?.siblings === siblings) throw notATree();
      this.#places.set(node, { siblings, index: siblings.push(node) - 1 });
    };
    const endText = (): void => {
      if (text) add(this.#texts.get(element, '', text, String(siblings.length)));
      text = '';
    };
    for (const child of this.#read(element)) {
      if (typeof child !== 'object' || child === null) text += textOf(child);
      else {
        endText();
        if (this.#definition.parent && this.#definition.parent(child) !== element) {
          throw new XPathTypeError(
            'NOT_A_TREE',
            `parent() of a child of <${this.getQName(element)}> gives another object`,
          );
        }
        this.#adopt(child, element);
        add(child);
      }
    }
    endText();
    return siblings;
  }

  #sibling(node: TreeNode<T>, offset: number): TreeNode<T> | null {
    if (!this.#places.get(node)) {
      const parent = this.getParentNode(node);
      if (parent !== null && !(parent instanceof VirtualNode)) this.#place(parent);
    }
    const place = this.#places.get(node);
    return place?.siblings[place.index + offset] ?? null;
  }
}
