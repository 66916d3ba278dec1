// How the names of a document are written in an expression.
import { quote, XML_NAMESPACE } from '@anyxpath/core';
import { isNCName } from '@anyxpath/core/internal';
import type { DocumentName, Pairs } from '../protocol.js';

/** The prefix that a name has in the document, or `''`. */
export function prefixOf({ qName, localName }: DocumentName): string {
  return qName.slice(0, Math.max(qName.length - localName.length - 1, 0));
}

/** The user's prefix for a name's namespace, or else a free one: the document's, or `ns`. */
export function choosePrefix(
  name: DocumentName,
  namespaces: Pairs,
): { prefix: string; isBound: boolean } {
  if (name.uri === XML_NAMESPACE) return { prefix: 'xml', isBound: true };
  const uris = new Map(namespaces);
  for (const [prefix, uri] of uris) if (uri === name.uri) return { prefix, isBound: true };
  const stem = prefixOf(name) || 'ns';
  let prefix = stem;
  for (let n = 2; uris.has(prefix); n++) prefix = `${stem}${n}`;
  return { prefix, isBound: false };
}

/** A node test for a name, with the prefix that must be bound first if there is one. */
export function spell(name: DocumentName, namespaces: Pairs): { test: string; needs: Pairs } {
  const { qName, localName, uri } = name;
  if (!isNCName(localName)) return { test: `*[name() = ${quote(qName)}]`, needs: [] };
  if (!uri) return { test: localName, needs: [] };
  const { prefix, isBound } = choosePrefix(name, namespaces);
  return { test: `${prefix}:${localName}`, needs: isBound ? [] : [[prefix, uri]] };
}
