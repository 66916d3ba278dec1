import type { DefaultNavigator } from '../../api/default-navigator.js';
import { walkAxis } from '../../model/axes.js';
import type { NodeType } from '../../model/navigator.js';
import { NameTable } from './name-table.js';

/** In a column of links: no node. */
export const NONE = -1;

const COLUMNS = [
  'name',
  'parent',
  'content',
  'end',
  'previous',
  'firstElement',
  'nextElement',
] as const;

/** The part of a table that is the same whatever the type of its nodes. */
export type Columns = Pick<NodeTable<unknown>, (typeof COLUMNS)[number] | 'nodes' | 'size'>;

/**
 * A tree as columns, with a row for each node in document order: an element, its attributes, then
 * its content. Namespace nodes get rows past `size`, when they are first asked for.
 */
export class NodeTable<N> {
  readonly nodes: N[];
  /** The text of each node that has one of its own. */
  readonly texts: string[];
  readonly names: NameTable<N>;
  readonly size: number;

  name: Int32Array;
  parent: Int32Array;
  /** The row past the node's attributes. */
  content: Int32Array;
  /** The row past the node's subtree. */
  end: Int32Array;
  /** The previous sibling; for a first child, the last one. */
  previous: Int32Array;
  firstElement: Int32Array;
  /** For an element, the next sibling that is one. */
  nextElement: Int32Array;

  readonly #source: DefaultNavigator<N>;

  constructor(root: N, source: DefaultNavigator<N>) {
    this.#source = source;
    this.names = new NameTable(source);
    const chunks = readRows(root, source, this.names);
    const size = (this.size = chunks.reduce((sum, chunk) => sum + chunk.length, 0));
    this.nodes = new Array<N>(size);
    this.texts = new Array<string>(size);
    this.name = new Int32Array(size);
    this.parent = new Int32Array(size);
    this.content = new Int32Array(size);
    this.end = new Int32Array(size);
    this.previous = new Int32Array(size);
    this.firstElement = new Int32Array(size).fill(NONE);
    this.nextElement = new Int32Array(size).fill(NONE);
    let id = 0;
    for (const { nodes, texts, names, parents, length } of chunks) {
      for (let i = 0; i < length; i++) this.#set(id++, nodes[i], texts[i], names[i], parents[i]);
    }
    this.#link();
  }

  /** Adds a row for a namespace node of an element. */
  addNamespace(node: N, element: number): number {
    const id = this.nodes.length;
    for (const column of id < this.name.length ? [] : COLUMNS) {
      const longer = new Int32Array(id * 2).fill(NONE);
      longer.set(this[column]);
      this[column] = longer;
    }
    this.#set(
      id,
      node,
      this.#source.getText(node),
      this.names.idOf(node, 'namespace', id),
      element,
    );
    // What follows a namespace node starts inside its element.
    this.end[id] = element + 1;
    return id;
  }

  #set(id: number, node: N, text: string, name: number, parent: number): void {
    this.nodes[id] = node;
    this.texts[id] = text;
    this.name[id] = name;
    this.parent[id] = parent;
    this.content[id] = this.end[id] = id + 1;
  }

  /** Derives the other links from the parents. Going backwards, a node is complete before its parent. */
  #link(): void {
    const { name, parent, content, end, previous, firstElement, nextElement } = this;
    const types = this.names.all.map(({ type }) => type);
    for (let id = this.size - 1; id > 0; id--) {
      const above = parent[id];
      const type = types[name[id]];
      const isLast = end[above] < end[id];
      if (isLast) end[above] = end[id];
      if (type === 'attribute') content[above]++;
      else {
        // Until it meets its own previous sibling, the earliest child so far points at the last.
        previous[id] = isLast ? id : previous[end[id]];
        if (!isLast) previous[end[id]] = id;
      }
      if (type === 'element') {
        nextElement[id] = firstElement[above];
        firstElement[above] = id;
      }
    }
  }
}

/** Rows are read in pieces of this many, since arrays that grow leave several times their size behind. */
const CHUNK_ROWS = 2048;

class Chunk<N> {
  readonly nodes = new Array<N>(CHUNK_ROWS);
  readonly texts = new Array<string>(CHUNK_ROWS);
  readonly names = new Int32Array(CHUNK_ROWS);
  readonly parents = new Int32Array(CHUNK_ROWS);
  length = 0;
}

function readRows<N>(root: N, source: DefaultNavigator<N>, names: NameTable<N>): Chunk<N>[] {
  let chunk = new Chunk<N>();
  const chunks = [chunk];
  let count = 0;
  const add = (node: N, type: NodeType, parent: number): number => {
    if (chunk.length === CHUNK_ROWS) chunks.push((chunk = new Chunk<N>()));
    const i = chunk.length++;
    chunk.nodes[i] = node;
    chunk.texts[i] = type === 'element' || type === 'document' ? '' : source.getText(node);
    chunk.names[i] = names.idOf(node, type, count);
    chunk.parents[i] = parent;
    return count++;
  };

  // The ancestors of the node being read, and their rows.
  const open: (N | null)[] = [null];
  const rows = [NONE];
  let depth = 0;
  const visit = (node: N): boolean => {
    const parent = source.getParentNode(node);
    while (depth > 1 && open[depth] !== parent) depth--;
    const type = source.getNodeType(node);
    const id = add(node, type, rows[depth]);
    if (type === 'element')
      for (const attribute of source.getAttributes(node)) add(attribute, 'attribute', id);
    if (type === 'element' || id === 0) {
      open[++depth] = node;
      rows[depth] = id;
    }
    return false;
  };
  visit(root);
  const scan =
    source.createScanner('descendant', { type: null, localName: null, uri: null }) ??
    walkAxis(source, source, 'descendant', () => true);
  scan(root, visit, null);
  return chunks;
}
