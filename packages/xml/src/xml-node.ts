import { prefixDeclaredBy, toXml, type NodeType } from '@anyxpath/core';
import { writeMarkup, XmlNotation, type Name } from '@anyxpath/core/internal';
import type { Place } from '@anyxpath/reader/places';
import type { CompactIndex } from './compact-index.js';

/** The `nodeType` of a namespace node. */
export const NAMESPACE_NODE = 13;

const NODE_TYPES: Readonly<Record<NodeType, number>> = {
  element: 1,
  attribute: 2,
  text: 3,
  'processing-instruction': 7,
  comment: 8,
  document: 9,
  namespace: NAMESPACE_NODE,
};

const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';

const MAX_SHOWN = 100;

// A list is made once, so that a loop over `node.childNodes[i]` is linear, and nodes stay small.
type Lists = WeakMap<XmlNode, readonly XmlNode[]>;
const CHILD_NODES: Lists = new WeakMap();
const CHILDREN: Lists = new WeakMap();
const ATTRIBUTES: Lists = new WeakMap();

function listOf(lists: Lists, node: XmlNode, make: () => XmlNode[]): readonly XmlNode[] {
  if (!lists.has(node)) lists.set(node, Object.freeze(make()));
  return lists.get(node)!;
}

/** A node of a compact document. It is read-only, is the same object each time, and has the DOM's names. */
export class XmlNode {
  readonly #index: CompactIndex;
  readonly #row: number;

  /** @internal */
  constructor(index: CompactIndex, row: number) {
    this.#index = index;
    this.#row = row;
  }

  /** @internal */
  static indexOf(node: XmlNode): CompactIndex {
    return node.#index;
  }

  /** @internal */
  static rowOf(node: XmlNode): number {
    return node.#row;
  }

