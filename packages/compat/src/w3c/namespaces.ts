import type { NamespaceContext } from '@anyxpath/core';
import type { DomNode } from '@anyxpath/dom';
import { askResolver, type XPathNSResolver } from '../resolvers.js';
import { reportToWindow, typeError } from './errors.js';

/**
 * The namespace context for a resolver, by the DOM standard. Each prefix is asked for once. Any answer
 * but `null` and `undefined` is a URI. An error is reported to the window of `owner`, and leaves the prefix unbound.
 */
export function toStandardNamespaceContext(
  resolver: XPathNSResolver | null | undefined,
  owner: DomNode | undefined,
): NamespaceContext {
  if (resolver != null && typeof resolver !== 'object' && typeof resolver !== 'function')
    throw typeError('the resolver must be a function or an object');
  const uris = new Map<string, string | null>();
  const resolve = (prefix: string): string | null => {
    try {
      const uri = askResolver(resolver, prefix);
      return uri == null ? null : `${uri as string}`;
    } catch (error) {
      reportToWindow(error, owner);
      return null;
    }
  };
  return {
    translateNamespacePrefixToUri(prefix) {
      if (!uris.has(prefix)) uris.set(prefix, resolve(prefix));
      return uris.get(prefix);
    },
  };
}
