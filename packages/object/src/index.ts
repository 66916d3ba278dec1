export { ObjectNavigator, type ObjectNode } from './object-navigator.js';
export type { ObjectShape } from './object-reader.js';
export { ObjectXPath, type ObjectOptions } from './object-xpath.js';
export { select, selectOne, selectText, selectTexts } from './select.js';
export { extract } from './extract.js';
