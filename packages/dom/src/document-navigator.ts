import {
  prefixDeclaredBy,
  type Axis,
  type MutableNavigator,
  type NameRule,
  type NamespaceDeclaration,
  type NewName,
  type NodeFilter,
  type NodeType,
  type Scanner,
  type Visit,
} from '@anyxpath/core';
import { XHTML_NAMESPACE, type TextMap } from '@anyxpath/core/internal';
import {
  insertElement,
  removeNode,
  replaceValue,
  writtenName,
  type EditableNode,
} from '@anyxpath/navigator-parts/dom/editing';
import { LinkedNavigator } from '@anyxpath/navigator-parts/linked-nodes/linked-navigator';
import type { DomNode, RawNode } from './dom-node.js';
import { declaredIds } from './id-attributes.js';
import { declarationsOf } from './namespace-declarations.js';
import { NamespaceNode } from './namespace-node.js';
import { attributeAt, nameOf, ownerOf, raw, valueOf } from './raw-node.js';
import { storedList, storesChildren, walkStored } from './xmldom-child-lists.js';

const ELEMENT = 1;
const ATTRIBUTE = 2;
const TEXT = 3;
const CDATA = 4;
const PROCESSING_INSTRUCTION = 7;
const COMMENT = 8;
const DOCUMENT = 9;
const FRAGMENT = 11;
const NAMESPACE = 13;

const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';
const NONE: readonly never[] = [];

function isHtmlDocument(node: RawNode | null): boolean {
  const document = node && raw(node);
  if (document?.contentType !== undefined) return document.contentType === 'text/html';
  // xmldom 0.8 keeps no content type, but in HTML mode it implies a namespace that nothing declares.
  const root = document?.documentElement;
  return root?.namespaceURI === XHTML_NAMESPACE && !root.prefix && !root.hasAttribute('xmlns');
}

/** In happy-dom, the links of a template lead into its content, which is no part of the tree. */
function isEmptyTemplate(node: RawNode): boolean {
  return node.content !== undefined && node.childNodes.length === 0;
}

