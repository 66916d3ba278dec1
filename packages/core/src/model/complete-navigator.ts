import type { Axis } from '../syntax/step.js';
import { nextInOrder } from './cursors.js';
import { NamespaceScopes, type NamespaceScope } from './namespace-scopes.js';
import {
  XML_NAMESPACE,
  type Cursor,
  type NameRule,
  type NamespaceDeclaration,
  type Navigator,
  type NodeFilter,
  type NodeType,
  type Scanner,
  type Visit,
} from './navigator.js';
import type { Scalar } from './values/conversions.js';
import { isSameText } from './values/interning.js';
import { parseNumber } from './values/numbers.js';
import { asciiLowerCase, trimSpace } from './values/strings.js';
import { TextMap } from './values/text-map.js';

const ID_NAMES: NodeFilter[] = ['', XML_NAMESPACE].map((uri) => ({
  type: 'attribute',
  localName: 'id',
  uri,
}));

const ROOT_NOTE_INTERVAL = 32;

/** A walk for IDs, which goes only as far as it must and resumes for the next one. */
interface IdSearch<N> {
  readonly found: TextMap<N>;
  next: N | null;
}

/** The tables that one evaluation builds as it needs them. */
interface EvaluationCache<N> {
  scopes?: NamespaceScopes<N>;
  previous?: Map<N, N | null>;
  ids?: Map<N, IdSearch<N>>;
  roots?: Map<N, N>;
}

/** All that the engine calls: from six methods it derives the rest of {@link Navigator}. */
export abstract class CompleteNavigator<N> implements Navigator<N> {
  /** The caches of the evaluations that wait for the current one, which are theirs again afterwards. */
  readonly #outerCaches: (EvaluationCache<N> | undefined)[] = [];
  #cache: EvaluationCache<N> | undefined;

  /** {@inheritDoc Navigator.getNodeType} */
  abstract getNodeType(node: N): NodeType;
  /** {@inheritDoc Navigator.getParentNode} */
  abstract getParentNode(node: N): N | null;
  /** {@inheritDoc Navigator.getFirstChild} */
  abstract getFirstChild(node: N): N | null;
  /** {@inheritDoc Navigator.getNextSibling} */
  abstract getNextSibling(node: N): N | null;
  /** {@inheritDoc Navigator.getQName} */
  abstract getQName(node: N): string;
  /** {@inheritDoc Navigator.getText} */
  abstract getText(node: N): string;

  /** {@inheritDoc Navigator.getAttributes} */
  getAttributes(_element: N): readonly N[] {
    return [];
  }

  /** {@inheritDoc Navigator.getLocalName} */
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

  /** {@inheritDoc Navigator.getNamespaceUri} */
  getNamespaceUri(node: N): string {
    const prefix = this.getQName(node).includes(':') && this.getPrefix(node);
    if (prefix) return this.#scopeAt(node).uriOf(prefix);
    // The default namespace applies to elements alone.
    return this.isElement(node) ? this.#scopeAt(node).defaultUri : '';
  }

  /** {@inheritDoc Navigator.getNamespaceDeclarations} */
  getNamespaceDeclarations(_element: N): readonly NamespaceDeclaration[] {
    return [];
  }

  /** {@inheritDoc Navigator.getNamespaces} */
  getNamespaces(_element: N): readonly N[] {
    return [];
  }

  /** {@inheritDoc Navigator.getNameRule} */
  getNameRule(_node: N): NameRule {
    return 'xml';
  }

  /** {@inheritDoc Navigator.isId} */
  isId(attribute: N): boolean {
    return ID_NAMES.some((filter) => this.matchesName(attribute, filter));
  }

  /** {@inheritDoc Navigator.toNode} */
  toNode(value: unknown): N | null {
    return typeof value === 'object' && !Array.isArray(value) ? (value as N) : null;
  }

  /** {@inheritDoc Navigator.open} */
  open(_nodes: readonly N[]): void {
    this.#outerCaches.push(this.#cache);
    this.#cache = undefined;
  }

  /** {@inheritDoc Navigator.close} */
  close(): void {
    this.#cache = this.#outerCaches.pop();
  }

  /** @internal Drops what every evaluation under way has noted, since the tree has changed. */
  dropCaches(): void {
    this.#cache = undefined;
    this.#outerCaches.fill(undefined);
  }

  /** @internal Hears of nodes that enter an evaluation through a variable or a function. */
  admit(_nodes: readonly N[]): void {}

  /** @internal The index that a node belongs to by nature, through which queries at it then run. */
  indexHolding(_node: N): unknown {
    return undefined;
  }

