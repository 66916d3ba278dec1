/** Loads `entities/decode` on first use. */
export function loadHtmlEntities(): typeof import('entities/decode') {
  return require('entities/decode');
}
