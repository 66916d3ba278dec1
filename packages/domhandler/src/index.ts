export type { HtmlOptions } from '@anyxpath/navigator-parts/html/read-html';
export type { ParseOptions, ParseWarning } from '@anyxpath/reader/faults';
export { DomhandlerNavigator, type DomhandlerNode, type Mode } from './domhandler-navigator.js';
export {
  DomhandlerXPath,
  type DomhandlerInput,
  type DomhandlerOptions,
} from './domhandler-xpath.js';
export { parseHtml } from './parse-html.js';
export { parseXml } from './parse-xml.js';
export { select, selectOne, selectText, selectTexts } from './select.js';
export { extract } from './extract.js';
export { toHtml, type ToHtmlOptions } from './to-html.js';
