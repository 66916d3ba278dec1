/** Loads `htmlparser2` on first use. */
export function loadHtmlparser2(): typeof import('htmlparser2') {
  return require('htmlparser2');
}
