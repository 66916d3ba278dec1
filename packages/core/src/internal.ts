// What sibling packages need of core beyond its public API. Nothing here is promised to users.
export * from './seams/engine.js';
export * from './seams/document-index.js';
export * from './seams/toolbox.js';
export * from './seams/navigators.js';
