/** Loads `parse5-htmlparser2-tree-adapter` on first use. */
export function loadParse5Adapter(): typeof import('parse5-htmlparser2-tree-adapter') {
  return require('parse5-htmlparser2-tree-adapter');
}
