import { DefaultNavigator } from '../api/default-navigator.js';
import { XPathTypeError } from '../errors.js';
import { requireNode, whileOpen } from '../model/node-arguments.js';
import { flatten, trimSpace } from '../model/values/strings.js';
import { BaseIndex } from './base-index.js';
import { RowPaths } from './fast-paths/row-paths.js';
import { IdTable } from './id-table.js';
import type { TreeRows } from './read-tree.js';
import { RowFinder } from './row-finder.js';

/** Joining two strings makes an object, so a long chain of them is flattened in parts of this many. */
const TEXTS_PER_PART = 4096;

/** The index of a tree that another navigator shows. */
export class TreeIndex<N> extends BaseIndex<N> {
  readonly fastPaths: RowPaths = new RowPaths(this);
  readonly #source: DefaultNavigator<N>;
  readonly #nodes: N[];
  readonly #texts: string[];
  readonly #rows: RowFinder<N>;
  #ids: IdTable | undefined;

  constructor(tree: TreeRows<N>, source: DefaultNavigator<N>) {
    super(tree);
    this.#source = source;
    this.#nodes = tree.nodes;
    this.#texts = tree.texts;
    this.#rows = new RowFinder(tree.nodes, this.tables);
  }

  textOf(row: number): string {
    return this.#texts[row];
  }

  joinTextsOf(row: number): string {
    let text = '';
    let part = '';
    let count = 0;
    const append = (piece: number): boolean => {
      part += this.#texts[piece];
      if (++count % TEXTS_PER_PART === 0) [text, part] = [text + flatten(part), ''];
      return false;
    };
    this.texts.visitBetween(row + 1, this.end[row], append, null);
    return text + part;
  }

  nodeOf(row: number): N {
    return this.#nodes[row];
  }

  idOf(value: N): number {
    let row = this.#rows.find(value);
    if (row !== undefined) return row;
    const source = this.#source;
    const node = requireNode(source, value, 'a node of an index');
    const owner = source.isNamespace(node)
      ? this.#rows.find(source.getParentNode(node)!)
      : undefined;
    if (owner !== undefined)
      whileOpen(source, [this.nodeOf(0)], () => this.navigator.getNamespaces(owner));
    row = this.#rows.find(node);
    if (row !== undefined) return row;
    throw new XPathTypeError(
      'NOT_INDEXED',
      'the node is not in the index: it is of another tree, or newer',
    );
  }

  addNamespacesOf(element: number): number[] {
    const source = this.#source;
    return source.getNamespaces(this.#nodes[element]).map((node) => {
      this.#nodes.push(node);
      return this.addNamespace(element, source.getQName(node), source.getText(node));
    });
  }

  findById(root: number, id: string): number | null {
    const source = this.#source;
    const { hasIdElements } = source;
    if (!hasIdElements && source.getElementById !== DefaultNavigator.prototype.getElementById) {
      const element = source.getElementById(this.#nodes[0], id);
      return element === null ? null : (this.#rows.find(element) ?? null);
    }
    const ids = (this.#ids ??= new IdTable(this, hasIdElements ? 'element' : 'attribute', (row) => {
      if (!source.isId(this.#nodes[row])) return undefined;
      return hasIdElements ? this.navigator.getStringValue(row) : trimSpace(this.#texts[row]);
    }));
    return whileOpen(source, [this.#nodes[0]], () => ids.find(root, id));
  }
}
