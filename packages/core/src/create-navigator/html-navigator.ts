import type { NameRule, NamespaceDeclaration, NodeFilter } from '../model/navigator.js';
import { ChildListNavigator } from './child-list-navigator.js';
import type { TreeNode } from './definition.js';
import { ATTRIBUTE_PREFIXES, htmlAttributeNamespace, htmlDeclarations } from './html-names.js';

/** The navigator of a definition with `html: true`. */
export class HtmlNavigator<T extends object> extends ChildListNavigator<T> {
  override getNameRule(node: TreeNode<T>): NameRule {
    const isHtmlName = this.isAttribute(node) ? !this.getNamespaceUri(node) : this.isElement(node);
    return isHtmlName ? 'html' : 'xml';
  }

  override getLocalName(node: TreeNode<T>): string {
    const name = this.getQName(node);
    return name.includes(':') && this.getNameRule(node) === 'xml' ? super.getLocalName(node) : name;
  }

  override getNamespaceUri(node: TreeNode<T>): string {
    return this.isAttribute(node)
      ? htmlAttributeNamespace(this.getQName(node))
      : super.getNamespaceUri(node);
  }

  override getNamespaceDeclarations(element: TreeNode<T>): readonly NamespaceDeclaration[] {
    return htmlDeclarations(this, element, super.getNamespaceDeclarations(element));
  }

  override getImpliedNamespace(prefix: string): string | null {
    return ATTRIBUTE_PREFIXES.get(prefix) ?? null;
  }

  /** A name in any case cannot be looked up in the record. */
  override getAttributeValue(node: TreeNode<T>, filter: NodeFilter): string | null {
    if (!this.isElement(node)) return null;
    const found = this.getAttributes(node).find((attribute) => this.matchesName(attribute, filter));
    return found ? this.getText(found) : null;
  }

  protected override mayHaveLocalName(name: string, localName: string): boolean {
    return name.length === localName.length;
  }
}
