// What the package `xml` needs of the index and the compiler. It is no part of the public API.
export { UsedNames } from './api/binding.js';
export { NONE, NodeTable, type Columns, type Name } from './extras/indexing/node-table.js';
export { writeXml } from './extras/toolbox/to-xml.js';
export { SnapshotNode } from './runtime/snapshot.js';

export { isNCName } from './syntax/lexer.js';