  /** @internal The URI that a prefix has by the nature of a node's tree, as `xlink` in HTML, or `null`. */
  getImpliedNamespace(_prefix: string, _node: N): string | null {
    return null;
  }

  /** @internal Whether {@link getLeafValue} can give anything but a string. */
  get hasTypedLeaves(): boolean {
    return false;
  }

  /** @internal A node's value in a template's result: its string value, unless the data has a type of its own. */
  getLeafValue(node: N): Scalar | null {
    return this.getStringValue(node);
  }

  /** @internal Whether an array can be a whole tree. */
  get readsArrays(): boolean {
    return false;
  }

  /** @internal Whether IDs are the values of child elements named `id`, of which `isId` is then asked. */
  get hasIdElements(): boolean {
    return false;
  }

  /** Whether an evaluation is under way, and so whether what was read may be kept until `close`. */
  protected isEvaluating(): boolean {
    return this.#outerCaches.length > 0;
  }

  /** Outside an evaluation nothing is kept, since the tree may change between any two calls. */
  get #tables(): EvaluationCache<N> {
    return this.isEvaluating() ? (this.#cache ??= {}) : {};
  }

  /** {@inheritDoc Navigator.getLastChild} */
  getLastChild(node: N): N | null {
    let last = null;
    for (let at = this.getFirstChild(node); at !== null; at = this.getNextSibling(at)) last = at;
    return last;
  }

  /** {@inheritDoc Navigator.getPreviousSibling} */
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

  /** {@inheritDoc Navigator.getStringValue} */
  getStringValue(node: N): string {
    const type = this.getNodeType(node);
    if (type !== 'element' && type !== 'document') return this.getText(node);
    let text = '';
    for (let at = this.getFirstChild(node); at !== null; at = nextInOrder(this, at, node)) {
      if (this.getNodeType(at) === 'text') text += this.getText(at);
    }
    return text;
  }

  /** @internal The string value, as `number()` converts it. */
  getNumberValue(node: N): number {
    return parseNumber(this.getStringValue(node));
  }

  /** {@inheritDoc Navigator.getAttributeValue} */
  getAttributeValue(node: N, filter: NodeFilter): string | null {
    if (this.getNodeType(node) !== 'element') return null;
    for (const attribute of this.getAttributes(node)) {
      if (this.matchesName(attribute, filter)) return this.getText(attribute);
    }
    return null;
  }

  /** @internal Whether `accept` holds for the value of any attribute that a filter names in full. */
  someAttributeValue<S>(node: N, filter: NodeFilter, accept: Visit<string, S>, state: S): boolean {
    const first = this.getAttributeValue(node, filter);
    if (first === null) return false;
    if (accept(first, state)) return true;
    if (filter.uri === '' && !this.mayRepeatAttributeNames(node)) return false;
    return this.getAttributes(node).some(
      (attribute) => this.matchesName(attribute, filter) && accept(this.getText(attribute), state),
    );
  }

  /** @internal Whether a name without a prefix may match two attributes of an element, as `Foo` and `foo` in HTML. */
  protected mayRepeatAttributeNames(element: N): boolean {
    return this.getNameRule(element) !== 'xml';
  }

  /** {@inheritDoc Navigator.getElementById} */
  getElementById(node: N, id: string): N | null {
    const root = this.getDocumentNode(node);
    const trees = (this.#tables.ids ??= new Map<N, IdSearch<N>>());
    const search = trees.get(root) ?? { found: new TextMap<N>(), next: root };
    trees.set(root, search);
    const cursor = this.getElementCursor();
    let found = search.found.get(id);
    for (let at; found === undefined && (at = search.next) !== null;) {
      for (const attribute of this.isElement(at) ? this.getAttributes(at) : []) {
        const value = this.isId(attribute) && trimSpace(this.getText(attribute));
        if (value && search.found.add(value, at) && value === id) found = at;
      }
      search.next = nextInOrder(cursor, at, root);
    }
    return found ?? null;
  }

  /** {@inheritDoc Navigator.getElementCursor} */
  getElementCursor(): Cursor<N> {
    return this;
  }

  /** {@inheritDoc Navigator.createScanner} */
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

  #scopeAt(node: N): NamespaceScope {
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
    let parent = this.getParentNode(node);
    for (let moves = 1; parent !== null; moves++) {
      if (moves % ROOT_NOTE_INTERVAL === 0) (passed ??= []).push(node);
      node = this.#cache?.roots?.get(node) ?? parent;
      parent = this.getParentNode(node);
    }
    if (passed) for (const at of passed) (this.#tables.roots ??= new Map()).set(at, node);
    return node;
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
}
