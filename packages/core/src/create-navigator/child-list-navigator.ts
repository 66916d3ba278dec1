import { DefaultNavigator } from '../api/default-navigator.js';
import { prefixDeclaredBy } from '../model/namespace-scopes.js';
import type {
  Cursor,
  NamespaceDeclaration,
  NodeFilter,
  NodeType,
  Scanner,
} from '../model/navigator.js';
import { VirtualNode, VirtualNodes } from '../model/virtual-node.js';
import type { Axis } from '../syntax/step.js';
import { descend, isObject, pieceOf, readChildren } from './child-lists.js';
import {
  nameOf,
  ownTextOf,
  textOf,
  typeOf,
  type TreeDefinition,
  type TreeNode,
} from './definition.js';
import { ParentLinks } from './parent-links.js';
import { SiblingLinks, type Direction } from './sibling-links.js';

const NONE: readonly never[] = [];
const COLON = 58;

/** The object that a node is, or belongs to. */
function objectOf<T>(node: TreeNode<T>): T {
  return node instanceof VirtualNode ? node.parent : node;
}

/** The navigator of a {@link TreeDefinition}. */
export class ChildListNavigator<T extends object> extends DefaultNavigator<TreeNode<T>> {
  readonly #definition: TreeDefinition<T>;
  readonly #parents: ParentLinks<T>;
  readonly #siblings: SiblingLinks<T>;
  readonly #documents = new VirtualNodes<T>('document');
  readonly #attributes = new VirtualNodes<T>('attribute');
  readonly #namespaces = new VirtualNodes<T>('namespace');

  constructor(definition: TreeDefinition<T>) {
    super();
    this.#definition = definition;
    this.#parents = new ParentLinks(definition);
    this.#siblings = new SiblingLinks(definition, this.#parents);
  }

  override open(nodes: readonly TreeNode<T>[]): void {
    this.#parents.open(nodes.map(objectOf));
    this.#siblings.open();
    super.open(nodes);
  }

  override close(): void {
    super.close();
    this.#siblings.close();
    this.#parents.close();
  }

  override admit(nodes: readonly TreeNode<T>[]): void {
    this.#parents.admit(nodes.map(objectOf));
  }

