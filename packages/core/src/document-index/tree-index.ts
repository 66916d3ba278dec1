import { DefaultNavigator } from '../api/default-navigator.js';
import { XPathTypeError } from '../errors.js';
import { requireNode, whileOpen } from '../model/node-arguments.js';
import { BaseIndex } from './base-index.js';
import type { TreeRows } from './read-tree.js';

const FIRST_ROWS = 4;

/** The table of a tree that another navigator shows. */
export class TreeIndex<N> extends BaseIndex<N> {
  readonly #source: DefaultNavigator<N>;
  readonly #nodes: N[];
  readonly #texts: string[];
  readonly #rows = new Map<N, number>();
  #owners: Map<string, number> | undefined;

  constructor(tree: TreeRows<N>, source: DefaultNavigator<N>) {
    super(tree);
    this.#source = source;
    this.#nodes = tree.nodes;
    this.#texts = tree.texts;
  }

  textOf(row: number): string {
    return this.#texts[row];
  }

  nodeOf(row: number): N {
    return this.#nodes[row];
  }

  #find(node: N): number | undefined {
    const nodes = this.#nodes;
    // The root, or its element, is asked for at once, which should not cost a table of all nodes.
    for (let row = 0; row < Math.min(nodes.length, FIRST_ROWS); row++)
      if (node === nodes[row]) return row;
    for (let row = this.#rows.size; row < nodes.length; row++) this.#rows.set(nodes[row], row);
    return this.#rows.get(node);
  }

  idOf(value: N): number {
    let row = this.#find(value);
    if (row !== undefined) return row;
    const source = this.#source;
    const node = requireNode(source, value, 'a node of an index');
    const owner = source.isNamespace(node) ? this.#find(source.getParentNode(node)!) : undefined;
    if (owner !== undefined)
      whileOpen(source, [this.nodeOf(0)], () => this.navigator.getNamespaces(owner));
    row = this.#find(node);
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

  findById(_root: number, id: string): number | null {
    const source = this.#source;
    if (
      !source.hasIdElements &&
      source.getElementById !== DefaultNavigator.prototype.getElementById
    ) {
      const element = source.getElementById(this.#nodes[0], id);
      return element === null ? null : (this.#find(element) ?? null);
    }
    this.#owners ??= whileOpen(source, [this.#nodes[0]], () => this.#listIds());
    return this.#owners.get(id) ?? null;
  }

  #listIds(): Map<string, number> {
    const { hasIdElements } = this.#source;
    const holders = this.select({
      type: hasIdElements ? 'element' : 'attribute',
      localName: null,
      uri: null,
    });
    const owners = new Map<string, number>();
    for (const row of holders.rows.force()) {
      if (!this.#source.isId(this.#nodes[row])) continue;
      const id = hasIdElements ? this.navigator.getStringValue(row) : this.textOf(row).trim();
      owners.set(id, Math.min(this.parent[row], owners.get(id) ?? Infinity));
    }
    return owners;
  }
}
