import {
  VirtualNodes,
  type NameRule,
  type NamespaceDeclaration,
  type NodeFilter,
  type VirtualNode,
} from '@anyxpath/core';
import {
  ATTRIBUTE_PREFIXES,
  htmlAttributeNamespace,
  htmlDeclarations,
} from '@anyxpath/core/internal';
import { LinkedNavigator } from './linked-navigator.js';

const COLON = 58;

/**
 * A navigator for parsers that read both HTML and XML, and resolve no namespaces. In HTML every
 * element, inline SVG too, matches without a prefix and in any case, as scrapers expect.
 */
export abstract class MarkupNavigator<N extends object> extends LinkedNavigator<
  N | VirtualNode<N>
> {
  readonly #namespaces = new VirtualNodes<N>('namespace');

  /** @internal Whether an element or document belongs to an HTML tree. */
  protected abstract isHtml(node: N): boolean;
  /** @internal The namespace declarations among an element's attributes. */
  protected abstract writtenDeclarations(element: N): readonly NamespaceDeclaration[];

  /** @internal Whether a text that stands directly under the document is hidden. HTML fragments keep theirs. */
  protected isHiddenAtTop(text: N, document: N): boolean {
    if (!this.isHtml(document)) return true;
    const data = this.dataOf(text);
    if (/[^ \t\r\n\f\ufeff]/.test(data)) return false;
    const beside = [this.previousOf(text), this.nextOf(text)];
    if (beside.some((node) => node && this.isText(node))) return false;
    return data === '\ufeff' || this.#isWholePage(document);
  }

  /** A browser drops the white space around `html`; in a fragment it separates words. */
  #isWholePage(document: N): boolean {
    const first = this.getElementCursor().getFirstChild(document);
    return first !== null && this.getQName(first).toLowerCase() === 'html';
  }

  /** @internal The names of an element's attributes, as written. */
  protected abstract attributeNamesOf(element: N): readonly string[];

  /** @internal */
  protected override mayRepeatAttributeNames(element: N): boolean {
    const names = this.attributeNamesOf(element);
    return names.length > 1 && names.some((name) => name.toLowerCase() !== name);
  }

  /** @internal */
  override getImpliedNamespace(prefix: string, node: N | VirtualNode<N>): string | null {
    const uri = ATTRIBUTE_PREFIXES.get(prefix);
    return uri && this.isHtml(this.getDocumentNode(node) as N) ? uri : null;
  }

  #isHtmlName(node: N | VirtualNode<N>): boolean {
    if (this.isElement(node)) return this.isHtml(node as N);
    const owner = this.isAttribute(node) && this.getParentNode(node);
    if (!owner || !this.isHtml(owner as N)) return false;
    return htmlAttributeNamespace(this.getQName(node)) === '';
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getNameRule} */
  override getNameRule(node: N | VirtualNode<N>): NameRule {
    return this.#isHtmlName(node) ? 'html' : 'xml';
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getLocalName} */
  override getLocalName(node: N | VirtualNode<N>): string {
    const name = this.getQName(node);
    // In HTML a colon is just a character, as in `fb:like`.
    return !name.includes(':') || this.#isHtmlName(node) ? name : super.getLocalName(node);
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getNamespaceUri} */
  override getNamespaceUri(node: N | VirtualNode<N>): string {
    const owner = this.isAttribute(node) && this.getParentNode(node);
    if (owner && this.isHtml(owner as N)) return htmlAttributeNamespace(this.getQName(node));
    return super.getNamespaceUri(node);
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getNamespaceDeclarations} */
  override getNamespaceDeclarations(element: N): readonly NamespaceDeclaration[] {
    const written = this.writtenDeclarations(element);
    return this.isHtml(element)
      ? htmlDeclarations<N | VirtualNode<N>>(this, element, written)
      : written;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getNamespaces} */
  override getNamespaces(element: N): readonly VirtualNode<N>[] {
    return Array.from(this.getNamespaceScope(element), ([prefix, uri]) =>
      this.#namespaces.get(element, prefix, uri),
    );
  }

  /** {@inheritDoc @anyxpath/core#DefaultNavigator.matchesName} */
  override matchesName(node: N | VirtualNode<N>, filter: NodeFilter): boolean {
    const { localName } = filter;
    if (localName !== null) {
      // Most names are ruled out by their length, without being split at a colon.
      const name = this.getQName(node);
      const extra = name.length - localName.length;
      if (extra < 0 || (extra > 0 && name.charCodeAt(extra - 1) !== COLON)) return false;
    }
    return super.matchesName(node, filter);
  }
}
