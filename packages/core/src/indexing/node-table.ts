import type { DefaultNavigator } from '../navigator/default-navigator.js';
import type { NameRule, NodeType } from '../navigator/navigator.js';

/** Everything that nodes of one name and kind have in common. */
export interface Name {
  readonly id: number;
  readonly type: NodeType;
  readonly qName: string;
  readonly localName: string;
  readonly uri: string;
  readonly rule: NameRule;
  /** A node that bears the name. */
  readonly example: number;
}

/** The part of a table that is the same whatever the type of its nodes. */
export type Columns = Pick<NodeTable<unknown>, (typeof COLUMNS)[number] | 'nodes' | 'size'>;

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

const INITIAL_CAPACITY = 1024;

/**
 * A tree as columns, with a row for each node in document order: an element, its attributes, then
 * its content. Namespace nodes get rows past `size`, when they are first asked for.
 */
export class NodeTable<N> {
  readonly nodes: N[] = [];
  /** The text of each node that has one of its own. */
  readonly texts: string[] = [];
  readonly names: Name[] = [];
  readonly size: number;

  name = new Int32Array(INITIAL_CAPACITY);
  parent = new Int32Array(INITIAL_CAPACITY);
  /** The row past the node's attributes. */
  content = new Int32Array(INITIAL_CAPACITY);
  /** The row past the node's subtree. */
  end = new Int32Array(INITIAL_CAPACITY);
  /** The previous sibling; for a first child, the last one. */
  previous = new Int32Array(INITIAL_CAPACITY);
  firstElement = new Int32Array(INITIAL_CAPACITY);
  /** For an element, the next sibling that is one. */
  nextElement = new Int32Array(INITIAL_CAPACITY);

  readonly #source: DefaultNavigator<N>;
  readonly #namesByText = new Map<string, Name[]>();
  #textName: number | undefined;

  constructor(root: N, source: DefaultNavigator<N>) {
    this.#source = source;
    this.#addTree(root);
    this.size = this.nodes.length;
    this.#resize(this.size);
    // Copies have none of the spare room that growing leaves.
    this.nodes = this.nodes.slice();
    this.texts = this.texts.slice();
  }

  /** Adds a row that has no content. */
  add(node: N, type: NodeType, parent: number): number {
    const id = this.nodes.length;
    if (id === this.name.length) this.#resize(id * 2);
    this.nodes.push(node);
    this.texts.push(type === 'element' || type === 'document' ? '' : this.#source.getText(node));
    this.name[id] =
      type === 'text'
        ? (this.#textName ??= this.#intern(node, type, id))
        : this.#intern(node, type, id);
    this.parent[id] = parent;
    this.content[id] = this.end[id] = id + 1;
    this.firstElement[id] = this.nextElement[id] = NONE;
    return id;
  }

  #addTree(root: N): void {
    const source = this.#source;
    let parent = NONE;
    // The last child, and the last child element, that `parent` has so far.
    let last = NONE;
    let lastElement = NONE;
    for (let node: N | null = root; ;) {
      if (node === null) {
        if (last !== NONE) this.previous[this.content[parent]] = last;
        this.end[parent] = this.nodes.length;
        if (parent === 0) return;
        node = source.getNextSibling(this.nodes[parent]);
        last = lastElement = parent;
        parent = this.parent[parent];
        continue;
      }
      const type = source.getNodeType(node);
      const id = this.add(node, type, parent);
      this.previous[id] = last;
      if (type === 'element') {
        if (lastElement !== NONE) this.nextElement[lastElement] = id;
        else if (parent !== NONE) this.firstElement[parent] = id;
        for (const attribute of source.getAttributes(node)) this.add(attribute, 'attribute', id);
        this.content[id] = this.nodes.length;
      }
      if (type === 'element' || id === 0) {
        parent = id;
        last = lastElement = NONE;
        node = source.getFirstChild(node);
      } else {
        last = id;
        node = source.getNextSibling(node);
      }
    }
  }

  #intern(node: N, type: NodeType, example: number): number {
    const source = this.#source;
    const qName = source.getQName(node);
    const uri = source.getNamespaceUri(node);
    const rule = type === 'element' || type === 'attribute' ? source.getNameRule(node) : 'xml';
    let alike = this.#namesByText.get(qName);
    if (!alike) this.#namesByText.set(qName, (alike = []));
    for (const name of alike)
      if (name.type === type && name.uri === uri && name.rule === rule) return name.id;
    const name = {
      id: this.names.length,
      type,
      qName,
      localName: source.getLocalName(node),
      uri,
      rule,
      example,
    };
    alike.push(name);
    return this.names.push(name) - 1;
  }

  #resize(capacity: number): void {
    for (const column of COLUMNS) {
      const resized = new Int32Array(capacity);
      resized.set(this[column].subarray(0, capacity));
      this[column] = resized;
    }
  }
}
