import type { NameRule, NodeFilter } from '@anyxpath/core';
import { DocumentNavigator, type DomNode } from '@anyxpath/dom';

/**
 * How a name without a prefix matches: `exact`ly; nodes without a prefix in `anyNamespace`, for the
 * option `allowAnyNamespaceForNoPrefix`; or that and in `anyCase`, for `isHtml`.
 */
export type NameMatching = 'exact' | 'anyNamespace' | 'anyCase';

/** The `nodeType` of a doctype. */
export const DOCTYPE = 10;

interface Linked extends DomNode {
  readonly nextSibling: DomNode | null;
  readonly childNodes: ArrayLike<DomNode>;
}

/** The DOM, with names and namespace nodes as `xpath` has them. */
export class CompatNavigator extends DocumentNavigator {
  readonly #matching: NameMatching;

  constructor(matching: NameMatching) {
    super();
    this.#matching = matching;
  }

  /** linkedom makes a doctype the first child of its document, but links it to no sibling. */
  protected override firstOf(node: DomNode): DomNode | null {
    const first = super.firstOf(node) as Linked | null;
    if (first?.nodeType !== DOCTYPE || first.nextSibling) return first;
    return (
      Array.from((node as Linked).childNodes).find((child) => child.nodeType !== DOCTYPE) ?? null
    );
  }

  /** A parser may split a name whose prefix is not declared. Guards against repeated IDs rely on that. */
  override getLocalName(node: DomNode): string {
    const { nodeType, localName, name } = node as DomNode & { localName?: string; name?: string };
    return nodeType === 2 && localName && localName !== name ? localName : super.getLocalName(node);
  }

  override getAttributeValue(node: DomNode, filter: NodeFilter): string | null {
    if (!this.isElement(node)) return null;
    const found = this.getAttributes(node).find((attribute) => this.matchesName(attribute, filter));
    return found ? this.getText(found) : null;
  }

  protected override mayRepeatAttributeNames(): boolean {
    return true;
  }

  override matchesName(node: DomNode, filter: NodeFilter): boolean {
    if (this.#matching === 'exact' || filter.uri !== '') return super.matchesName(node, filter);
    return super.matchesName(node, { ...filter, uri: null }) && this.getPrefix(node) === '';
  }

  override getNameRule(node: DomNode): NameRule {
    return this.#matching === 'anyCase' ? 'html' : super.getNameRule(node);
  }

  override getNamespaces(element: DomNode): readonly DomNode[] {
    return super.getNamespaces(element).map((node) =>
      Object.defineProperties(node, {
        isXPathNamespace: { value: true },
        prefix: { value: node.nodeName },
      }),
    );
  }
}
