import type { DefaultNavigator, NamespaceContext } from '@anyxpath/core';
import type { DomNode } from '@anyxpath/dom';
import { navigatorFor } from './navigator-for.js';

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
      if (prefix === 'xmlns') return 'http://www.w3.org/2000/xmlns/';
      const element = (node as { documentElement?: DomNode | null }).documentElement ?? node;
      return navigator.translateNamespacePrefixToUri(prefix ?? '', element);
    },
  };
}

/** The namespace context for a resolver. An empty URI leaves a prefix unbound, as in the DOM. */
export function toNamespaceContext(resolver: XPathNSResolver | null | undefined): NamespaceContext {
  // The nodes of some DOMs have no `lookupNamespaceURI`, or a wrong one.
  const lookup =
    resolver && 'nodeType' in resolver
      ? createNSResolver(resolver as unknown as DomNode)
      : resolver;
  return {
    translateNamespacePrefixToUri: (prefix) =>
      (typeof lookup === 'function' ? lookup(prefix) : lookup?.lookupNamespaceURI(prefix)) || null,
  };
}
