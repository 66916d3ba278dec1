/** Loads `domhandler` on first use. */
export function loadDomhandler(): typeof import('domhandler') {
  return require('domhandler');
}
