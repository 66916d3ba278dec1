import {
  prefixDeclaredBy,
  VirtualNode,
  VirtualNodes,
  type NamespaceDeclaration,
  type NodeFilter,
  type NodeType,
} from '@anyxpath/core';
import { childrenOf, writtenName } from '@anyxpath/navigator-parts/html/domhandler-nodes';
import { MarkupNavigator } from '@anyxpath/navigator-parts/linked-nodes/markup-navigator';
import type { AnyNode } from 'domhandler';
import { unescapeText } from './noscript.js';

/** What a query gives: domhandler's own node, or an attribute or namespace node, which it lacks. */
export type DomhandlerNode = AnyNode | VirtualNode<AnyNode>;

/** How a tree was parsed. */
export type Mode = 'html' | 'xml';

interface Raw {
  readonly type: string;
  readonly name: string;
  readonly data: string;
  readonly value?: string;
  /** Set by our `parseHtml` on text that it keeps escaped. */
  readonly 'x-escaped'?: true;
  readonly parent: Raw | null;
  readonly next?: Raw | null;
  readonly prev?: Raw | null;
  readonly children?: readonly Raw[];
  readonly attribs: Readonly<Record<string, string>>;
  /** Set by parse5 alone, and so the mark of HTML. */
  readonly namespace?: string;
  readonly 'x-attribsPrefix'?: Readonly<Record<string, string | undefined>>;
}

/** A cheerio selection, which knows how its tree was parsed. */
interface Selection extends ArrayLike<Raw> {
  readonly cheerio?: string;
  readonly options?: { readonly xmlMode?: boolean };
}

/** The first elements that mark a tree as HTML when nothing else tells. */
const HTML_OPENERS = /^(html|head|body|div|span|ul|ol|nav|main|h[1-6])$/;

const HTML_DOCTYPE = /^!doctype[ \t\r\n\f]+html/i;

/** The modes that cheerio has stated, by root. A tree's mode never changes. */
const statedModes = new WeakMap<Raw, Mode>();

const NONE: readonly never[] = [];

const raw = (node: DomhandlerNode): Raw => node as unknown as Raw;
const own = (node: Raw | null | undefined): DomhandlerNode | null =>
  (node ?? null) as DomhandlerNode | null;

/**
 * An instruction's `data` starts with its target. Before version 11 of htmlparser2 it ends with the
 * closing question mark too. The nodes of that version are the first to have the key `x-name`.
 */
function instructionData(node: Raw): string {
  const data = node.data.slice(node.name.length).replace(/^[ \t\r\n]+/, '');
  return 'x-name' in node ? data : data.replace(/\?$/, '');
}

/** Whether a tree without parse5's marks is HTML: it is if it starts as a page does. */
function looksLikeHtml(root: Raw): boolean {
  let isDeclaredXml = false;
  for (const node of root.type === 'root' ? root.children! : [root]) {
    if (node.attribs)
      return !isDeclaredXml && (node.namespace !== undefined || HTML_OPENERS.test(node.name));
    if (node.type !== 'directive') continue;
    // Only in HTML mode does htmlparser2 give a doctype's name in lower case.
    if (node.name === '!doctype') return HTML_DOCTYPE.test(node.data);
    if (node.name === '!DOCTYPE') return !isDeclaredXml && HTML_DOCTYPE.test(node.data);
    isDeclaredXml ||= node.name === '?xml';
  }
  return !isDeclaredXml;
}

/** Shows the trees of cheerio, htmlparser2 and parse5's adapter as the XPath data model. */
export class DomhandlerNavigator extends MarkupNavigator<AnyNode> {
  static readonly #instances = new Map<Mode | undefined, DomhandlerNavigator>();
  readonly #mode: Mode | undefined;
  readonly #attributes = new VirtualNodes<AnyNode>('attribute');

  #lastTree: { root: Raw; isHtml: boolean } | undefined;

  private constructor(mode?: Mode) {
    super();
    this.#mode = mode;
  }

  /** The shared navigator for a mode. Without one, it tells HTML from XML by the tree. */
  static getInstance(mode?: Mode): DomhandlerNavigator {
    const instances = DomhandlerNavigator.#instances;
    if (!instances.has(mode)) instances.set(mode, new DomhandlerNavigator(mode));
    return instances.get(mode)!;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getNodeType} */
  getNodeType(node: DomhandlerNode): NodeType {
    const { type } = raw(node);
    switch (type) {
      case 'tag':
      case 'script':
      case 'style':
        return 'element';
      case 'cdata':
        return 'text';
      case 'root':
        return 'document';
      case 'directive':
        return 'processing-instruction';
      default:
        return type as NodeType;
    }
  }

  /** {@inheritDoc @anyxpath/core#DefaultNavigator.isElement} */
  override isElement(node: DomhandlerNode): boolean {
    const { type } = raw(node);
    return type === 'tag' || type === 'script' || type === 'style';
  }

