import type { DefaultNavigator } from './default-navigator.js';
import { XML_NAMESPACE } from './navigator.js';

type Scope = ReadonlyMap<string, string>;

const OUTERMOST_SCOPE: Scope = new Map([['xml', XML_NAMESPACE]]);

/** Down to this depth, searching the last path is cheaper than hashing. */
const TRAIL_LENGTH = 32;

/** The prefix that an attribute of this name declares: `''` for `xmlns`, and `null` if none. */
export function prefixDeclaredBy(attributeName: string): string | null {
  if (attributeName.charCodeAt(0) !== 120) return null;
  return attributeName === 'xmlns' || attributeName.startsWith('xmlns:')
    ? attributeName.slice(6)
    : null;
}

/** Works out which namespaces are in scope, reading few declarations twice. */
export class NamespaceScopes<N> {
  readonly #navigator: DefaultNavigator<N>;
  /** The path from the root to the last node asked about, and the scope at each of its nodes. */
  readonly #trail: N[] = [];
  readonly #scopes: Scope[] = [];
  #depth = 0;
  #belowTrail: Map<N, Scope> | undefined;

  constructor(navigator: DefaultNavigator<N>) {
    this.#navigator = navigator;
  }

  at(node: N): Scope {
    const trail = this.#trail;
    const unknown: N[] = [];
    let scope: Scope | undefined;
    let depth = 0;
    for (let at: N | null = node; at !== null; at = this.#navigator.getParentNode(at)) {
      for (depth = this.#depth; depth > 0 && trail[depth - 1] !== at;) depth--;
      scope = depth > 0 ? this.#scopes[depth - 1] : this.#belowTrail?.get(at);
      if (scope) break;
      unknown.push(at);
    }
    const isBelowTrail = scope !== undefined && depth === 0;
    scope ??= OUTERMOST_SCOPE;
    for (let i = unknown.length - 1; i >= 0; i--) {
      scope = this.#enter(unknown[i], scope);
      if (isBelowTrail || depth === TRAIL_LENGTH)
        (this.#belowTrail ??= new Map()).set(unknown[i], scope);
      else {
        trail[depth] = unknown[i];
        this.#scopes[depth] = scope;
        this.#depth = ++depth;
      }
    }
    return scope;
  }

  #enter(node: N, outer: Scope): Scope {
    if (this.#navigator.getNodeType(node) !== 'element') return outer;
    let own: Map<string, string> | undefined;
    for (const [prefix, uri] of this.#navigator.getNamespaceDeclarations(node)) {
      if (((own ?? outer).get(prefix) ?? '') === uri) continue;
      own ??= new Map(outer);
      if (uri) own.set(prefix, uri);
      else own.delete(prefix);
    }
    return own ?? outer;
  }
}
