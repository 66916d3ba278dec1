export { RowPaths } from '../document-index/fast-paths/row-paths.js';
export { NONE, type Columns, type Name } from '../document-index/columns.js';
export { BaseIndex } from '../document-index/base-index.js';
export { isNameMatch } from '../document-index/selections.js';
