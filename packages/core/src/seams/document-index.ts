// The compact document of `xml` is an index: it extends the base class and its fast paths, and finds IDs
// and hashes texts as any index does.
export { BaseIndex } from '../document-index/base-index.js';
export { isNearby } from '../document-index/fast-paths/node-comparison.js';
export { RowPaths } from '../document-index/fast-paths/row-paths.js';
export { extendHash, HASHED_LENGTH } from '../document-index/hashes.js';
export { IdTable } from '../document-index/id-table.js';

// Its nodes, navigator, edits and streams read rows and their names.
export { NONE, type Name } from '../document-index/columns.js';
export { isNameMatch } from '../document-index/name-sets.js';

// Tests hold the answers equal with every table and with none.
export { withTablePolicy } from '../document-index/tables.js';

// Its fast path for `concat()` leaves the longest strings to the function itself.
export { MAX_STRING_LENGTH } from '../model/values/string-limit.js';
