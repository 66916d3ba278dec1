import type { DefaultNavigator } from '../api/default-navigator.js';
import { walkAxis } from '../model/axes.js';
import type { NodeType } from '../model/navigator.js';
import { NONE, type Columns } from './columns.js';
import { NameTable } from './name-table.js';

/** A tree's columns, with its own nodes and their texts. */
export interface TreeRows<N> extends Columns {
  readonly nodes: N[];
  readonly texts: string[];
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

function readChunks<N>(root: N, source: DefaultNavigator<N>, names: NameTable<N>): Chunk<N>[] {
  let chunk = new Chunk<N>();
  const chunks = [chunk];
  let count = 0;
  const add = (node: N, type: NodeType, parent: number): number => {
    if (chunk.length === CHUNK_ROWS) chunks.push((chunk = new Chunk<N>()));
    const i = chunk.length++;
    chunk.nodes[i] = node;
    chunk.texts[i] = type === 'element' || type === 'document' ? '' : source.getText(node);
    chunk.names[i] = names.idOf(node, type);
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

/** Reads the tree below a root into columns. */
export function readTree<N>(root: N, source: DefaultNavigator<N>): TreeRows<N> {
  const names = new NameTable(source);
  const chunks = readChunks(root, source, names);
  const size = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  const nodes = new Array<N>(size);
  const texts = new Array<string>(size);
  const name = names.all.length > 0xffff ? new Int32Array(size) : new Uint16Array(size);
  const parent = new Int32Array(size);
  const end = new Int32Array(size);
  let row = 0;
  for (const chunk of chunks) {
    for (let i = 0; i < chunk.length; i++, row++) {
      nodes[row] = chunk.nodes[i];
      texts[row] = chunk.texts[i];
      name[row] = chunk.names[i];
      parent[row] = chunk.parents[i];
      end[row] = row + 1;
    }
  }
  // Going backwards, a node is complete before its parent.
  for (row = size - 1; row > 0; row--) end[parent[row]] = Math.max(end[parent[row]], end[row]);
  return { size, name, end, names: names.all, nodes, texts };
}