/** Shows a W3C DOM as the XPath data model: xmldom 0.8 and 0.9, browsers, jsdom and happy-dom. */
export class DocumentNavigator
  extends LinkedNavigator<DomNode>
  implements MutableNavigator<DomNode>
{
  static #instance: DocumentNavigator | undefined;
  readonly #namespaces = new WeakMap<DomNode, NamespaceNode[]>();
  #ids: { subset: string; names: TextMap<true> } | undefined;

  /** The navigator that every `DOMXPath` shares. */
  static getInstance(): DocumentNavigator {
    return (DocumentNavigator.#instance ??= new DocumentNavigator());
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getNodeType} */
  getNodeType(node: DomNode): NodeType {
    switch (raw(node).nodeType) {
      case ELEMENT:
        return 'element';
      case TEXT:
      case CDATA:
        return 'text';
      case ATTRIBUTE:
        return 'attribute';
      case DOCUMENT:
      case FRAGMENT:
        return 'document';
      case PROCESSING_INSTRUCTION:
        return 'processing-instruction';
      case NAMESPACE:
        return 'namespace';
      default:
        return 'comment';
    }
  }

  /** {@inheritDoc @anyxpath/core#DefaultNavigator.isElement} */
  override isElement(node: DomNode): boolean {
    return raw(node).nodeType === ELEMENT;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.toNode} */
  override toNode(value: unknown): DomNode | null {
    if (typeof value !== 'object' || value === null) return null;
    const node = value as DomNode;
    if (typeof raw(node).nodeType !== 'number' || typeof raw(node).nodeName !== 'string')
      return null;
    return this.isText(node) ? this.runOf(node) : node;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getParentNode} */
  getParentNode(node: DomNode): DomNode | null {
    return raw(node).parentNode ?? ownerOf(node);
  }

  /** @internal */
  protected firstOf(node: DomNode): DomNode | null {
    return isEmptyTemplate(raw(node)) ? null : (raw(node).firstChild ?? null);
  }

  /** @internal */
  protected lastOf(node: DomNode): DomNode | null {
    return isEmptyTemplate(raw(node)) ? null : (raw(node).lastChild ?? null);
  }

  /** @internal */
  protected nextOf(node: DomNode): DomNode | null {
    return raw(node).nextSibling ?? null;
  }

  /** @internal */
  protected previousOf(node: DomNode): DomNode | null {
    return raw(node).previousSibling ?? null;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.createScanner} */
  override createScanner(axis: Axis, filter: NodeFilter): Scanner<DomNode> | undefined {
    const byLinks = super.createScanner(axis, filter);
    if (axis !== 'child' || !byLinks) return byLinks;
    const nameLength = filter.localName?.length;
    return (node, visit, state) => {
      const list = storedList(raw(node));
      if (!list) return byLinks(node, visit, state);
      for (let i = 0, { length } = list; i < length; i++) {
        const child = list[i];
        if (child.nodeType !== ELEMENT) continue;
        // Most other names are ruled out by their length, without a call.
        if (nameLength && child.localName && child.localName.length !== nameLength) continue;
        if (this.matchesName(child, filter) && visit(child, state)) return true;
      }
      return false;
    };
  }

  /** @internal */
  protected override walkBelow<S>(
    top: DomNode,
    elementsOnly: boolean,
    visit: Visit<DomNode, S>,
    state: S,
  ): boolean {
    return storesChildren(raw(top))
      ? walkStored(top as RawNode, elementsOnly, visit, state)
      : super.walkBelow(top, elementsOnly, visit, state);
  }

  /** @internal */
  protected dataOf(node: DomNode): string {
    return raw(node).data ?? valueOf(raw(node));
  }

  /** @internal */
  protected isHidden(child: DomNode): boolean {
    const type = raw(child).nodeType;
    if (type === ELEMENT || type === COMMENT) return false;
    if (type === PROCESSING_INSTRUCTION) return raw(child).target === 'xml';
    return (
      !this.isText(child) ||
      raw(child).data === '' ||
      (child.parentNode != null && raw(child.parentNode).nodeType === DOCUMENT)
    );
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getQName} */
  getQName(node: DomNode): string {
    const own = raw(node);
    const { nodeType, prefix, localName } = own;
    // In HTML `nodeName` is in upper case, and happy-dom leaves an attribute's empty.
    if (nodeType === ELEMENT) return prefix ? `${prefix}:${localName}` : this.getLocalName(node);
    if (nodeType === ATTRIBUTE || nodeType === NAMESPACE) return nameOf(own);
    return nodeType === PROCESSING_INSTRUCTION ? (own.target ?? own.nodeName) : '';
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getLocalName} */
  override getLocalName(node: DomNode): string {
    // Before 0.7, xmldom's `createElement` gives no local name.
    const { nodeType, localName } = raw(node);
    if (nodeType === ELEMENT) return localName ?? node.nodeName;
    const name = this.getQName(node);
    const colon = name.indexOf(':');
    return colon > 0 && this.getNamespaceUri(node) ? name.slice(colon + 1) : name;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getNamespaceUri} */
  override getNamespaceUri(node: DomNode): string {
    const own = raw(node);
    if (own.nodeType === ELEMENT) return own.namespaceURI || '';
    if (own.nodeType !== ATTRIBUTE) return '';
    const { namespaceURI, ownerDocument } = own;
    if (namespaceURI) return namespaceURI;
    const name = nameOf(own);
    // `setAttribute('p:a', …)` resolves no prefix, although the name means the same once written.
    const colon = name.indexOf(':');
    if (colon < 1 || isHtmlDocument(ownerDocument)) return '';
    return this.translateNamespacePrefixToUri(name.slice(0, colon), node) ?? '';
  }

  /** The HTML standard, "Interactions with XPath and XSLT". */
  override getNameRule(node: DomNode): NameRule {
    const { nodeType, namespaceURI, ownerDocument } = raw(node);
    if (!isHtmlDocument(ownerDocument)) return 'xml';
    if (nodeType === ELEMENT) return namespaceURI === XHTML_NAMESPACE ? 'html' : 'foreign';
    const owner = nodeType === ATTRIBUTE && raw(node).ownerElement;
    const isOfHtml = owner && raw(owner).namespaceURI === XHTML_NAMESPACE;
    return isOfHtml && !namespaceURI ? 'html' : 'xml';
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getAttributes} */
  override getAttributes(element: DomNode): readonly DomNode[] {
    const { attributes } = raw(element);
    const { length } = attributes;
    if (length === 0) return NONE;
    const shown: DomNode[] = [];
    for (let i = 0; i < length; i++) {
      const attribute = attributeAt(attributes, i);
      if (prefixDeclaredBy(nameOf(attribute)) === null) shown.push(attribute);
    }
    return shown;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getAttributeValue} */
  override getAttributeValue(node: DomNode, filter: NodeFilter): string | null {
    if (raw(node).nodeType !== ELEMENT) return null;
    const { attributes } = raw(node);
    for (let i = 0, { length } = attributes; i < length; i++) {
      const attribute = attributeAt(attributes, i);
      const name = nameOf(attribute);
      if (filter.uri === '' && name.length !== filter.localName!.length) continue;
      const isPlainMatch =
        filter.uri === '' && name === filter.localName && !attribute.namespaceURI;
      if ((isPlainMatch || this.matchesName(attribute, filter)) && prefixDeclaredBy(name) === null)
        return valueOf(attribute);
    }
    return null;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getNamespaceDeclarations} */
  override getNamespaceDeclarations(element: DomNode): readonly NamespaceDeclaration[] {
    return declarationsOf(raw(element));
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getNamespaces} */
  override getNamespaces(element: DomNode): readonly DomNode[] {
    const known = new Map(this.#namespaces.get(element)?.map((node) => [node.name, node]));
    const nodes = Array.from(this.getNamespaceScope(element), ([prefix, uri]) => {
      const node = known.get(prefix);
      return node?.value === uri ? node : new NamespaceNode(element, prefix, uri);
    });
    this.#namespaces.set(element, nodes);
    return nodes;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.isId} */
  override isId(attribute: DomNode): boolean {
    if (super.isId(attribute)) return true;
    const { ownerDocument, ownerElement } = raw(attribute);
    const name = nameOf(raw(attribute));
    const subset = ownerDocument && raw(ownerDocument).doctype?.internalSubset;
    if (!subset) return false;
    if (this.#ids?.subset !== subset) this.#ids = { subset, names: declaredIds(subset) };
    return this.#ids.names.get(`${ownerElement?.nodeName} ${name}`) === true;
  }

  /** {@inheritDoc @anyxpath/core#MutableNavigator.createElement} */
  createElement(parent: DomNode, name: NewName, before: DomNode | null): DomNode {
    return insertElement(editable(parent), before && editable(before), (document) =>
      !name.uri && isHtmlDocument(document as unknown as RawNode)
        ? document.createElementNS(XHTML_NAMESPACE, name.localName.toLowerCase())
        : document.createElementNS(name.uri || null, writtenName(name)),
    ) as unknown as DomNode;
  }

  /** {@inheritDoc @anyxpath/core#MutableNavigator.createAttribute} */
  createAttribute(element: DomNode, name: NewName): DomNode {
    return addAttribute(element, name.uri, writtenName(name), '');
  }

  /** {@inheritDoc @anyxpath/core#MutableNavigator.declareNamespace} */
  declareNamespace(element: DomNode, prefix: string, uri: string): DomNode {
    return addAttribute(element, XMLNS_NAMESPACE, prefix ? `xmlns:${prefix}` : 'xmlns', uri);
  }

  /** {@inheritDoc @anyxpath/core#MutableNavigator.remove} */
  remove(node: DomNode): void {
    removeNode(editable(node));
  }

  /** {@inheritDoc @anyxpath/core#MutableNavigator.setValue} */
  setValue(node: DomNode, text: string): () => void {
    return replaceValue(editable(node), text);
  }
}

function editable(node: DomNode): EditableNode {
  return node as unknown as EditableNode;
}

function addAttribute(element: DomNode, uri: string, name: string, value: string): DomNode {
  if (uri) editable(element).setAttributeNS(uri, name, value);
  else editable(element).setAttribute(name, value);
  return editable(element).getAttributeNode(name) as unknown as DomNode;
}
