export type { ParseOptions, ParseWarning } from '@anyxpath/reader/faults';
export { DocumentNavigator } from './document-navigator.js';
export type { DomNode, NodeOf } from './dom-node.js';
export { DOMXPath, type Selected } from './dom-xpath.js';
export { NamespaceNode, type UserDataHandler } from './namespace-node.js';
export { parseXml, type XmlDocument } from './parse-xml.js';
export { select, selectOne, selectText, selectTexts } from './select.js';
export { extract } from './extract.js';
