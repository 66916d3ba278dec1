export type { ParseOptions, ParseWarning } from '@anyxpath/input/xml/faults';
export { parseXml, type XmlDocument } from './parse-xml.js';
export { select, selectOne, selectText, selectTexts } from './select.js';
export { XmlNavigator } from './xml-navigator.js';
export { XmlNode } from './xml-node.js';
export { XmlXPath } from './xml-xpath.js';