  get #name(): Name {
    return this.#index.nameOf(this.#row);
  }

  get #isNamed(): boolean {
    return this.#name.type === 'element' || this.#name.type === 'attribute';
  }

  get #isAttached(): boolean {
    return this.#index.links.isAttached(this.#row);
  }

  #at(row: number | null): XmlNode | null {
    return row === null ? null : this.#index.nodeOf(row);
  }

  /** The DOM's number for the kind of node; 13 for a namespace node. Text and CDATA are one node, of type 3. */
  get nodeType(): number {
    return NODE_TYPES[this.#name.type];
  }

  /** The name as written, a processing instruction's target, or `#text`, `#comment` or `#document`. */
  get nodeName(): string {
    const { type, qName } = this.#name;
    return qName || type === 'namespace' ? qName : `#${type}`;
  }

  /** The name of an element or attribute without its prefix; otherwise `null`. */
  get localName(): string | null {
    return this.#isNamed || this.#name.type === 'namespace' ? this.#name.localName : null;
  }

  /** The prefix of an element or attribute, or `null`. */
  get prefix(): string | null {
    return (this.#isNamed && this.#index.navigator.getPrefix(this.#row)) || null;
  }

  /** The namespace of an element or attribute, or `null`. */
  get namespaceURI(): string | null {
    return this.#name.uri || null;
  }

  /** The text of a node that is neither an element nor a document; otherwise `null`. */
  get nodeValue(): string | null {
    const { type } = this.#name;
    return type === 'element' || type === 'document' ? null : this.textContent;
  }

  /** The XPath string value: all the text inside the node. */
  get textContent(): string {
    return this.#index.navigator.getStringValue(this.#row);
  }

  /** The parent. As in the DOM, an attribute has none, but has an `ownerElement`. */
  get parentNode(): XmlNode | null {
    return this.#name.type === 'attribute'
      ? null
      : this.#at(this.#index.navigator.getParentNode(this.#row));
  }

  /** The element of an attribute or a namespace node; otherwise `null`. */
  get ownerElement(): XmlNode | null {
    return this.#isAttached ? this.#at(this.#index.links.parentOf(this.#row)) : null;
  }

  /** The document of any other node; for a document, `null`. */
  get ownerDocument(): XmlNode | null {
    return this.#name.type === 'document' ? null : this.#at(this.#index.rootOf(this.#row));
  }

  /** The first child, or `null`. */
  get firstChild(): XmlNode | null {
    return this.#at(this.#index.navigator.getFirstChild(this.#row));
  }

  /** The last child, or `null`. */
  get lastChild(): XmlNode | null {
    return this.#at(this.#index.navigator.getLastChild(this.#row));
  }

  /** The next sibling, or `null`. */
  get nextSibling(): XmlNode | null {
    return this.#isAttached ? null : this.#at(this.#index.navigator.getNextSibling(this.#row));
  }

  /** The previous sibling, or `null`. */
  get previousSibling(): XmlNode | null {
    return this.#at(this.#index.navigator.getPreviousSibling(this.#row));
  }

  /** All children. */
  get childNodes(): readonly XmlNode[] {
    return listOf(CHILD_NODES, this, () =>
      this.#index.nodesOf([...this.#index.navigator.getChildAxisIterator(this.#row)]),
    );
  }

  /** The children that are elements. */
  get children(): readonly XmlNode[] {
    return listOf(CHILDREN, this, () =>
      this.childNodes.filter(({ nodeType }) => nodeType === NODE_TYPES.element),
    );
  }

  /** An element's attributes, without namespace declarations. Any other node has none. */
  get attributes(): readonly XmlNode[] {
    return listOf(ATTRIBUTES, this, () =>
      this.#index.nodesOf([...this.#index.navigator.getAttributes(this.#row)]),
    );
  }

  /** A document's root element; for any other node, `null`. */
  get documentElement(): XmlNode | null {
    return this.#name.type === 'document' ? (this.children[0] ?? null) : null;
  }

  /** The line on which the node starts, from 1. A node from an entity has that of the reference. */
  get lineNumber(): number {
    return this.#place.line;
  }

  /** The column at which the node starts, from 1, in characters. */
  get columnNumber(): number {
    return this.#place.column;
  }

  get #place(): Place {
    const { rows, size, links } = this.#index;
    return rows.placeOf(this.#row < size ? this.#row : links.parentOf(this.#row));
  }

  /** The value of the attribute or the namespace declaration that is written with a name, or `null`. */
  getAttribute(name: string): string | null {
    const { navigator } = this.#index;
    const declared = prefixDeclaredBy(name);
    if (declared !== null)
      return (
        navigator
          .getNamespaceDeclarations(this.#row)
          .find(([prefix]) => prefix === declared)?.[1] ?? null
      );
    const row = navigator
      .getAttributes(this.#row)
      .find((attribute) => navigator.getQName(attribute) === name);
    return row === undefined ? null : navigator.getText(row);
  }

  /** The value of the attribute that has a namespace and a local name, or `null`. No namespace is `null` or `''`. */
  getAttributeNS(namespaceURI: string | null, localName: string): string | null {
    // As in the DOM, declarations are in a namespace of their own, and that of the default is named `xmlns`.
    if (namespaceURI === XMLNS_NAMESPACE)
      return this.getAttribute(localName === 'xmlns' ? localName : `xmlns:${localName}`);
    const filter = {
      type: 'attribute',
      localName: String(localName),
      uri: namespaceURI ?? '',
    } as const;
    return this.#index.navigator.getAttributeValue(this.#row, filter);
  }

  /** Whether {@link XmlNode.getAttribute} finds a value. */
  hasAttribute(name: string): boolean {
    return this.getAttribute(name) !== null;
  }

  /** Whether {@link XmlNode.getAttributeNS} finds a value. */
  hasAttributeNS(namespaceURI: string | null, localName: string): boolean {
    return this.getAttributeNS(namespaceURI, localName) !== null;
  }

  /** The node's markup, as `toXml` writes it. */
  toString(): string {
    return toXml(this.#row, this.#index.navigator);
  }

  /** @internal What Node's `console.log` shows. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    const { navigator } = this.#index;
    const [start] = writeMarkup(this.#row, navigator, new XmlNotation(navigator));
    return `XmlNode ${start.length > MAX_SHOWN ? `${start.slice(0, MAX_SHOWN)}…` : start}`;
  }
}
