import type { QueryIndex } from '../compile/index-paths.js';
import type { NamespaceDeclaration, NodeFilter } from '../model/navigator.js';
import { parseNumber } from '../model/values/numbers.js';
import { NONE, parentsOf, type Columns, type Name } from './columns.js';
import { RowPaths } from './fast-paths/row-paths.js';
import { IndexNavigator } from './index-navigator.js';
import { IndexOrder } from './index-order.js';
import { Links } from './links.js';
import { keyOf, Selection } from './selections.js';
import { ValueTables, type Lookup, type LookupKey } from './value-tables.js';

/**
 * A tree as columns, with a row for each node in document order: an element, its attributes, then
 * its content. A subclass knows the texts, and which of the caller's nodes each row stands for.
 *
 * Several trees may follow one another. Rows of the type `namespace` among the attributes are
 * declarations, which are on no axis; namespace nodes get rows past `size` when first asked for.
 */
export abstract class BaseIndex<N> implements QueryIndex<N>, Columns {
  readonly size: number;
  readonly names: Name[];
  name: Uint16Array | Int32Array;
  end: Int32Array;
  #parent: Int32Array | undefined;
  readonly navigator: IndexNavigator;
  readonly order: IndexOrder;
  readonly links: Links;
  readonly fastPaths: RowPaths = new RowPaths(this);
  readonly compiled = new WeakMap<object, unknown>();
  /** The URI of each namespace node, by its row less `size`. */
  readonly namespaceUris: string[] = [];
  readonly #namespaceNames = new Map<string, number>();
  readonly #selections = new Map<string, Selection>();
  #values: ValueTables | undefined;

  constructor({ size, name, end, names }: Columns) {
    this.size = size;
    this.name = name;
    this.end = end;
    this.names = names;
    this.links = new Links(this);
    this.navigator = new IndexNavigator(this);
    this.order = new IndexOrder(this);
  }

  /** The parent of each row, worked out on first use: downward paths need none. */
  get parent(): Int32Array {
    return (this.#parent ??= parentsOf(this));
  }

  /** The text of a row below `size` that is neither an element nor a document. */
  abstract textOf(row: number): string;
  /** The caller's node for a row. */
  abstract nodeOf(row: number): N;
  /** The row of a caller's node. Throws if it has none. */
  abstract idOf(node: N): number;
  /** Makes the rows of an element's namespace nodes, by {@link addNamespace}. */
  abstract addNamespacesOf(element: number): number[];
  /** The first element with an ID, in the tree of `root`. */
  abstract findById(root: number, id: string): number | null;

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

  nameOf(row: number): Name {
    return this.names[this.name[row]];
  }

  /** The root of a row's tree. */
  rootOf(row: number): number {
    if (this.end[0] === this.size) return 0;
    let root = row;
    while (this.parent[root] !== NONE) root = this.parent[root];
    return root;
  }

  /** The nodes that pass a filter. */
  select(filter: NodeFilter): Selection {
    const key = keyOf(filter);
    let selection = this.#selections.get(key);
    if (!selection) {
      selection = new Selection(this, filter);
      // Queries for names that do not occur must not make the index grow.
      if (!selection.isEmpty) this.#selections.set(key, selection);
    }
    return selection;
  }

  createLookup(key: LookupKey): Lookup {
    return (this.#values ??= new ValueTables(this)).createLookup(key);
  }

  /** Adds a row for a namespace node of an element. */
  protected addNamespace(element: number, prefix: string, uri: string): number {
    const row = this.size + this.namespaceUris.length;
    // The first time, the columns may be another's, with rows of their own past `size`.
    if (row === this.size || row === this.name.length) {
      const extend = (column: Uint16Array | Int32Array): Int32Array => {
        const longer = new Int32Array(row + Math.max(64, row >> 2));
        longer.set(column.subarray(0, row));
        return longer;
      };
      this.#parent = extend(this.parent);
      this.name = extend(this.name);
      this.end = extend(this.end);
    }
    if (!this.#namespaceNames.has(prefix)) {
      this.#namespaceNames.set(prefix, this.names.length);
      this.names.push({
        type: 'namespace',
        qName: prefix,
        localName: prefix,
        uri: '',
        rule: 'xml',
      });
    }
    this.namespaceUris.push(uri);
    this.name[row] = this.#namespaceNames.get(prefix)!;
    this.parent[row] = element;
    // What follows a namespace node starts inside its element.
    this.end[row] = element + 1;
    return row;
  }
}
