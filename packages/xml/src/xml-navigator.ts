import {
  DefaultNavigator,
  type Axis,
  type NamespaceDeclaration,
  type NodeFilter,
  type NodeType,
  type Scanner,
} from '@anyxpath/core';
import { isNameMatch, type Name } from '@anyxpath/core/internal';
import type { CompactIndex } from './compact-index.js';
import { XmlNode } from './xml-node.js';

const { indexOf, rowOf } = XmlNode;

const nameOf = (node: XmlNode): Name => indexOf(node).nameOf(rowOf(node));
const rowsOf = (node: XmlNode): CompactIndex['navigator'] => indexOf(node).navigator;

/** The node of a row in the index of `node`. */
function beside(node: XmlNode, row: number | null): XmlNode | null {
  return row === null ? null : indexOf(node).nodeOf(row);
}

/**
 * Shows compact documents as the XPath data model. A query whose nodes are all of one document runs
 * on its rows; these methods serve the others, and the toolbox.
 */
export class XmlNavigator extends DefaultNavigator<XmlNode> {
  static #instance: XmlNavigator | undefined;

  /** The navigator that every `XmlXPath` shares. */
  static getInstance(): XmlNavigator {
    return (XmlNavigator.#instance ??= new XmlNavigator());
  }

  /** @internal */
  override indexHolding(node: XmlNode): CompactIndex {
    return indexOf(node);
  }

  /** {@inheritDoc @anyxpath/core#Navigator.toNode} */
  override toNode(value: unknown): XmlNode | null {
    return value instanceof XmlNode ? value : null;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getNodeType} */
  getNodeType(node: XmlNode): NodeType {
    return nameOf(node).type;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getQName} */
  getQName(node: XmlNode): string {
    return nameOf(node).qName;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getLocalName} */
  override getLocalName(node: XmlNode): string {
    return nameOf(node).localName;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getNamespaceUri} */
  override getNamespaceUri(node: XmlNode): string {
    return nameOf(node).uri;
  }

  /** {@inheritDoc @anyxpath/core#DefaultNavigator.matchesName} */
  override matchesName(node: XmlNode, filter: NodeFilter): boolean {
    return isNameMatch(nameOf(node), filter);
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getText} */
  getText(node: XmlNode): string {
    return node.textContent;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getStringValue} */
  override getStringValue(node: XmlNode): string {
    return node.textContent;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getParentNode} */
  getParentNode(node: XmlNode): XmlNode | null {
    return beside(node, rowsOf(node).getParentNode(rowOf(node)));
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getFirstChild} */
  getFirstChild(node: XmlNode): XmlNode | null {
    return node.firstChild;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getLastChild} */
  override getLastChild(node: XmlNode): XmlNode | null {
    return node.lastChild;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getNextSibling} */
  getNextSibling(node: XmlNode): XmlNode | null {
    return node.nextSibling;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getPreviousSibling} */
  override getPreviousSibling(node: XmlNode): XmlNode | null {
    return node.previousSibling;
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getAttributes} */
  override getAttributes(element: XmlNode): readonly XmlNode[] {
    return indexOf(element).nodesOf([...rowsOf(element).getAttributes(rowOf(element))]);
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getAttributeValue} */
  override getAttributeValue(node: XmlNode, filter: NodeFilter): string | null {
    return rowsOf(node).getAttributeValue(rowOf(node), filter);
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getNamespaceDeclarations} */
  override getNamespaceDeclarations(element: XmlNode): readonly NamespaceDeclaration[] {
    return rowsOf(element).getNamespaceDeclarations(rowOf(element));
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getNamespaces} */
  override getNamespaces(element: XmlNode): readonly XmlNode[] {
    return indexOf(element).nodesOf([...rowsOf(element).getNamespaces(rowOf(element))]);
  }

  /** {@inheritDoc @anyxpath/core#Navigator.isId} */
  override isId(attribute: XmlNode): boolean {
    return indexOf(attribute).isId(rowOf(attribute));
  }

  /** {@inheritDoc @anyxpath/core#Navigator.getElementById} */
  override getElementById(node: XmlNode, id: string): XmlNode | null {
    return beside(node, rowsOf(node).getElementById(rowOf(node), id));
  }

  /** {@inheritDoc @anyxpath/core#Navigator.createScanner} */
  override createScanner(axis: Axis, filter: NodeFilter): Scanner<XmlNode> | undefined {
    if (filter.type !== 'element' || (axis !== 'child' && axis !== 'descendant')) return undefined;
    const scanners = new WeakMap<CompactIndex, Scanner<number>>();
    return (node, visit, state) => {
      const index = indexOf(node);
      if (!scanners.has(index)) scanners.set(index, index.navigator.createScanner(axis, filter)!);
      return scanners.get(index)!(rowOf(node), (row) => visit(index.nodeOf(row), state), state);
    };
  }
}
