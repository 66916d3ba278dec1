export type { HtmlOptions } from '@anyxpath/navigator-parts/html/read-html';
export type { ParseOptions, ParseWarning } from '@anyxpath/reader/faults';
export {
  LinkedomNavigator,
  type LinkedomNode,
  type LinkedomTreeNode,
} from './linkedom-navigator.js';
export { LinkedomXPath } from './linkedom-xpath.js';
export { parseHtml, type HtmlDocument } from './parse-html.js';
export { parseXml, type XmlDocument } from './parse-xml.js';
export { select, selectOne, selectText, selectTexts } from './select.js';
export { extract } from './extract.js';
