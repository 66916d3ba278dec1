/** The least that a DOM node must have. The nodes of xmldom, jsdom and browsers all fit. */
export interface DomNode {
  /** The DOM's number for the kind of node. */
  readonly nodeType: number;
  /** The DOM's name for the node. */
  readonly nodeName: string;
  /** The text of a node that is neither an element nor a document. */
  readonly nodeValue?: string | null;
  /** The text inside the node. */
  readonly textContent?: string | null;
  /** The parent, which an attribute does not have. */
  readonly parentNode?: DomNode | null;
}

/** The `Node` type of the DOM that a context node, a list of nodes or an index belongs to. */
export type NodeOf<C> = C extends { compareDocumentPosition(other: infer N): number }
  ? N
  : C extends DomNode
    ? DomNode
    : C extends { readonly node: infer N }
      ? NodeOf<NonNullable<N>>
      : C extends Iterable<infer N> | ArrayLike<infer N>
        ? NodeOf<N>
        : C extends null
          ? never
          : DomNode;

/** The members that the navigator uses; each is there on the kinds of node that have it. */
export interface RawNode extends DomNode {
  readonly parentNode: RawNode | null;
  readonly firstChild: RawNode | null;
  readonly lastChild: RawNode | null;
  readonly nextSibling: RawNode | null;
  readonly previousSibling: RawNode | null;
  readonly ownerDocument: RawNode | null;
  readonly ownerElement?: RawNode | null;
  readonly documentElement?: RawNode | null;
  readonly doctype?: { readonly internalSubset?: string | null } | null;
  readonly contentType?: string;
  readonly namespaceURI?: string | null;
  readonly prefix?: string | null;
  readonly localName: string;
  readonly name: string;
  readonly value: string;
  readonly data: string;
  readonly target: string;
  readonly attributes: ArrayLike<RawNode> & { item(index: number): RawNode };
  readonly content?: unknown;
  readonly childNodes: ArrayLike<RawNode>;
  hasAttribute(name: string): boolean;
}
