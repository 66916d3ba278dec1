import type { DefaultNavigator } from '@anyxpath/core';
import { XmlNavigator } from '@anyxpath/xml/xml-navigator';
import { XmlNode } from '@anyxpath/xml/xml-node';
import { ambiguousAmong, type ParsedDocument } from '../document.js';
import { writeXml } from './write-xml.js';

/** The document of a node from `parseXml`, or from a batch of a stream. */
export function xmlDocument(node: XmlNode): ParsedDocument {
  const index = XmlNode.indexOf(node);
  const { rows } = index;
  return {
    format: 'xml',
    root: node.ownerDocument ?? node,
    navigator: XmlNavigator.getInstance() as DefaultNavigator<unknown>,
    markupOf: (top, style = {}) => writeXml(top as XmlNode, style),
    lineOf: (each) => (each as XmlNode).lineNumber,
    findNamespace(prefix) {
      let uri = '';
      const declarations = index.select({ type: 'namespace', localName: prefix, uri: null });
      declarations.visitBetween(0, index.size, (row) => (uri = rows.valueOf(row)) !== '', null);
      return uri || undefined;
    },
    findAmbiguousNames: () =>
      ambiguousAmong(
        rows.names
          .filter(({ type }) => type === 'element' || type === 'attribute')
          .map(({ type, localName, written }) => [
            type === 'element' ? localName : `@${localName}`,
            written!.prefixText !== undefined,
          ]),
      ),
  };
}
