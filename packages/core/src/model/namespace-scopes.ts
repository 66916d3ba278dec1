import type { CompleteNavigator } from './complete-navigator.js';
import { XML_NAMESPACE, type NamespaceDeclaration } from './navigator.js';

/** The namespaces in scope at a node. */
export interface NamespaceScope {
  readonly uris: ReadonlyMap<string, string>;
  /** The URI of the prefix `''`, which every element without a prefix asks for. */
  readonly defaultUri: string;
}

const OUTERMOST_SCOPE: NamespaceScope = { uris: new Map([['xml', XML_NAMESPACE]]), defaultUri: '' };

/** Down to this depth, searching the last path is cheaper than hashing. */
const TRAIL_LENGTH = 32;

/** The prefix that an attribute of this name declares: `''` for `xmlns`, and `null` if none. */
export function prefixDeclaredBy(attributeName: string): string | null {
  if (attributeName[0] !== 'x') return null;
  if (attributeName === 'xmlns') return '';
  return attributeName.startsWith('xmlns:') ? attributeName.slice('xmlns:'.length) : null;
}

function declare(
  outer: NamespaceScope,
  declarations: readonly NamespaceDeclaration[],
): NamespaceScope {
  let uris: Map<string, string> | undefined;
  for (const [prefix, uri] of declarations) {
    if (((uris ?? outer.uris).get(prefix) ?? '') === uri) continue;
    uris ??= new Map(outer.uris);
    if (uri) uris.set(prefix, uri);
    else uris.delete(prefix);
  }
  return uris ? { uris, defaultUri: uris.get('') ?? '' } : outer;
}

/** Works out which namespaces are in scope, reading few declarations twice. */
export class NamespaceScopes<N> {
  readonly #navigator: CompleteNavigator<N>;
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
    return OUTERMOST_SCOPE;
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
    const scope = declarations.length > 0 ? declare(outer, declarations) : outer;
    if (this.#depth === TRAIL_LENGTH) (this.#belowTrail ??= new Map()).set(node, scope);
    else {
      this.#trail[this.#depth] = node;
      this.#scopes[this.#depth++] = scope;
    }
    return scope;
  }
}
