import {
  DefaultNavigator,
  type Axis,
  type Cursor,
  type NodeFilter,
  type NodeType,
  type Scalar,
  type Scanner,
} from '@anyxpath/core';
import { identifyTree, type KnownTree } from '@anyxpath/core/internal';
import type { DataNode } from './data-node.js';
import { markAllStale, beginEvaluation, endEvaluation } from './freshness.js';
import { ViewNode, type Reader } from './view-node.js';

const COLON = 58;

/** A navigator for plain data, which has no links and whose leaves have no identity. */
export class ViewNavigator extends DefaultNavigator<DataNode> {
  readonly #reader: Reader;
  readonly #documents = new WeakMap<object, ViewNode>();
  readonly #acceptedTrees: readonly KnownTree[] | 'all';

  /** @internal `acceptedTrees` are the kinds of well-known tree that it can show in a useful way. */
  constructor(reader: Reader, acceptedTrees: readonly KnownTree[] | 'all') {
    super();
    this.#acceptedTrees = acceptedTrees;
    this.#reader = reader;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.open} */
  override open(nodes: readonly DataNode[]): void {
    super.open(nodes);
    beginEvaluation();
  }

  /** {@inheritDoc @anyxpath/core#Navigator.close} */
  override close(): void {
    super.close();
    endEvaluation();
  }

  /** @internal */
  override get readsArrays(): boolean {
    return true;
  }

  /** @internal */
  override get hasTypedLeaves(): boolean {
    return true;
  }

  /** @internal */
  override getLeafValue(node: DataNode): Scalar | null {
    const { value } = node;
    const isTyped = typeof value === 'number' || typeof value === 'boolean' || value === null;
    return isTyped ? value : this.getStringValue(node);
  }

  /** @internal Outside an evaluation, the data may have changed since the last call. */
  protected fresh(node: DataNode): ViewNode {
    if (!this.isEvaluating()) markAllStale();
    return node as ViewNode;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.toNode} */
  override toNode(value: unknown): DataNode | null {
    if (value instanceof ViewNode) return value.current();
    if (typeof value !== 'object' || value === null) return null;
    // An array is data, unless it is a list of results.
    if (Array.isArray(value) && value[0] instanceof ViewNode) return null;
    const known = this.#documents.get(value);
    if (known) return known;
    if (this.#isForeign(Array.isArray(value) ? value[0] : value)) return null;
    const document = new ViewNode('document', '', value, null, this.#reader);
    this.#documents.set(value, document);
    return document;
  }

  /** Whether a value belongs to another library's tree, on which queries would silently find nothing. */
  #isForeign(value: unknown): boolean {
    if (this.#acceptedTrees === 'all') return false;
    const kind = identifyTree(value);
    return kind !== undefined && !this.#acceptedTrees.includes(kind);
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getNodeType} */
  getNodeType(node: DataNode): NodeType {
    return node.type;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getQName} */
  getQName(node: DataNode): string {
    return node.name;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getText} */
  getText(node: DataNode): string {
    return (node as ViewNode).readText();
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getStringValue} */
  override getStringValue(node: DataNode): string {
    return this.fresh(node).readStringValue();
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getParentNode} */
  getParentNode(node: DataNode): DataNode | null {
    return node.parent;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getFirstChild} */
  getFirstChild(node: DataNode): DataNode | null {
    return this.fresh(node).child(1);
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getLastChild} */
  override getLastChild(node: DataNode): DataNode | null {
    return this.fresh(node).child(-1);
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getNextSibling} */
  getNextSibling(node: DataNode): DataNode | null {
    return (node as ViewNode).sibling(1);
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getPreviousSibling} */
  override getPreviousSibling(node: DataNode): DataNode | null {
    return (node as ViewNode).sibling(-1);
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getElementCursor} */
  override getElementCursor(): Cursor<DataNode> {
    return {
      getParentNode: (node) => node.parent,
      getFirstChild: (node) => this.fresh(node).child(1, true),
      getLastChild: (node) => this.fresh(node).child(-1, true),
      getNextSibling: (node) => (node as ViewNode).sibling(1, true),
      getPreviousSibling: (node) => (node as ViewNode).sibling(-1, true),
    };
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getAttributes} */
  override getAttributes(element: DataNode): readonly DataNode[] {
    return this.fresh(element).attributes();
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getNamespaces} */
  override getNamespaces(element: DataNode): readonly DataNode[] {
    return (element as ViewNode).namespaces(this.getNamespaceScope(element));
  }

  /** {@inheritDoc @anyxpath/core#Navigator.createScanner} */
  override createScanner(axis: Axis, filter: NodeFilter): Scanner<DataNode> | undefined {
    if (filter.type !== 'element' || (axis !== 'child' && axis !== 'descendant')) return undefined;
    const { localName, uri } = filter;
    const matches = (node: ViewNode): boolean => {
      if (node.type !== 'element') return false;
      const { name } = node;
      if (localName !== null && name !== localName) {
        const colon = name.length - localName.length - 1;
        if (colon < 1 || name.charCodeAt(colon) !== COLON || this.getLocalName(node) !== localName)
          return false;
      }
      return uri === null || this.getNamespaceUri(node) === uri;
    };
    return (node, visit, state) => {
      const view = node as ViewNode;
      if (!view.isContainer()) return false;
      if (axis === 'descendant')
        return view.descend((at) => matches(at) && visit(at, state), state);
      if (view.hasLongList()) {
        for (let at = view.child(1, true); at !== null; at = at.sibling(1, true))
          if (matches(at) && visit(at, state)) return true;
        return false;
      }
      const children = view.children();
      for (let i = 0; i < children.length; i++)
        if (matches(children[i]) && visit(children[i], state)) return true;
      return false;
    };
  }
}
