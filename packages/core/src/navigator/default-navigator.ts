import type { Axis } from '../expr/step.js';
import { isSameText } from '../values/interning.js';
import { asciiLowerCase } from '../values/strings.js';
// Used only inside a method, so the cycle between the two modules is harmless.
import { BaseXPath } from '../xpath/base-xpath.js';
import { walkAxis } from './axes.js';
import { nextInOrder } from './cursors.js';
import {
  XML_NAMESPACE,
  type Cursor,
  type NameRule,
  type NamespaceDeclaration,
  type Navigator,
  type NodeFilter,
  type NodeType,
  type Scanner,
} from './navigator.js';

import { NamespaceScopes, type Scope } from './namespace-scopes.js';

const ID_NAMES: NodeFilter[] = ['', XML_NAMESPACE].map((uri) => ({
  type: 'attribute',
  localName: 'id',
  uri,
}));

/** A walk for IDs, which goes only as far as it must and resumes for the next one. */
interface IdSearch<N> {
  readonly found: Map<string, N>;
  next: N | null;
}

/** The tables that one evaluation builds as it needs them. */
interface Learnt<N> {
  scopes?: NamespaceScopes<N>;
  previous?: Map<N, N | null>;
  ids?: Map<N, IdSearch<N>>;
  roots?: Map<N, N>;
}

/**
 * The base class of navigators. From six methods it derives the rest of {@link Navigator}, which is
 * all that the engine calls, and Jaxen's methods for authors of functions, which it never calls.
 */
export abstract class DefaultNavigator<N> implements Navigator<N> {
  #evaluations = 0;
  #learnt: Learnt<N> | undefined;

  abstract getNodeType(node: N): NodeType;
  abstract getParentNode(node: N): N | null;
  abstract getFirstChild(node: N): N | null;
  abstract getNextSibling(node: N): N | null;
  abstract getQName(node: N): string;
  abstract getText(node: N): string;

  getAttributes(_element: N): readonly N[] {
    return [];
  }

  getLocalName(node: N): string {
    const name = this.getQName(node);
    const colon = name.indexOf(':');
    return colon < 0 || this.isProcessingInstruction(node) ? name : name.slice(colon + 1);
  }

  /** The prefix of a node's name, or the empty string. */
  getPrefix(node: N): string {
    const name = this.getQName(node);
    const length = name.length - this.getLocalName(node).length - 1;
    return length > 0 ? name.slice(0, length) : '';
  }

  getNamespaceUri(node: N): string {
    const prefix = this.getQName(node).includes(':') && this.getPrefix(node);
    if (prefix) return this.#scopeAt(node).uris.get(prefix) ?? '';
    // The default namespace applies to elements alone.
    return this.isElement(node) ? this.#scopeAt(node).defaultUri : '';
  }

  getNamespaceDeclarations(_element: N): readonly NamespaceDeclaration[] {
    return [];
  }

  getNamespaces(_element: N): readonly N[] {
    return [];
  }

  getNameRule(_node: N): NameRule {
    return 'xml';
  }

  isId(attribute: N): boolean {
    return ID_NAMES.some((filter) => this.matchesName(attribute, filter));
  }

  toNode(value: unknown): N | null {
    return typeof value === 'object' && !Array.isArray(value) ? (value as N) : null;
  }

  open(_nodes: readonly N[]): void {
    this.#evaluations++;
    this.#learnt = undefined;
  }

  close(): void {
    this.#evaluations--;
    this.#learnt = undefined;
  }

  /** Whether an evaluation is under way, and so whether what is learnt may be kept until `close`. */
  protected isEvaluating(): boolean {
    return this.#evaluations > 0;
  }

