import { DefaultNavigator } from '../api/default-navigator.js';
import type {
  NameRule,
  NamespaceDeclaration,
  NodeFilter,
  NodeType,
  Scanner,
} from '../model/navigator.js';
import type { Axis } from '../syntax/step.js';
import { NONE } from './columns.js';
import type { BaseIndex } from './base-index.js';
import { createIndexScanner } from './scanners.js';
import { isNameMatch } from './name-sets.js';

const orNull = (row: number): number | null => (row === NONE ? null : row);

/** Walks the rows of a {@link BaseIndex}, so that the one evaluator serves the index too. */
export class IndexNavigator extends DefaultNavigator<number> {
  readonly #index: BaseIndex<unknown>;
  #namespaces: Map<number, number[]> | undefined;

  constructor(index: BaseIndex<unknown>) {
    super();
    this.#index = index;
    // Rows never change, so what is noted about them may be kept for good.
    this.open([]);
  }

  override toNode(value: unknown): number | null {
    return typeof value === 'number' ? value : null;
  }

  getNodeType(row: number): NodeType {
    return this.#index.nameOf(row).type;
  }

  getQName(row: number): string {
    return this.#index.nameOf(row).qName;
  }

  override getLocalName(row: number): string {
    return this.#index.nameOf(row).localName;
  }

  override getNamespaceUri(row: number): string {
    return this.#index.nameOf(row).uri;
  }

  override getNameRule(row: number): NameRule {
    return this.#index.nameOf(row).rule;
  }

  override matchesName(row: number, filter: NodeFilter): boolean {
    return isNameMatch(this.#index.nameOf(row), filter);
  }

  getText(row: number): string {
    const index = this.#index;
    return row < index.size ? index.textOf(row) : index.namespaceUriAt(row);
  }

  getParentNode(row: number): number | null {
    return orNull(this.#index.links.parentOf(row));
  }

  override getDocumentNode(row: number): number {
    return this.#index.rootOf(row);
  }

  getFirstChild(row: number): number | null {
    return orNull(this.#index.links.firstChild(row));
  }

  override getLastChild(row: number): number | null {
    return orNull(this.#index.links.lastChild(row));
  }

  getNextSibling(row: number): number | null {
    return orNull(this.#index.links.nextSibling(row));
  }

  override getPreviousSibling(row: number): number | null {
    return orNull(this.#index.links.previousSibling(row));
  }

  /** The rows of one type among an element's attributes and declarations. */
  #attached(element: number, type: NodeType): number[] {
    const { links, end } = this.#index;
    const rows: number[] = [];
    for (let row = element + 1; row < end[element] && links.isAttached(row); row++)
      if (this.getNodeType(row) === type) rows.push(row);
    return rows;
  }

  override getAttributes(element: number): readonly number[] {
    return this.#attached(element, 'attribute');
  }

  override getNamespaceDeclarations(element: number): readonly NamespaceDeclaration[] {
    return this.#index.declarationsAmong(this.#attached(element, 'namespace'));
  }

  override getAttributeValue(element: number, filter: NodeFilter): string | null {
    const index = this.#index;
    for (let row = element + 1, past = index.end[element]; row < past; row++) {
      const name = index.nameOf(row);
      if (name.type === 'attribute' && isNameMatch(name, filter)) return index.textOf(row);
      if (name.type !== 'attribute' && name.type !== 'namespace') break;
    }
    return null;
  }

  override getStringValue(row: number): string {
    const index = this.#index;
    const { type } = index.nameOf(row);
    if (type !== 'element' && type !== 'document') return this.getText(row);
    const first = index.links.firstChild(row);
    if (first === NONE) return '';
    if (first + 1 < index.end[row]) return index.joinTextsOf(row);
    return this.isText(first) ? index.textOf(first) : '';
  }

  override getNumberValue(row: number): number {
    return this.#index.numberOf(row);
  }

  override getNamespaces(element: number): readonly number[] {
    const known = (this.#namespaces ??= new Map<number, number[]>());
    if (!known.has(element)) known.set(element, this.#index.addNamespacesOf(element));
    return known.get(element)!;
  }

  override getElementById(row: number, id: string): number | null {
    return this.#index.findById(this.#index.rootOf(row), id);
  }

  override createScanner(axis: Axis, filter: NodeFilter): Scanner<number> | undefined {
    return createIndexScanner(this.#index, axis, filter);
  }
}
