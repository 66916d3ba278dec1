import {
  prefixDeclaredBy,
  VirtualNode,
  type MutableNavigator,
  type NamespaceDeclaration,
  type NewName,
  type NodeFilter,
  type NodeType,
} from '@anyxpath/core';
import { documentOf } from '@anyxpath/navigator-parts/dom/document-of';
import {
  insertElement,
  removeNode,
  replaceValue,
  writtenName,
  type EditableNode,
} from '@anyxpath/navigator-parts/dom/editing';
import { MarkupNavigator } from '@anyxpath/navigator-parts/linked-nodes/markup-navigator';

/** The least that a linkedom node has, under linkedom's own types or the DOM's. */
export interface LinkedomTreeNode {
  /** The DOM's number for the kind of node. */
  readonly nodeType: number;
  /** The DOM's name for the node. */
  readonly nodeName: string;
  /** The text inside the node. */
  readonly textContent?: string | null;
}

/** What a query gives: linkedom's own node, or a namespace node, which linkedom lacks. */
export type LinkedomNode = LinkedomTreeNode | VirtualNode<LinkedomTreeNode>;

interface Raw extends LinkedomTreeNode, EditableNode {
  readonly parentNode: Raw | null;
  readonly firstChild: Raw | null;
  readonly lastChild: Raw | null;
  readonly nextSibling: Raw | null;
  readonly previousSibling: Raw | null;
  readonly ownerDocument: Raw | null;
  readonly ownerElement: Raw;
  readonly childNodes: readonly Raw[];
  readonly localName: string;
  readonly name: string;
  readonly target: string;
  readonly attributes: Iterable<Raw>;
  className: string;
  hasAttributes(): boolean;
  getAttributeNames(): string[];
  getAttributeNode(name: string): Raw;
}

const NONE: readonly never[] = [];

/** Up to this many, a search for each attribute by its name is cheaper than the proxy `attributes`. */
const FEW_ATTRIBUTES = 32;

const TYPES: readonly (NodeType | undefined)[] = [
  undefined,
  'element',
  'attribute',
  'text',
  'text',
  undefined,
  undefined,
  'processing-instruction',
  'comment',
  'document',
  undefined,
  'document',
];

/** Whether a node is of a DOM, such as xmldom, that has too few methods to pass for linkedom. */
function lacksMethods(node: Raw): boolean {
  const document = documentOf(node) as { readonly documentElement?: Partial<Raw> | null };
  return !('defaultView' in document) && !document.documentElement?.getAttributeNames;
}