  /** Outside an evaluation nothing is kept, since the tree may change between any two calls. */
  get #tables(): Learnt<N> {
    return this.#evaluations > 0 ? (this.#learnt ??= {}) : {};
  }

  getLastChild(node: N): N | null {
    let last = null;
    for (let at = this.getFirstChild(node); at !== null; at = this.getNextSibling(at)) last = at;
    return last;
  }

  getPreviousSibling(node: N): N | null {
    const previous = (this.#tables.previous ??= new Map<N, N | null>());
    const parent = previous.has(node) ? null : this.getParentNode(node);
    if (parent !== null) {
      let before = null;
      for (let at = this.getFirstChild(parent); at !== null; at = this.getNextSibling(at)) {
        previous.set(at, before);
        before = at;
      }
    }
    return previous.get(node) ?? null;
  }

  getStringValue(node: N): string {
    const type = this.getNodeType(node);
    if (type !== 'element' && type !== 'document') return this.getText(node);
    let text = '';
    for (let at = this.getFirstChild(node); at !== null; at = nextInOrder(this, at, node)) {
      if (this.getNodeType(at) === 'text') text += this.getText(at);
    }
    return text;
  }

  getAttributeValue(node: N, filter: NodeFilter): string | null {
    if (this.getNodeType(node) !== 'element') return null;
    for (const attribute of this.getAttributes(node)) {
      if (this.matchesName(attribute, filter)) return this.getText(attribute);
    }
    return null;
  }

  getElementById(node: N, id: string): N | null {
    const root = this.getDocumentNode(node);
    const trees = (this.#tables.ids ??= new Map<N, IdSearch<N>>());
    const search = trees.get(root) ?? { found: new Map<string, N>(), next: root };
    trees.set(root, search);
    const cursor = this.getElementCursor();
    for (let at; !search.found.has(id) && (at = search.next) !== null;) {
      for (const attribute of this.isElement(at) ? this.getAttributes(at) : []) {
        const value = this.isId(attribute) && this.getText(attribute).trim();
        if (value && !search.found.has(value)) search.found.set(value, at);
      }
      search.next = nextInOrder(cursor, at, root);
    }
    return search.found.get(id) ?? null;
  }

  getElementCursor(): Cursor<N> {
    return this;
  }

  createScanner(_axis: Axis, _filter: NodeFilter): Scanner<N> | undefined {
    return undefined;
  }

  /** Whether a node's name passes a filter, under the node's {@link NameRule}. */
  matchesName(node: N, { localName, uri }: NodeFilter): boolean {
    if (localName !== null) {
      const name = this.getLocalName(node);
      if (name.length !== localName.length) return false;
      if (!isSameText(name, localName)) {
        // Two cases of an ASCII letter differ in bit 5 alone, which rules out most names at once.
        if ((name.charCodeAt(0) ^ localName.charCodeAt(0)) & ~32) return false;
        if (this.getNameRule(node) !== 'html') return false;
        if (asciiLowerCase(name) !== asciiLowerCase(localName)) return false;
      }
    }
    if (uri === null) return true;
    const rule = uri === '' ? this.getNameRule(node) : 'xml';
    return rule === 'xml' ? isSameText(this.getNamespaceUri(node), uri) : rule === 'html';
  }

  /** The prefixes in scope at a node, with their URIs. The default namespace has the prefix `''`. */
  getNamespaceScope(node: N): ReadonlyMap<string, string> {
    return this.#scopeAt(node).uris;
  }

  #scopeAt(node: N): Scope {
    return (this.#tables.scopes ??= new NamespaceScopes(this)).at(node);
  }

  /** The URI that a prefix has at a node, or `null`. */
  translateNamespacePrefixToUri(prefix: string, node: N): string | null {
    return this.getNamespaceScope(node).get(prefix) ?? null;
  }

  /** The root of a node's tree: its document, or the top of a detached branch. */
  getDocumentNode(node: N): N {
    // Every so many levels a node notes its root, so that asking from each level of a deep tree is linear.
    let passed: N[] | undefined;
    for (
      let parent, moves = 1;
      (parent = this.getParentNode(node)) !== null;
      node = parent, moves++
    ) {
      parent = this.#learnt?.roots?.get(node) ?? parent;
      if (moves % 32 === 0) (passed ??= []).push(node);
    }
    if (passed) for (const at of passed) (this.#tables.roots ??= new Map()).set(at, node);
    return node;
  }

  /** Makes an XPath object that uses this navigator. */
  parseXPath(expression: string): BaseXPath<N> {
    return new BaseXPath(expression, this);
  }

  #iterate(axis: Axis, node: N): IterableIterator<N> {
    const nodes: N[] = [];
    walkAxis(this, this, axis, () => true)(node, (at) => nodes.push(at) < 0, null);
    return nodes.values();
  }

  /** The nodes of the ancestor axis, in axis order. */
  getAncestorAxisIterator(node: N): IterableIterator<N> {
    return this.#iterate('ancestor', node);
  }

  /** The nodes of the ancestor-or-self axis, in axis order. */
  getAncestorOrSelfAxisIterator(node: N): IterableIterator<N> {
    return this.#iterate('ancestor-or-self', node);
  }

  /** The nodes of the attribute axis, in axis order. */
  getAttributeAxisIterator(node: N): IterableIterator<N> {
    return this.#iterate('attribute', node);
  }

  /** The nodes of the child axis, in axis order. */
  getChildAxisIterator(node: N): IterableIterator<N> {
    return this.#iterate('child', node);
  }

  /** The nodes of the descendant axis, in axis order. */
  getDescendantAxisIterator(node: N): IterableIterator<N> {
    return this.#iterate('descendant', node);
  }

  /** The nodes of the descendant-or-self axis, in axis order. */
  getDescendantOrSelfAxisIterator(node: N): IterableIterator<N> {
    return this.#iterate('descendant-or-self', node);
  }

  /** The nodes of the following axis, in axis order. */
  getFollowingAxisIterator(node: N): IterableIterator<N> {
    return this.#iterate('following', node);
  }

  /** The nodes of the following-sibling axis, in axis order. */
  getFollowingSiblingAxisIterator(node: N): IterableIterator<N> {
    return this.#iterate('following-sibling', node);
  }

  /** The nodes of the namespace axis, in axis order. */
  getNamespaceAxisIterator(node: N): IterableIterator<N> {
    return this.#iterate('namespace', node);
  }

  /** The nodes of the parent axis, in axis order. */
  getParentAxisIterator(node: N): IterableIterator<N> {
    return this.#iterate('parent', node);
  }

  /** The nodes of the preceding axis, in axis order. */
  getPrecedingAxisIterator(node: N): IterableIterator<N> {
    return this.#iterate('preceding', node);
  }

  /** The nodes of the preceding-sibling axis, in axis order. */
  getPrecedingSiblingAxisIterator(node: N): IterableIterator<N> {
    return this.#iterate('preceding-sibling', node);
  }

  /** The nodes of the self axis, in axis order. */
  getSelfAxisIterator(node: N): IterableIterator<N> {
    return this.#iterate('self', node);
  }

  /** Whether a node is a document. */
  isDocument(node: N): boolean {
    return this.getNodeType(node) === 'document';
  }

  /** Whether a node is an element. */
  isElement(node: N): boolean {
    return this.getNodeType(node) === 'element';
  }

  /** Whether a node is an attribute. */
  isAttribute(node: N): boolean {
    return this.getNodeType(node) === 'attribute';
  }

  /** Whether a node is text. */
  isText(node: N): boolean {
    return this.getNodeType(node) === 'text';
  }

  /** Whether a node is a comment. */
  isComment(node: N): boolean {
    return this.getNodeType(node) === 'comment';
  }

  /** Whether a node is a processing instruction. */
  isProcessingInstruction(node: N): boolean {
    return this.getNodeType(node) === 'processing-instruction';
  }

  /** Whether a node is a namespace node. */
  isNamespace(node: N): boolean {
    return this.getNodeType(node) === 'namespace';
  }

  /** An element's local name. */
  getElementName(node: N): string {
    return this.getLocalName(node);
  }

  /** An element's name with its prefix. */
  getElementQName(node: N): string {
    return this.getQName(node);
  }

  /** An element's namespace URI, or the empty string. */
  getElementNamespaceUri(node: N): string {
    return this.getNamespaceUri(node);
  }

  /** An element's string value. */
  getElementStringValue(node: N): string {
    return this.getStringValue(node);
  }

  /** An attribute's local name. */
  getAttributeName(node: N): string {
    return this.getLocalName(node);
  }

  /** An attribute's name with its prefix. */
  getAttributeQName(node: N): string {
    return this.getQName(node);
  }

  /** An attribute's namespace URI, or the empty string. */
  getAttributeNamespaceUri(node: N): string {
    return this.getNamespaceUri(node);
  }

  /** An attribute's string value. */
  getAttributeStringValue(node: N): string {
    return this.getStringValue(node);
  }

  /** A text node's string value. */
  getTextStringValue(node: N): string {
    return this.getText(node);
  }

  /** A comment's string value. */
  getCommentStringValue(node: N): string {
    return this.getText(node);
  }

  /** A namespace node's URI. */
  getNamespaceStringValue(node: N): string {
    return this.getText(node);
  }

  /** A namespace node's prefix. */
  getNamespacePrefix(node: N): string {
    return this.getLocalName(node);
  }

  /** A processing instruction's target. */
  getProcessingInstructionTarget(node: N): string {
    return this.getLocalName(node);
  }

  /** A processing instruction's data. */
  getProcessingInstructionData(node: N): string {
    return this.getText(node);
  }
}
