export type { ParseOptions, ParseWarning } from '@anyxpath/reader/faults';
export { FastXmlNavigator, type FastXmlNode } from './fast-xml-navigator.js';
export { FastXmlXPath, type FastXmlOptions } from './fast-xml-xpath.js';
export type { ParserOptions } from './keys.js';
export { parseXml, type OrderedEntry } from './parse-xml.js';
export { select, selectOne, selectText, selectTexts } from './select.js';
export { extract } from './extract.js';
