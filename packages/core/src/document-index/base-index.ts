import type { QueryIndex } from '../compile/index-paths.js';
import type { NamespaceDeclaration, NodeFilter } from '../model/navigator.js';
import { parseNumber } from '../model/values/numbers.js';
import { TextMap } from '../model/values/text-map.js';
import { fillParents, NONE, type Columns, type Name } from './columns.js';
import type { RowPaths } from './fast-paths/row-paths.js';
import { hashOfString } from './hashes.js';
import { IndexNavigator } from './index-navigator.js';
import { IndexOrder } from './index-order.js';
import { Links } from './links.js';
import { keyOf, NameSets } from './name-sets.js';
import { Selection } from './selections.js';
import { Tables } from './tables.js';
import { ValueTables } from './value-tables.js';

const ANY_NODE: NodeFilter = { type: null, localName: null, uri: null };
const TEXTS: NodeFilter = { type: 'text', localName: null, uri: null };

/** The name of a namespace node is its prefix, and its text is its URI. */
interface NamespaceNode extends Name {
  readonly text: string;
}

/**
 * A tree as columns, with a row for each node in document order: an element, its attributes, then
 * its content. A subclass knows the texts, and which of the caller's nodes each row stands for.
 *
 * Several trees may follow one another. Rows of the type `namespace` among the attributes are
 * declarations, which are on no axis; namespace nodes get rows past `size` when first asked for.
 */
export abstract class BaseIndex<N> implements QueryIndex<N>, Columns {
  readonly size: number;
  readonly names: readonly Name[];
  readonly name: Uint16Array | Int32Array;
  end: Int32Array;
  readonly tables: Tables;
  readonly links: Links;
  readonly navigator: IndexNavigator;
  readonly order: IndexOrder;
  abstract readonly fastPaths: RowPaths;
  readonly compiled = new WeakMap<object, unknown>();
  /** The namespace nodes, by their rows less `size`. They have no entry in the column `name`. */
  readonly #namespaceNodes: NamespaceNode[] = [];
  readonly #nameSets: NameSets;
  readonly #selections = new TextMap<Selection>();
  #parent: Int32Array | undefined;
  #texts: Selection | undefined;
  #values: ValueTables | undefined;

  /** `sharesNames` says that other indexes have the same list of names. */
  constructor({ size, name, end, names }: Columns, sharesNames = false) {
    this.size = size;
    this.name = name;
    this.end = end;
    this.names = names;
    this.#nameSets = sharesNames ? NameSets.of(names) : new NameSets(names);
    this.tables = new Tables(size);
    this.links = new Links(this, this.#nameSets.passing(ANY_NODE, '').accepts);
    this.navigator = new IndexNavigator(this);
    this.order = new IndexOrder(this);
  }

  /** The text of a row below `size` that is neither an element nor a document. */
  abstract textOf(row: number): string;
  /** The string value of an element or a document that is not just one text. */
  abstract joinTextsOf(row: number): string;
  abstract nodeOf(row: number): N;
  abstract idOf(node: N): number;
  /** Makes the rows of an element's namespace nodes, by {@link addNamespace}. */
  abstract addNamespacesOf(element: number): number[];
  /** The first element with an ID, in the tree of `root`. */
  abstract findById(root: number, id: string): number | null;

  /** The parent of each row, as a whole column. For a few rows, `links.parentOf` is cheaper. */
  get parent(): Int32Array {
    return (this.#parent ??= fillParents(this, new Int32Array(this.size)));
  }

  /** The text nodes. */
  get texts(): Selection {
    return (this.#texts ??= this.select(TEXTS));
  }

  /** The tables that find nodes by their values. */
  get values(): ValueTables {
    return (this.#values ??= new ValueTables(this));
  }

  /** The declarations that some rows of the type `namespace` stand for. */
  declarationsAmong(rows: readonly number[]): NamespaceDeclaration[] {
    return rows.map((row) => [this.nameOf(row).localName, this.textOf(row)]);
  }

  /** Reuses the list, since a second long one costs more than filling it. */
  nodesOf(rows: number[]): N[] {
    const nodes = rows as unknown[];
    for (let i = 0; i < rows.length; i++) nodes[i] = this.nodeOf(rows[i]);
    return nodes as N[];
  }

  /** The string value of a row, as a number. */
  numberOf(row: number): number {
    return parseNumber(this.navigator.getStringValue(row));
  }

  /** Whether two rows have the same string value. */
  haveSameText(a: number, b: number): boolean {
    return this.navigator.getStringValue(a) === this.navigator.getStringValue(b);
  }

  /** The hash of a row's string value, as {@link hashOfText} gives it. */
  hashOfRow(row: number): number {
    return hashOfString(this.navigator.getStringValue(row));
  }

  hashOfText(text: string): number {
    return hashOfString(text);
  }

  nameOf(row: number): Name {
    return row < this.size ? this.names[this.name[row]] : this.#namespaceNodes[row - this.size];
  }

  /** The URI that a namespace node stands for. */
  namespaceUriAt(row: number): string {
    return this.#namespaceNodes[row - this.size].text;
  }

  /** The root of a row's tree. */
  rootOf(row: number): number {
    if (this.end[0] === this.size) return 0;
    let root = row;
    for (let above; (above = this.links.parentOf(root)) !== NONE;) root = above;
    return root;
  }

  /** The nodes that pass a filter. */
  select(filter: NodeFilter): Selection {
    const key = keyOf(filter);
    let selection = this.#selections.get(key);
    if (!selection) {
      selection = new Selection(this, this.#nameSets.passing(filter, key));
      // Queries for names that do not occur must not make the index grow.
      if (!selection.isEmpty) this.#selections.set(key, selection);
    }
    return selection;
  }

  /** Adds a row for a namespace node of an element. */
  protected addNamespace(element: number, prefix: string, uri: string): number {
    const row = this.size + this.#namespaceNodes.length;
    // The first time, the columns may be another's, with rows of their own past `size`.
    if (row === this.size || row === this.end.length) {
      const extend = (column: Int32Array): Int32Array => {
        const longer = new Int32Array(row + Math.max(64, row >> 2));
        longer.set(column.subarray(0, row));
        return longer;
      };
      this.#parent = extend(this.parent);
      this.end = extend(this.end);
    }
    this.#namespaceNodes.push({
      type: 'namespace',
      qName: prefix,
      localName: prefix,
      uri: '',
      rule: 'xml',
      text: uri,
    });
    this.parent[row] = element;
    // What follows a namespace node starts inside its element.
    this.end[row] = element + 1;
    return row;
  }
}
