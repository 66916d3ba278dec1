import {
  DefaultNavigator,
  type Axis,
  type NamespaceDeclaration,
  type NodeFilter,
  type NodeType,
  type Scanner,
} from '@anyxpath/core';
import type { Name } from '@anyxpath/core/internal';
import type { CompactTable } from './compact-table.js';
import { XmlNode } from './xml-node.js';

const { tableOf, rowOf } = XmlNode;

const nameOf = (node: XmlNode): Name => tableOf(node).nameOf(rowOf(node));
const rowsOf = (node: XmlNode): CompactTable['navigator'] => tableOf(node).navigator;

/** The node of a row in the table of `node`. */
function beside(node: XmlNode, row: number | null): XmlNode | null {
  return row === null ? null : tableOf(node).nodeOf(row);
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
  override snapshotOf(node: XmlNode): CompactTable {
    return tableOf(node);
  }

  override toNode(value: unknown): XmlNode | null {
    return value instanceof XmlNode ? value : null;
  }

  getNodeType(node: XmlNode): NodeType {
    return nameOf(node).type;
  }

  getQName(node: XmlNode): string {
    return nameOf(node).qName;
  }

  override getLocalName(node: XmlNode): string {
    return nameOf(node).localName;
  }

  override getNamespaceUri(node: XmlNode): string {
    return nameOf(node).uri;
  }

  getText(node: XmlNode): string {
    return node.textContent;
  }

  override getStringValue(node: XmlNode): string {
    return node.textContent;
  }

  getParentNode(node: XmlNode): XmlNode | null {
    return beside(node, rowsOf(node).getParentNode(rowOf(node)));
  }

  getFirstChild(node: XmlNode): XmlNode | null {
    return node.firstChild;
  }

  override getLastChild(node: XmlNode): XmlNode | null {
    return node.lastChild;
  }

  getNextSibling(node: XmlNode): XmlNode | null {
    return node.nextSibling;
  }

  override getPreviousSibling(node: XmlNode): XmlNode | null {
    return node.previousSibling;
  }

  override getAttributes(element: XmlNode): readonly XmlNode[] {
    return tableOf(element).nodesOf(rowsOf(element).getAttributes(rowOf(element)));
  }

  override getAttributeValue(node: XmlNode, filter: NodeFilter): string | null {
    return rowsOf(node).getAttributeValue(rowOf(node), filter);
  }

  override getNamespaceDeclarations(element: XmlNode): readonly NamespaceDeclaration[] {
    return rowsOf(element).getNamespaceDeclarations(rowOf(element));
  }

  override getNamespaces(element: XmlNode): readonly XmlNode[] {
    return tableOf(element).nodesOf(rowsOf(element).getNamespaces(rowOf(element)));
  }

  override isId(attribute: XmlNode): boolean {
    return tableOf(attribute).isId(rowOf(attribute));
  }

  override getElementById(node: XmlNode, id: string): XmlNode | null {
    return beside(node, rowsOf(node).getElementById(rowOf(node), id));
  }

  override createScanner(axis: Axis, filter: NodeFilter): Scanner<XmlNode> | undefined {
    if (filter.type !== 'element' || (axis !== 'child' && axis !== 'descendant')) return undefined;
    const scanners = new WeakMap<CompactTable, Scanner<number>>();
    return (node, visit, state) => {
      const table = tableOf(node);
      if (!scanners.has(table)) scanners.set(table, table.navigator.createScanner(axis, filter)!);
      return scanners.get(table)!(rowOf(node), (row) => visit(table.nodeOf(row), state), state);
    };
  }
}
