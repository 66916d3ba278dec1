/** Loads `jsonc-parser` on first use. */
export function loadJsoncParser(): typeof import('jsonc-parser') {
  return require('jsonc-parser');
}
