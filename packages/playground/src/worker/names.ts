import type { ParsedDocument } from '@anyxpath/documents/document';
import { XmlNode } from '@anyxpath/xml';
import type { DocumentName } from '../protocol.js';

const MAX_NAMES = 2000;

/** The name of an element or an attribute. In HTML no name needs a prefix, so none has a URI. */
export function nameOf(node: unknown, { navigator, format }: ParsedDocument): DocumentName {
  return {
    qName: navigator.getQName(node),
    localName: navigator.getLocalName(node),
    uri: format === 'xml' ? navigator.getNamespaceUri(node) : '',
    isAttribute: navigator.isAttribute(node),
  };
}

/** The different names among some elements and attributes. */
export function namesAmong(nodes: Iterable<unknown>, document: ParsedDocument): DocumentName[] {
  const names = new Map<string, DocumentName>();
  for (const node of nodes) {
    const name = nameOf(node, document);
    names.set(`${name.isAttribute} ${name.qName} ${name.uri}`, name);
    if (names.size === MAX_NAMES) break;
  }
  return [...names.values()];
}

function* namedNodes({ root, navigator }: ParsedDocument): Generator<unknown> {
  for (const node of navigator.getDescendantAxisIterator(root))
    if (navigator.isElement(node)) yield* [node, ...navigator.getAttributes(node)];
}

/** All the names of a document. The XML reader has listed them already. */
export function namesOf(document: ParsedDocument): DocumentName[] {
  if (document.format !== 'xml') return namesAmong(namedNodes(document), document);
  return XmlNode.indexOf(document.root as XmlNode)
    .names.filter(({ type }) => type === 'element' || type === 'attribute')
    .slice(0, MAX_NAMES)
    .map(({ type, qName, localName, uri }) => ({
      qName,
      localName,
      uri,
      isAttribute: type === 'attribute',
    }));
}
