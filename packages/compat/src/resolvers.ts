import type { DefaultNavigator, NamespaceContext } from '@anyxpath/core';
import type { DomNode } from '@anyxpath/dom';
import { navigatorFor } from './navigator-for.js';

/** The namespace of the attributes that declare namespaces. */
export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';

/** An object that resolves prefixes. */
export interface NamespaceLookup {
  /** The URI of a prefix, or nothing if it is unbound. */
  lookupNamespaceURI(prefix: string | null): string | null | undefined;
}

/** Resolves prefixes: a function, or an object such as a node. */
export type XPathNSResolver =
  NamespaceLookup | ((prefix: string | null) => string | null | undefined);

/** Makes a resolver for the prefixes in scope at a node, or at a document's root element. */
export function createNSResolver(node: DomNode): {
  lookupNamespaceURI(prefix: string | null): string | null;
} {
  const navigator: DefaultNavigator<DomNode> = navigatorFor(node);
  return {
    lookupNamespaceURI(prefix) {
      if (prefix === 'xmlns') return XMLNS_NAMESPACE;
      const element = (node as { documentElement?: DomNode | null }).documentElement ?? node;
      return navigator.translateNamespacePrefixToUri(prefix ?? '', element);
    },
  };
}

/** Asks a resolver for a prefix, and gives whatever it answers. */
export function askResolver(resolver: XPathNSResolver | null | undefined, prefix: string): unknown {
  if (resolver == null) return null;
  if (typeof resolver === 'function') return resolver(prefix);
  // The nodes of some DOMs have no `lookupNamespaceURI`, or a wrong one.
  const lookup =
    'nodeType' in resolver ? createNSResolver(resolver as unknown as DomNode) : resolver;
  return lookup.lookupNamespaceURI(prefix);
}

/** The namespace context for a resolver, as `xpath` reads it: an empty URI leaves a prefix unbound. */
export function toNamespaceContext(resolver: XPathNSResolver | null | undefined): NamespaceContext {
  return {
    translateNamespacePrefixToUri: (prefix) =>
      (askResolver(resolver || null, prefix) as string) || null,
  };
}
