import type { NodeType } from './navigator.js';

/** A node that XPath needs but the tree has no object for, such as an attribute kept in a record. */
export class VirtualNode<N> {
  constructor(
    /** The kind of node. */
    readonly type: NodeType,
    /** The name with its prefix; a namespace node's prefix; otherwise empty. */
    readonly name: string,
    /** The text that the node had when it was last selected. */
    public value: string,
    /** The element that the node belongs to. */
    readonly parent: N,
  ) {}
}

/** Hands out virtual nodes, the same object for the same place each time. */
export class VirtualNodes<N extends object> {
  readonly #owners = new WeakMap<N, Map<string | number, VirtualNode<N>>>();

  constructor(
    /** The kind of the nodes that are handed out. */
    readonly type: NodeType,
  ) {}

  /** The node of `owner` that `key` identifies, brought up to date with `value`. */
  get(owner: N, name: string, value: string, key: string | number = name): VirtualNode<N> {
    let nodes = this.#owners.get(owner);
    if (!nodes) this.#owners.set(owner, (nodes = new Map<string | number, VirtualNode<N>>()));
    let node = nodes.get(key);
    if (!node) nodes.set(key, (node = new VirtualNode(this.type, name, value, owner)));
    node.value = value;
    return node;
  }
}
