import { DefaultNavigator } from '../../api/default-navigator.js';
import type { NameRule, NodeFilter, NodeType, Scanner } from '../../model/navigator.js';
import { whileOpen } from '../../model/node-arguments.js';
import type { Axis } from '../../syntax/step.js';
import type { Name } from './name-table.js';
import { NONE, type NodeTable } from './node-table.js';
import { createIndexScanner } from './scanners.js';
import { keyOf, lowerBound, Selection } from './selections.js';

const TEXT: NodeFilter = { type: 'text', localName: null, uri: null };

/** Walks the rows of a {@link NodeTable}, so that the one evaluator serves the index too. */
export class IndexNavigator<N> extends DefaultNavigator<number> {
  readonly #table: NodeTable<N>;
  readonly #source: DefaultNavigator<N>;
  readonly #idOf: (node: N) => number | undefined;
  readonly #selections = new Map<string, Selection>();
  readonly #namespaces = new Map<number, number[]>();
  readonly #texts: Selection;
  #ids: Map<string, number> | undefined;

  constructor(
    table: NodeTable<N>,
    source: DefaultNavigator<N>,
    idOf: (node: N) => number | undefined,
  ) {
    super();
    this.#table = table;
    this.#source = source;
    this.#idOf = idOf;
    this.#texts = this.select(TEXT);
  }

  /** The nodes that pass a filter. `node()` takes in neither attributes nor namespace nodes. */
  select(filter: NodeFilter): Selection {
    const key = keyOf(filter);
    let selection = this.#selections.get(key);
    if (!selection) {
      const passes = ({ type, example }: Name): boolean =>
        filter.type === null
          ? type !== 'attribute'
          : type === filter.type && this.matchesName(example, filter);
      selection = new Selection(
        this.#table,
        Uint8Array.from(this.#table.names.all, (name) => Number(passes(name))),
      );
      // Queries for names that do not occur must not make the index grow.
      if (selection.accepts.includes(1)) this.#selections.set(key, selection);
    }
    return selection;
  }

  #name(id: number): Name {
    const table = this.#table;
    return table.names.all[table.name[id]];
  }

  getNodeType(id: number): NodeType {
    return this.#name(id).type;
  }

  getQName(id: number): string {
    return this.#name(id).qName;
  }

  override getLocalName(id: number): string {
    return this.#name(id).localName;
  }

  override getNamespaceUri(id: number): string {
    return this.#name(id).uri;
  }

  override getNameRule(id: number): NameRule {
    return this.#name(id).rule;
  }

  getText(id: number): string {
    return this.#table.texts[id];
  }

  getParentNode(id: number): number | null {
    const parent = this.#table.parent[id];
    return parent === NONE ? null : parent;
  }

  override getDocumentNode(): number {
    return 0;
  }

  getFirstChild(id: number): number | null {
    const { content, end } = this.#table;
    return content[id] < end[id] ? content[id] : null;
  }

  override getLastChild(id: number): number | null {
    const first = this.getFirstChild(id);
    return first === null ? null : this.#table.previous[first];
  }

  getNextSibling(id: number): number | null {
    const { parent, end } = this.#table;
    return id > 0 && end[id] < end[parent[id]] ? end[id] : null;
  }

  override getPreviousSibling(id: number): number | null {
    const previous = this.#table.previous[id];
    return id > 0 && previous < id ? previous : null;
  }

  override getAttributes(id: number): readonly number[] {
    return Array.from({ length: this.#table.content[id] - id - 1 }, (_, i) => id + 1 + i);
  }

  override getAttributeValue(id: number, filter: NodeFilter): string | null {
    const table = this.#table;
    for (let at = id + 1, end = table.content[id]; at < end; at++) {
      if (this.matchesName(at, filter)) return table.texts[at];
    }
    return null;
  }

  override getStringValue(id: number): string {
    const { content, end, texts, name } = this.#table;
    const first = content[id];
    const past = end[id];
    if (first >= past) return texts[id];
    if (first + 1 === past && this.#texts.accepts[name[first]] === 1) return texts[first];
    const { rows } = this.#texts;
    let text = '';
    for (let i = lowerBound(rows, first); i < rows.length && rows[i] < past; i++)
      text += texts[rows[i]];
    return text;
  }

  override getNamespaces(id: number): readonly number[] {
    const table = this.#table;
    let rows = this.#namespaces.get(id);
    if (!rows) {
      rows = this.#source
        .getNamespaces(table.nodes[id])
        .map((node) => table.addNamespace(node, id));
      this.#namespaces.set(id, rows);
    }
    return rows;
  }

  override getElementById(_node: number, id: string): number | null {
    const source = this.#source;
    const { nodes, parent } = this.#table;
    const { hasIdElements } = source;
    if (!hasIdElements && source.getElementById !== DefaultNavigator.prototype.getElementById) {
      const element = source.getElementById(nodes[0], id);
      return element === null ? null : (this.#idOf(element) ?? null);
    }
    this.#ids ??= whileOpen(source, [nodes[0]], () => {
      const { rows } = this.select({
        type: hasIdElements ? 'element' : 'attribute',
        localName: null,
        uri: null,
      });
      const owners = new Map<string, number>();
      for (const row of rows) {
        if (!source.isId(nodes[row])) continue;
        const text = hasIdElements ? this.getStringValue(row) : this.getText(row).trim();
        owners.set(text, Math.min(parent[row], owners.get(text) ?? Infinity));
      }
      return owners;
    });
    return this.#ids.get(id) ?? null;
  }

  override createScanner(axis: Axis, filter: NodeFilter): Scanner<number> | undefined {
    return createIndexScanner(this.#table, axis, filter, this.select(filter));
  }
}
