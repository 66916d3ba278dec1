export { DomhandlerNavigator, type DomhandlerNode, type Mode } from './domhandler-navigator.js';
export {
  DomhandlerXPath,
  type DomhandlerInput,
  type DomhandlerOptions,
} from './domhandler-xpath.js';
export { parseHtml, parseXml } from './parse.js';
export { select, selectOne, selectText, selectTexts } from './select.js';