  /** {@inheritDoc @anyxpath/core#Navigator.toNode} */
  override toNode(value: unknown): DomhandlerNode | null {
    const selection = (
      typeof value === 'function' ? (value as { root?(): unknown }).root?.() : value
    ) as Selection | undefined;
    if (selection?.cheerio && selection.length > 0) {
      statedModes.set(
        raw(this.getDocumentNode(own(selection[0])!)),
        selection.options?.xmlMode ? 'xml' : 'html',
      );
      return selection === value ? null : own(selection[0]);
    }
    if (value instanceof VirtualNode) {
      // Reading the element again brings the attribute's value up to date.
      this.getAttributes(value.parent as AnyNode);
      return value as DomhandlerNode;
    }
    let node = value as Raw | null;
    if (typeof node?.type !== 'string' || !('parent' in node && 'next' in node)) return null;
    if (node.parent && (node.parent.type === 'cdata' || node.type === 'root')) node = node.parent;
    return this.isText(own(node)!) ? this.runOf(own(node)!) : own(node);
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getParentNode} */
  getParentNode(node: DomhandlerNode): DomhandlerNode | null {
    const { parent } = raw(node);
    return own(parent?.type === 'root' ? (parent.parent ?? parent) : parent);
  }

  /** @internal */
  protected firstOf(node: DomhandlerNode): DomhandlerNode | null {
    const children = childrenOf(raw(node));
    return children.length > 0 ? own(children[0]) : null;
  }

  /** @internal */
  protected lastOf(node: DomhandlerNode): DomhandlerNode | null {
    return own(childrenOf(raw(node)).at(-1));
  }

  /** @internal */
  protected nextOf(node: DomhandlerNode): DomhandlerNode | null {
    return own(raw(node).next);
  }

  /** @internal */
  protected previousOf(node: DomhandlerNode): DomhandlerNode | null {
    return own(raw(node).prev);
  }

  /** @internal */
  protected dataOf(node: DomhandlerNode): string {
    const { type, data, value, children } = raw(node);
    if (type === 'cdata') return children!.map((piece) => piece.data).join('');
    if (type === 'directive') return instructionData(raw(node));
    return raw(node)['x-escaped'] ? unescapeText(data) : (data ?? value);
  }

  /** @internal */
  protected isHidden(child: DomhandlerNode): boolean {
    const { type, name, parent } = raw(child);
    if (type === 'directive') return name[0] !== '?' || name === '?xml';
    if (type !== 'text' && type !== 'cdata') return false;
    const isAtTop = parent?.type === 'root' && !parent.parent;
    return (
      (type === 'text' ? raw(child).data : this.dataOf(child)) === '' ||
      (isAtTop && this.isHiddenAtTop(child as AnyNode, own(parent) as AnyNode))
    );
  }

  /** @internal */
  protected isHtml(node: AnyNode): boolean {
    if (this.#mode) return this.#mode === 'html';
    if (raw(node).namespace !== undefined) return true;
    const root = raw(this.getDocumentNode(node));
    if (root === this.#lastTree?.root) return this.#lastTree.isHtml;
    const isHtml = statedModes.has(root) ? statedModes.get(root) === 'html' : looksLikeHtml(root);
    if (this.isEvaluating()) this.#lastTree = { root, isHtml };
    return isHtml;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.close} */
  override close(): void {
    super.close();
    this.#lastTree = undefined;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getQName} */
  getQName(node: DomhandlerNode): string {
    const { type, name = '' } = raw(node);
    return type === 'directive' ? name.replace(/^\?|\?$/g, '') : name;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getNamespaceUri} */
  override getNamespaceUri(node: DomhandlerNode): string {
    return raw(node).namespace ?? super.getNamespaceUri(node);
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getAttributes} */
  override getAttributes(element: DomhandlerNode): readonly DomhandlerNode[] {
    const { attribs } = raw(element);
    let attributes: DomhandlerNode[] | undefined;
    for (const key in attribs) {
      const name = writtenName(raw(element), key);
      if (prefixDeclaredBy(name) === null)
        (attributes ??= []).push(this.#attributes.get(element as AnyNode, name, attribs[key]));
    }
    return attributes ?? NONE;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getAttributeValue} */
  override getAttributeValue(node: DomhandlerNode, filter: NodeFilter): string | null {
    const localName = filter.localName!;
    if (filter.uri !== '' || localName === 'xmlns') return super.getAttributeValue(node, filter);
    const { attribs } = raw(node);
    for (const key in attribs) {
      if (key.length !== localName.length || writtenName(raw(node), key) !== key) continue;
      if (key === localName) return attribs[key];
      if (key.toLowerCase() === localName.toLowerCase())
        return super.getAttributeValue(node, filter);
    }
    return null;
  }

  /** @internal */
  protected attributeNamesOf(element: AnyNode): readonly string[] {
    return Object.keys(raw(element).attribs);
  }

  /** @internal */
  protected writtenDeclarations(element: AnyNode): readonly NamespaceDeclaration[] {
    const { attribs } = raw(element);
    let declarations: NamespaceDeclaration[] | undefined;
    for (const key in attribs) {
      const prefix = prefixDeclaredBy(writtenName(raw(element), key));
      if (prefix !== null) (declarations ??= []).push([prefix, attribs[key]]);
    }
    return declarations ?? NONE;
  }
}
