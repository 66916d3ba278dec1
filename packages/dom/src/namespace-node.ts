import type { DomNode } from './dom-node.js';
import { namespacesInScope } from './namespace-declarations.js';

/** The part of an element that a namespace node asks. */
interface Owner extends DomNode {
  readonly ownerDocument?: DomNode | null;
}

/** A `UserDataHandler` of DOM Level 3, which hears of a node being cloned. */
export type UserDataHandler = (
  operation: number,
  key: string,
  data: unknown,
  source: NamespaceNode,
  copy: NamespaceNode,
) => void;

const NODE_CLONED = 1;
const NO_CHILDREN = Object.freeze(Object.assign([], { item: (_index: number) => null }));

function refuse(): never {
  const name = 'NoModificationAllowedError';
  const message = 'NO_MODIFICATION_ALLOWED_ERR: a namespace node is read-only';
  throw typeof DOMException === 'function'
    ? new DOMException(message, name)
    : Object.assign(new Error(message), { name, code: 7 });
}

/** A namespace in scope on an element, as a read-only DOM node. The DOM has none of its own. */
export class NamespaceNode implements DomNode {
  /** The `nodeType` of a namespace node. */
  static readonly NAMESPACE_NODE = 13;

  /** The element on whose namespace axis the node stands. */
  declare readonly parentNode: DomNode;
  /** The prefix, or the empty string for the default namespace. */
  declare readonly nodeName: string;
  /** The prefix. */
  declare readonly localName: string;
  /** The prefix. */
  declare readonly name: string;
  /** The URI. */
  declare readonly nodeValue: string;
  /** The URI. */
  declare readonly value: string;
  /** The URI. */
  declare readonly textContent: string;
  /** {@inheritDoc DomNode.nodeType} */
  declare readonly nodeType: 13;
  /** As `parentNode`. */
  declare readonly parentElement: DomNode;
  /** As `parentNode`. */
  declare readonly ownerElement: DomNode;
  /** The element's document. */
  declare readonly ownerDocument: DomNode | null;
  /** Always empty. */
  declare readonly childNodes: readonly never[] & { item(index: number): null };
  /** Always `null`. */
  declare readonly firstChild: null;
  /** Always `null`. */
  declare readonly lastChild: null;
  /** Always `null`. */
  declare readonly previousSibling: null;
  /** Always `null`. */
  declare readonly nextSibling: null;
  /** Always `null`. */
  declare readonly attributes: null;
  /** Always `null`: the prefix is the node's name. */
  declare readonly prefix: null;
  /** Always `null`: the URI is the node's value. */
  declare readonly namespaceURI: null;

  readonly #owner: Owner;
  readonly #prefix: string;
  readonly #uri: string;

  #userData: Map<string, [unknown, UserDataHandler?]> | undefined;

  static {
    const none = (): null => null;
    const getters: Record<string, (node: NamespaceNode) => unknown> = {
      'nodeName localName name': (node) => node.#prefix,
      'nodeValue value textContent': (node) => node.#uri,
      'parentNode parentElement ownerElement': (node) => node.#owner,
      ownerDocument: (node) => node.#owner.ownerDocument ?? null,
      nodeType: () => 13,
      childNodes: () => NO_CHILDREN,
      'firstChild lastChild previousSibling nextSibling attributes prefix namespaceURI': none,
    };
    for (const [names, read] of Object.entries(getters)) {
      for (const name of names.split(' ')) {
        Object.defineProperty(this.prototype, name, {
          get(this: NamespaceNode) {
            return read(this);
          },
          set: refuse,
        });
      }
    }
  }

  constructor(element: DomNode, prefix: string, uri: string) {
    this.#owner = element;
    this.#prefix = prefix ?? '';
    this.#uri = uri;
  }

  #scope(): ReadonlyMap<string, string> {
    return namespacesInScope(this.#owner).set(this.#prefix, this.#uri);
  }

  /** Always false. */
  hasChildNodes(): boolean {
    return false;
  }

  /** Always false. */
  hasAttributes(): boolean {
    return false;
  }

  /** Does nothing, as there is no text to merge. */
  normalize(): void {}

  /** A copy on the same element, without the user data. */
  cloneNode(_deep?: boolean): NamespaceNode {
    const copy = new NamespaceNode(this.#owner, this.#prefix, this.#uri);
    for (const [key, [data, handler]] of this.#userData ?? [])
      handler?.(NODE_CLONED, key, data, this, copy);
    return copy;
  }

  /** Whether both stand for the same binding on the same element. */
  isSameNode(other: DomNode | null): boolean {
    return this.isEqualNode(other) && other!.parentNode === this.#owner;
  }

  /** Whether both bind the same prefix to the same URI. */
  isEqualNode(other: DomNode | null): boolean {
    return (
      other?.nodeType === 13 && other.nodeName === this.#prefix && other.nodeValue === this.#uri
    );
  }

  /** A prefix that is bound to a URI on the element, or `null`. */
  lookupPrefix(uri: string | null): string | null {
    if (this.#prefix && uri === this.#uri) return this.#prefix;
    return [...this.#scope()].find(([prefix, bound]) => prefix && bound === uri)?.[0] ?? null;
  }

  /** The URI of a prefix on the element, or `null`. */
  lookupNamespaceURI(prefix: string | null): string | null {
    return this.#scope().get(prefix ?? '') ?? null;
  }

  /** Whether a URI is the default namespace on the element. */
  isDefaultNamespace(uri: string | null): boolean {
    return this.lookupNamespaceURI(null) === (uri || null);
  }

  /** Attaches data under a key, or removes it if `null`, and returns what was there. */
  setUserData(key: string, data: unknown, handler?: UserDataHandler | null): unknown {
    const old = this.getUserData(key);
    if (data === null) this.#userData?.delete(key);
    else (this.#userData ??= new Map()).set(key, [data, handler ?? undefined]);
    return old;
  }

  /** The data attached under a key, or `null`. */
  getUserData(key: string): unknown {
    return this.#userData?.get(key)?.[0] ?? null;
  }

  /** Throws, since the node is read-only. */
  appendChild(_child: unknown): never {
    refuse();
  }

  /** Throws, since the node is read-only. */
  insertBefore(_child: unknown, _before: unknown): never {
    refuse();
  }

  /** Throws, since the node is read-only. */
  removeChild(_child: unknown): never {
    refuse();
  }

  /** Throws, since the node is read-only. */
  replaceChild(_child: unknown, _old: unknown): never {
    refuse();
  }
}
