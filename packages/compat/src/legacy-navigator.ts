import type { Axis, NodeFilter, Scanner } from '@anyxpath/core';
import type { DomNode } from '@anyxpath/dom';
import { documentOf } from '@anyxpath/navigator-parts/dom/document-of';
import { CompatNavigator, DOCTYPE } from './compat-navigator.js';

interface Members extends DomNode {
  readonly attributes: ArrayLike<DomNode> & { item?(index: number): DomNode };
  readonly localName?: string | null;
  readonly namespaceURI?: string | null;
  readonly ownerDocument?: DomNode | null;
}

/**
 * The DOM just as it is, which is how `xpath` 0.0.34 sees it: namespace declarations are attributes,
 * each piece of text is a node, and the XML declaration is a processing instruction.
 */
export class LegacyNavigator extends CompatNavigator {
  protected override isHidden(child: DomNode): boolean {
    return child.nodeType === DOCTYPE;
  }

  override getNextSibling(node: DomNode): DomNode | null {
    const next = this.nextOf(node);
    return next !== null && this.isHidden(next) ? this.nextOf(next) : next;
  }

  protected override shownAtOrBefore(node: DomNode | null): DomNode | null {
    return node !== null && this.isHidden(node) ? this.previousOf(node) : node;
  }

  protected override runOf(piece: DomNode): DomNode {
    return piece;
  }

  override getText(node: DomNode): string {
    return this.dataOf(node);
  }

  override createScanner(axis: Axis, filter: NodeFilter): Scanner<DomNode> | undefined {
    return filter.type === 'element' ? super.createScanner(axis, filter) : undefined;
  }

  override getAttributes(element: DomNode): readonly DomNode[] {
    const { attributes } = element as Members;
    const nodes: DomNode[] = [];
    for (let i = 0; i < attributes.length; i++) nodes.push(attributes.item?.(i) ?? attributes[i]);
    return nodes;
  }

  override getLocalName(node: DomNode): string {
    return this.isAttribute(node)
      ? (node as Members).localName || this.getQName(node)
      : super.getLocalName(node);
  }

  override getNamespaceUri(node: DomNode): string {
    return (node as Members).namespaceURI || '';
  }

  /** From a detached node, `/` is its owner document. */
  override getDocumentNode(node: DomNode): DomNode {
    const top = super.getDocumentNode(node);
    return this.isDocument(top) ? top : ((top as Members).ownerDocument ?? top);
  }
}

/** For `select` and `evaluate`, which match local names in any case, but namespaces exactly. */
export class AnyCaseLegacyNavigator extends LegacyNavigator {
  override matchesName(node: DomNode, filter: NodeFilter): boolean {
    const { type, localName } = filter;
    if (localName === null || (type !== 'element' && type !== 'attribute'))
      return super.matchesName(node, filter);
    const name = this.getLocalName(node);
    const isNamesake = name === localName || name.toLowerCase() === localName.toLowerCase();
    return isNamesake && super.matchesName(node, { ...filter, localName: null });
  }
}

/** `xpath` takes any DOM that claims to know HTML for HTML, and nearly all do, xmldom too. */
export function claimsHtml(node: DomNode): boolean {
  const { implementation } = documentOf(node) as {
    implementation?: { hasFeature?(name: string, version: string): boolean };
  };
  return implementation?.hasFeature?.('HTML', '2.0') ?? true;
}
