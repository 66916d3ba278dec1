import type { Axis } from '../syntax/step.js';

/** The seven kinds of node of the XPath data model. */
export type NodeType =
  | 'document'
  | 'element'
  | 'attribute'
  | 'text'
  | 'comment'
  | 'processing-instruction'
  | 'namespace';

/**
 * How a name test meets a node. `xml`: exactly. `html`: whatever the ASCII case, and with no need
 * for a prefix. `foreign`: exactly, and only with a prefix, as SVG does in a browser's HTML.
 */
export type NameRule = 'xml' | 'html' | 'foreign';

/** A node test with its prefix resolved. A `null` field accepts anything. */
export interface NodeFilter {
  /** The kind of node. */
  readonly type: NodeType | null;
  /** The name without its prefix, or a processing instruction's target. */
  readonly localName: string | null;
  /** The namespace URI, or the empty string for no namespace. */
  readonly uri: string | null;
  /** @internal Whether the name must also be written without a prefix. Only an index heeds this. */
  readonly isUnprefixed?: boolean;
}

/** Receives a node, and returns true to stop the walk. */
export type Visit<N, S> = (node: N, state: S) => boolean;

/** Visits, in axis order, the nodes that one step finds from `node`. True if it was stopped. */
export type Scanner<N> = <S>(node: N, visit: Visit<N, S>, state: S) => boolean;

/** The moves through a tree. Each gives `null` where it leads nowhere. */
export interface Cursor<N> {
  /** The parent. */
  getParentNode(node: N): N | null;
  /** The first child. */
  getFirstChild(node: N): N | null;
  /** The last child. */
  getLastChild(node: N): N | null;
  /** The next sibling. */
  getNextSibling(node: N): N | null;
  /** The previous sibling. */
  getPreviousSibling(node: N): N | null;
}

/** A prefix, empty for the default namespace, and its URI, empty to undeclare it. */
export type NamespaceDeclaration = readonly [prefix: string, uri: string];

/**
 * Shows a tree as the XPath data model. Six methods are needed; {@link DefaultNavigator} supplies
 * the optional ones. Nodes are compared with `===`, so a node must be the same value each time.
 */
export interface Navigator<N> {
  /** The kind of a node. */
  getNodeType(node: N): NodeType;
  /** The parent, which for an attribute or a namespace node is its element; `null` at the root. */
  getParentNode(node: N): N | null;
  /** The first child. Any kind of node may be asked; attributes are not children. */
  getFirstChild(node: N): N | null;
  /** The next sibling. Two text nodes are never neighbours, and none is empty. */
  getNextSibling(node: N): N | null;
  /** The name as written, with any prefix; a processing instruction's target; otherwise empty. */
  getQName(node: N): string;
  /** The text of a node that is neither an element nor a document. */
  getText(node: N): string;

  /** An element's attributes, without namespace declarations. By default, none. */
  getAttributes?(element: N): readonly N[];
  /** The name without its prefix. By default, what follows the colon of the written name. */
  getLocalName?(node: N): string;
  /** The namespace URI, or the empty string. By default, what the declarations in scope say. */
  getNamespaceUri?(node: N): string;
  /** The namespaces that an element declares; of two for one prefix the later wins. */
  getNamespaceDeclarations?(element: N): readonly NamespaceDeclaration[];
  /** An element's namespace nodes, whose names are the prefixes. By default, none. */
  getNamespaces?(element: N): readonly N[];
  /** How name tests meet an element or attribute. By default, `xml`. */
  getNameRule?(node: N): NameRule;
  /** Whether an attribute gives its element an ID. By default, `id` and `xml:id` do. */
  isId?(attribute: N): boolean;
  /** The node that a caller's value stands for, or `null`. By default, any object but an array. */
  toNode?(value: unknown): N | null;
  /** Called before an evaluation, with its context nodes. Evaluations may nest. */
  open?(nodes: readonly N[]): void;
  /** Called after an evaluation, to drop whatever was learnt about the tree. */
  close?(): void;

  /** Accelerator: the last child. */
  getLastChild?(node: N): N | null;
  /** Accelerator: the previous sibling. */
  getPreviousSibling?(node: N): N | null;
  /** Accelerator: the string value of any node. */
  getStringValue?(node: N): string;
  /** Accelerator: the value of the attribute that a filter names in full. Any node may be asked. */
  getAttributeValue?(node: N, filter: NodeFilter): string | null;
  /** Accelerator: the first element with an ID, in the tree of `node`. */
  getElementById?(node: N, id: string): N | null;
  /** Accelerator: moves, from any node, that may pass over all children but elements. */
  getElementCursor?(): Cursor<N>;
  /** Accelerator: a faster walk for a step, or `undefined` to leave it to the engine. */
  createScanner?(axis: Axis, filter: NodeFilter): Scanner<N> | undefined;
}

/** A name to create, with its prefix resolved. */
export interface NewName {
  /** The namespace URI, or the empty string. */
  readonly uri: string;
  /** The prefix, or the empty string. */
  readonly prefix: string;
  /** The name without its prefix. */
  readonly localName: string;
}

/** A navigator whose tree can be built by path (option `allowCreate`). */
export interface MutableNavigator<N> extends Navigator<N> {
  /** Inserts an element before the child `before`, or at the end if that is `null`. */
  createElement(parent: N, name: NewName, before: N | null): N;
  /** Adds an empty attribute. */
  createAttribute(element: N, name: NewName): N;
  /** Declares a namespace on an element, and returns a node that `remove` accepts. */
  declareNamespace(element: N, prefix: string, uri: string): N;
  /** Removes a node that one of the methods above made. */
  remove(node: N): void;
  /** Replaces a node's content by a text, and returns a function that puts the old content back. */
  setValue(node: N, text: string): () => void;
}

/** The namespace that the prefix `xml` always has. */
export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
