/** Loads `parse5` on first use. */
export function loadParse5(): typeof import('parse5') {
  return require('parse5');
}
