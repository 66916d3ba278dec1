import { DefaultNavigator } from '../api/default-navigator.js';
import { XPathTypeError } from '../errors.js';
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
import { descend, isObject, readChildren } from './child-lists.js';
import { textOf, type TreeDefinition, type TreeNode } from './definition.js';
import { ParentLinks } from './parent-links.js';
import { SiblingLinks, type Direction } from './sibling-links.js';

/**
 * Makes a navigator for a tree that has child lists, and perhaps nothing more. Its results are typed
 * as the caller's objects; where a query selects other nodes, they are {@link VirtualNode}s.
 */
export function createNavigator<T extends object>(
  definition: TreeDefinition<T>,
): DefaultNavigator<T> {
  if (typeof definition?.name !== 'function' || typeof definition.children !== 'function') {
    throw new XPathTypeError('WRONG_TYPE', 'createNavigator needs the functions name and children');
  }
  return new ChildListNavigator(definition) as unknown as DefaultNavigator<T>;
}

const NONE: readonly never[] = [];
const COLON = 58;

class ChildListNavigator<T extends object> extends DefaultNavigator<TreeNode<T>> {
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
    if (!this.isEvaluating()) this.#parents.reset(true);
    this.admit(nodes);
    this.#siblings.open();
    super.open(nodes);
  }

  override close(): void {
    super.close();
    this.#siblings.close();
    if (!this.isEvaluating()) this.#parents.reset(false);
  }

  override admit(nodes: readonly TreeNode<T>[]): void {
    for (const node of nodes) this.#parents.admit(node instanceof VirtualNode ? node.parent : node);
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
    else if (type === 'text') this.#siblings.refresh(value as VirtualNode<T>);
    return value as VirtualNode<T>;
  }

  getParentNode(node: TreeNode<T>): TreeNode<T> | null {
    if (node instanceof VirtualNode) return node.type === 'document' ? null : node.parent;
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
    if (filter.uri !== '' || name === 'xmlns' || node instanceof VirtualNode)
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
    const ownText = (element: T): string => textOf(this.#definition.text?.(element));
    let text = ownText(node);
    descend(this.#definition, node, (child) => {
      text += typeof child === 'string' ? child : ownText(child);
      return false;
    });
    return text;
  }

  /** Reads child lists directly, and notes the links of only those objects that may be selected. */
  override createScanner(axis: Axis, filter: NodeFilter): Scanner<TreeNode<T>> | undefined {
    const isDeep = axis === 'descendant' || axis === 'descendant-or-self';
    if (filter.type !== 'element' || (axis !== 'child' && !isDeep)) return undefined;
    const { localName } = filter;
    const definition = this.#definition;
    const parents = this.#parents;
    const mayMatch = (child: T): boolean => {
      if (localName === null) return true;
      const name = textOf(definition.name(child));
      const extra = name.length - localName.length;
      return extra === 0 ? name === localName : extra > 1 && name.charCodeAt(extra - 1) === COLON;
    };
    return (start, visit, state) => {
      const isVirtual = start instanceof VirtualNode;
      if (isVirtual && start.type !== 'document') return false;
      const node = isVirtual ? start.parent : start;
      if (
        (isVirtual || axis === 'descendant-or-self') &&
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
