import { prefixDeclaredBy, XML_NAMESPACE, type NamespaceDeclaration } from '@anyxpath/core';
import type { DomNode, RawNode } from './dom-node.js';
import { attributeAt, nameOf } from './raw-node.js';

/** What an element declares. Names made by `createElementNS` imply their namespaces, and overrule the attributes. */
export function declarationsOf({
  attributes,
  prefix,
  namespaceURI,
}: RawNode): NamespaceDeclaration[] {
  const written: NamespaceDeclaration[] = [];
  const implied: NamespaceDeclaration[] = [];
  for (let i = 0; i < attributes.length; i++) {
    const attribute = attributeAt(attributes, i);
    const declared = prefixDeclaredBy(nameOf(attribute));
    if (declared !== null) written.push([declared, attribute.value]);
    else if (attribute.prefix && attribute.namespaceURI)
      implied.push([attribute.prefix, attribute.namespaceURI]);
  }
  if (namespaceURI || !prefix) implied.push([prefix ?? '', namespaceURI ?? '']);
  return [...written, ...implied];
}

/** The prefixes in scope on an element, with their URIs. */
export function namespacesInScope(element: DomNode): Map<string, string> {
  const elements: RawNode[] = [];
  for (let at = element as RawNode | null; at?.nodeType === 1; at = at.parentNode)
    elements.push(at);
  const uris = new Map([['xml', XML_NAMESPACE]]);
  for (const [prefix, uri] of elements.reverse().flatMap(declarationsOf)) {
    if (uri) uris.set(prefix, uri);
    else uris.delete(prefix);
  }
  return uris;
}
