/** Loads `fast-xml-parser` on first use. */
export function loadFastXmlParser(): typeof import('fast-xml-parser') {
  return require('fast-xml-parser');
}
