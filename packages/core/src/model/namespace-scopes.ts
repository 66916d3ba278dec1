import { tick } from './clock.js';
import type { CompleteNavigator } from './complete-navigator.js';
import { XML_NAMESPACE, type NamespaceDeclaration } from './navigator.js';

/**
 * The namespaces in scope at a node. It links to the scope around it, since a copy of that at each
 * level of a deep document would be quadratic.
 */
export class NamespaceScope {
  /** The URI of the prefix `''`, which every element without a prefix asks for. */
  readonly defaultUri: string;
  readonly #outer: NamespaceScope | undefined;
  readonly #declarations: readonly NamespaceDeclaration[];
  /** The prefixes that are declared here, or have been looked up from here. */
  readonly #known: Map<string, string>;
  #uris: ReadonlyMap<string, string> | undefined;

  constructor(outer: NamespaceScope | undefined, declarations: readonly NamespaceDeclaration[]) {
    this.#outer = outer;
    this.#declarations = declarations;
    this.#known = new Map(declarations);
    this.defaultUri = this.#known.get('') ?? outer?.defaultUri ?? '';
  }

  /** The URI of a prefix, or the empty string. */
  uriOf(prefix: string): string {
    let uri = this.#known.get(prefix);
    if (uri !== undefined) return uri;
    for (let at = this.#outer; at && uri === undefined; at = at.#outer) {
      tick();
      uri = at.#known.get(prefix);
    }
    this.#known.set(prefix, (uri ??= ''));
    return uri;
  }

  /** Every prefix that is bound, with its URI. */
  get uris(): ReadonlyMap<string, string> {
    if (this.#uris) return this.#uris;
    const layers = [this.#declarations];
    let at = this.#outer;
    for (; at && !at.#uris; at = at.#outer) layers.push(at.#declarations);
    const uris = new Map(at && at.#uris);
    for (const [prefix, uri] of layers.reverse().flat()) {
      if (uri) uris.set(prefix, uri);
      else uris.delete(prefix);
    }
    return (this.#uris = uris);
  }
}

/** Down to this depth, searching the last path is cheaper than hashing. */
const TRAIL_LENGTH = 32;

/** The prefix that an attribute of this name declares: `''` for `xmlns`, and `null` if none. */
export function prefixDeclaredBy(attributeName: string): string | null {
  if (attributeName[0] !== 'x') return null;
  if (attributeName === 'xmlns') return '';
  return attributeName.startsWith('xmlns:') ? attributeName.slice('xmlns:'.length) : null;
}

/** Works out which namespaces are in scope, reading few declarations twice. */
export class NamespaceScopes<N> {
  readonly #navigator: CompleteNavigator<N>;
  readonly #outermost = new NamespaceScope(undefined, [['xml', XML_NAMESPACE]]);
  /** The elements down to the last one asked about, and the scope at each. */
  readonly #trail: N[] = [];
  readonly #scopes: NamespaceScope[] = [];
  #depth = 0;
  #belowTrail: Map<N, NamespaceScope> | undefined;

  constructor(navigator: CompleteNavigator<N>) {
    this.#navigator = navigator;
  }

  at(node: N): NamespaceScope {
    // Walks go downwards and sideways, so the parent is nearly always at the end of the trail.
    const parent = this.#navigator.getParentNode(node);
    return this.#enter(
      node,
      parent === null ? this.#restart() : (this.#find(parent) ?? this.#descendTo(parent)),
    );
  }

  #restart(): NamespaceScope {
    this.#depth = 0;
    return this.#outermost;
  }

  /** The scope at a node if it is known, in which case the trail now ends there. */
  #find(node: N): NamespaceScope | undefined {
    for (let depth = this.#depth; depth > 0; depth--) {
      if (this.#trail[depth - 1] !== node) continue;
      this.#depth = depth;
      return this.#scopes[depth - 1];
    }
    return this.#belowTrail?.get(node);
  }

  #descendTo(node: N): NamespaceScope {
    const unknown = [node];
    let scope: NamespaceScope | undefined;
    while (!scope) {
      const parent = this.#navigator.getParentNode(unknown[unknown.length - 1]);
      scope = parent === null ? this.#restart() : this.#find(parent);
      if (!scope) unknown.push(parent!);
    }
    for (let i = unknown.length - 1; i >= 0; i--) scope = this.#enter(unknown[i], scope);
    return scope;
  }

  #enter(node: N, outer: NamespaceScope): NamespaceScope {
    const navigator = this.#navigator;
    if (!navigator.isElement(node)) return outer;
    const declarations = navigator.getNamespaceDeclarations(node);
    const scope = declarations.length > 0 ? new NamespaceScope(outer, declarations) : outer;
    if (this.#depth === TRAIL_LENGTH) (this.#belowTrail ??= new Map()).set(node, scope);
    else {
      this.#trail[this.#depth] = node;
      this.#scopes[this.#depth++] = scope;
    }
    return scope;
  }
}