/** Shows linkedom's HTML and XML documents as the XPath data model. */
export class LinkedomNavigator
  extends MarkupNavigator<LinkedomTreeNode>
  implements MutableNavigator<LinkedomNode>
{
  static #instance: LinkedomNavigator | undefined;
  readonly #isHtml = new WeakMap<object, boolean>();

  /** The navigator that every `LinkedomXPath` shares. */
  static getInstance(): LinkedomNavigator {
    return (LinkedomNavigator.#instance ??= new LinkedomNavigator());
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getNodeType} */
  getNodeType(node: LinkedomNode): NodeType {
    return node instanceof VirtualNode ? node.type : (TYPES[node.nodeType] ?? 'comment');
  }

  /** {@inheritDoc @anyxpath/core#DefaultNavigator.isElement} */
  override isElement(node: LinkedomNode): boolean {
    return (node as Raw).nodeType === 1;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.toNode} */
  override toNode(value: unknown): LinkedomNode | null {
    if (value instanceof VirtualNode) return value as LinkedomNode;
    const node = value as Raw | null;
    if (typeof node?.nodeType !== 'number' || typeof node.nodeName !== 'string') return null;
    if (lacksMethods(node)) return null;
    return this.isText(node) ? this.runOf(node) : node;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getParentNode} */
  getParentNode(node: LinkedomNode): LinkedomNode | null {
    return (
      (node as Raw).parentNode ??
      (node as Raw).ownerElement ??
      (node as VirtualNode<Raw>).parent ??
      null
    );
  }

  /** @internal */
  protected firstOf(node: LinkedomNode): LinkedomNode | null {
    // A document's doctype is its first child, but is linked to no sibling.
    const first = (node as Raw).firstChild ?? null;
    if (first?.nodeType !== 10) return first;
    return (node as Raw).childNodes.find(({ nodeType }) => nodeType !== 10) ?? null;
  }

  /** @internal */
  protected lastOf(node: LinkedomNode): LinkedomNode | null {
    const raw = node as Raw;
    return (
      (raw.nodeType === 9
        ? raw.childNodes.findLast(({ nodeType }) => nodeType !== 10)
        : raw.lastChild) ?? null
    );
  }

  /** @internal */
  protected nextOf(node: LinkedomNode): LinkedomNode | null {
    const next = (node as Raw).nextSibling ?? null;
    return next?.nodeType === 10 ? besideInList(node as Raw, 1) : next;
  }

  /** @internal */
  protected previousOf(node: LinkedomNode): LinkedomNode | null {
    const raw = node as Raw;
    return (
      raw.previousSibling ??
      (raw.parentNode && raw.parentNode.firstChild !== raw ? besideInList(raw, -1) : null)
    );
  }

  /** @internal */
  protected dataOf(node: LinkedomNode): string {
    return (node as Raw).data ?? (node as Raw).value;
  }

  /** @internal */
  protected isHidden(child: LinkedomNode): boolean {
    const raw = child as Raw;
    if (!this.isText(raw)) return raw.nodeType === 10;
    return (
      raw.data === '' || (raw.parentNode?.nodeType === 9 && this.isHiddenAtTop(raw, raw.parentNode))
    );
  }

  /** @internal linkedom has no content type, but gives upper-case names in HTML alone. */
  protected isHtml(node: LinkedomTreeNode): boolean {
    const document = (node as Raw).ownerDocument ?? (node as Raw);
    let isHtml = this.#isHtml.get(document);
    if (isHtml === undefined)
      this.#isHtml.set(document, (isHtml = (document.createElement('a') as Raw).nodeName === 'A'));
    return isHtml;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getQName} */
  getQName(node: LinkedomNode): string {
    const raw = node as Raw;
    if (raw.nodeType === 1) return raw.localName;
    if (raw.nodeType === 2 || node instanceof VirtualNode) return raw.name;
    return raw.nodeType === 7 ? raw.target : '';
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getAttributes} */
  override getAttributes(element: LinkedomNode): readonly LinkedomNode[] {
    const raw = element as Raw;
    if (!raw.hasAttributes()) return NONE;
    return attributesOf(raw, false);
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getAttributeValue} */
  override getAttributeValue(node: LinkedomNode, filter: NodeFilter): string | null {
    const raw = node as Raw;
    if (raw.nodeType !== 1 || !raw.hasAttributes()) return null;
    if (filter.uri !== '' || filter.localName === 'xmlns')
      return super.getAttributeValue(node, filter);
    if (this.isHtml(raw) && this.mayRepeatAttributeNames(raw))
      return super.getAttributeValue(node, filter);
    const exact = raw.getAttributeNode(filter.localName!) as Raw | null;
    if (exact) return exact.value;
    return this.isHtml(raw) ? super.getAttributeValue(node, filter) : null;
  }

  /** @internal */
  protected attributeNamesOf(element: LinkedomTreeNode): readonly string[] {
    return (element as Raw).getAttributeNames();
  }

  /** @internal */
  protected writtenDeclarations(element: LinkedomTreeNode): readonly NamespaceDeclaration[] {
    const raw = element as Raw;
    if (!raw.hasAttributes()) return NONE;
    return attributesOf(raw, true).map(({ name, value }) => [prefixDeclaredBy(name)!, value]);
  }

  /** {@inheritDoc @anyxpath/core#MutableNavigator.createElement} */
  createElement(parent: LinkedomNode, name: NewName, before: LinkedomNode | null): LinkedomNode {
    const written = this.isHtml(parent as Raw) ? name.localName.toLowerCase() : writtenName(name);
    return insertElement(parent as Raw, before as Raw | null, (document) =>
      document.createElement(written),
    ) as Raw;
  }

  /** {@inheritDoc @anyxpath/core#MutableNavigator.createAttribute} */
  createAttribute(element: LinkedomNode, name: NewName): LinkedomNode {
    return addAttribute(element as Raw, writtenName(name), '');
  }

  /** {@inheritDoc @anyxpath/core#MutableNavigator.declareNamespace} */
  declareNamespace(element: LinkedomNode, prefix: string, uri: string): LinkedomNode {
    return addAttribute(element as Raw, prefix ? `xmlns:${prefix}` : 'xmlns', uri);
  }

  /** {@inheritDoc @anyxpath/core#MutableNavigator.remove} */
  remove(node: LinkedomNode): void {
    removeNode(node as Raw);
  }

  /** {@inheritDoc @anyxpath/core#MutableNavigator.setValue} */
  setValue(node: LinkedomNode, text: string): () => void {
    const undo = replaceValue(node as Raw, text);
    refreshClassList(node as Raw);
    return () => {
      undo();
      refreshClassList(node as Raw);
    };
  }
}

/** An element's namespace declarations, or its other attributes. */
function attributesOf(element: Raw, areDeclarations: boolean): readonly Raw[] {
  const names = element.getAttributeNames();
  const all = names.length > FEW_ATTRIBUTES ? [...element.attributes] : undefined;
  let found: Raw[] | undefined;
  for (let i = 0; i < names.length; i++) {
    if ((prefixDeclaredBy(names[i]) !== null) === areDeclarations)
      (found ??= []).push(all ? all[i] : element.getAttributeNode(names[i]));
  }
  return found ?? NONE;
}

/** linkedom answers `getAttribute('class')` from a list of its own, which only `className` sets. */
function refreshClassList(node: Raw): void {
  if (node.nodeType !== 2 || node.name !== 'class' || !node.ownerElement) return;
  const { value } = node;
  node.ownerElement.className = value;
  // That has tidied the value.
  node.value = value;
}

/** A sibling found through the parent's list, where a doctype breaks the links. */
function besideInList(node: Raw, offset: number): Raw | null {
  const siblings = [...node.parentNode!.childNodes].filter(({ nodeType }) => nodeType !== 10);
  return siblings[siblings.indexOf(node) + offset] ?? null;
}

function addAttribute(element: Raw, name: string, value: string): Raw {
  element.setAttribute(name, value);
  return element.getAttributeNode(name);
}