  getNodeType(node: TreeNode<T>): NodeType {
    return node instanceof VirtualNode ? node.type : (typeOf(this.#definition, node) ?? 'comment');
  }

  getQName(node: TreeNode<T>): string {
    return node instanceof VirtualNode ? node.name : nameOf(this.#definition, node);
  }

  getText(node: TreeNode<T>): string {
    if (node instanceof VirtualNode) return node.value;
    const parent = this.isText(node) && this.#parents.parentOf(node);
    return parent ? this.#siblings.runFrom(node, parent) : textOf(this.#definition.text?.(node));
  }

  override toNode(value: unknown): TreeNode<T> | null {
    if (!(value instanceof VirtualNode)) return this.#shown(super.toNode(value) as T | null);
    // Reading the owner again brings the node's text up to date.
    const { type, parent } = value as VirtualNode<T>;
    if (type === 'attribute') this.getAttributes(parent);
    else if (type === 'text') this.#siblings.refresh(value as VirtualNode<T>);
    return value as VirtualNode<T>;
  }

  /** The node that stands for an object: none if it is hidden, and for a text the first of its run. */
  #shown(object: T | null): TreeNode<T> | null {
    const type = object && typeOf(this.#definition, object);
    if (type === null) return null;
    const parent = type === 'text' && this.#definition.parent?.(object!);
    return parent ? this.#siblings.runOf(object!, parent) : object;
  }

  getParentNode(node: TreeNode<T>): TreeNode<T> | null {
    if (node instanceof VirtualNode) return node.type === 'document' ? null : node.parent;
    if (typeOf(this.#definition, node) === 'document') return null;
    return this.#parents.parentOf(node) ?? this.#documents.get(node, '', '');
  }

  getFirstChild(node: TreeNode<T>): TreeNode<T> | null {
    return this.#child(node, 1, false);
  }

  override getLastChild(node: TreeNode<T>): TreeNode<T> | null {
    return this.#child(node, -1, false);
  }

  getNextSibling(node: TreeNode<T>): TreeNode<T> | null {
    return this.#sibling(node, 1, false);
  }

  override getPreviousSibling(node: TreeNode<T>): TreeNode<T> | null {
    return this.#sibling(node, -1, false);
  }

  #child(node: TreeNode<T>, direction: Direction, elementsOnly: boolean): TreeNode<T> | null {
    if (node instanceof VirtualNode) return node.type === 'document' ? node.parent : null;
    return this.#siblings.child(node, direction, elementsOnly);
  }

  #sibling(node: TreeNode<T>, direction: Direction, elementsOnly: boolean): TreeNode<T> | null {
    const parent = this.getParentNode(node);
    if (parent === null || parent instanceof VirtualNode) return null;
    return this.#siblings.sibling(node, parent, direction, elementsOnly);
  }

  override getElementCursor(): Cursor<TreeNode<T>> {
    return {
      getParentNode: (node) => this.getParentNode(node),
      getFirstChild: (node) => this.#child(node, 1, true),
      getLastChild: (node) => this.#child(node, -1, true),
      getNextSibling: (node) => this.#sibling(node, 1, true),
      getPreviousSibling: (node) => this.#sibling(node, -1, true),
    };
  }

  #recordOf(element: TreeNode<T>): Record<string, unknown> {
    const record = this.#definition.attributes?.(element as T);
    return (record instanceof Map ? Object.fromEntries(record) : record) as Record<string, unknown>;
  }

  override getAttributes(element: TreeNode<T>): readonly TreeNode<T>[] {
    const record = this.#recordOf(element);
    let attributes: TreeNode<T>[] | undefined;
    for (const name in record) {
      if (record[name] == null || prefixDeclaredBy(name) !== null || !Object.hasOwn(record, name))
        continue;
      (attributes ??= []).push(this.#attributes.get(element as T, name, textOf(record[name])));
    }
    return attributes ?? NONE;
  }

  override getAttributeValue(node: TreeNode<T>, filter: NodeFilter): string | null {
    const name = filter.localName!;
    if (filter.uri !== '' || name === 'xmlns' || !this.isElement(node))
      return super.getAttributeValue(node, filter);
    const record = this.#recordOf(node);
    const value = record && Object.hasOwn(record, name) ? record[name] : null;
    return value == null ? null : textOf(value);
  }

  override getNamespaceDeclarations(element: TreeNode<T>): readonly NamespaceDeclaration[] {
    const record = this.#recordOf(element);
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
    if (!this.isElement(node) && !this.isDocument(node)) return this.getText(node);
    const definition = this.#definition;
    let text = ownTextOf(definition, node);
    descend(definition, node, (child) => {
      text +=
        typeof child === 'string'
          ? child
          : ownTextOf(definition, child) || pieceOf(definition, child);
      return false;
    });
    return text;
  }

  /** A quick test that rules out most written names. */
  protected mayHaveLocalName(name: string, localName: string): boolean {
    const extra = name.length - localName.length;
    return extra === 0 ? name === localName : extra > 1 && name.charCodeAt(extra - 1) === COLON;
  }

  /** Reads child lists directly, and notes the links of only those objects that may be selected. */
  override createScanner(axis: Axis, filter: NodeFilter): Scanner<TreeNode<T>> | undefined {
    const isDeep = axis === 'descendant' || axis === 'descendant-or-self';
    if (filter.type !== 'element' || (axis !== 'child' && !isDeep)) return undefined;
    const { localName } = filter;
    const definition = this.#definition;
    const parents = this.#parents;
    const mayMatch = (child: T): boolean =>
      typeOf(definition, child) === 'element' &&
      (localName === null || this.mayHaveLocalName(textOf(definition.name(child)), localName));
    return (start, visit, state) => {
      const isVirtual = start instanceof VirtualNode;
      if (isVirtual && start.type !== 'document') return false;
      const node = isVirtual ? start.parent : start;
      if (
        (isVirtual || axis === 'descendant-or-self') &&
        this.isElement(node) &&
        this.matchesName(node, filter) &&
        visit(node, state)
      )
        return true;
      if (isDeep) {
        return descend(definition, node, (child, path) => {
          if (typeof child === 'string' || !mayMatch(child)) return false;
          let below = child;
          for (let i = path.length - 1; i >= 0 && parents.adopt(below, path[i]); i--)
            below = path[i];
          return this.matchesName(child, filter) && visit(child, state);
        });
      }
      const children = isVirtual ? NONE : readChildren(definition, node);
      for (let i = 0; i < children.length; i++) {
        const child = children[i];
        if (!isObject(child) || !mayMatch(child)) continue;
        parents.adopt(child, node);
        if (this.matchesName(child, filter) && visit(child, state)) return true;
      }
      return false;
    };
  }
}
