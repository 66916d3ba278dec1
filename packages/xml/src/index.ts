export type { ParseOptions, ParseWarning } from '@anyxpath/reader/faults';
export { parseXml, type XmlDocument } from './parse-xml.js';
export { select, selectOne, selectText, selectTexts } from './select.js';
export { XmlNavigator } from './xml-navigator.js';
export { XmlNode } from './xml-node.js';
export { XmlXPath } from './xml-xpath.js';
export { extract } from './extract.js';
export * from './edits/index.js';
export * from './streams/index.js';
