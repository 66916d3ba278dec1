/** Loads `@xmldom/xmldom` on first use. */
export function loadXmldom(): typeof import('@xmldom/xmldom') {
  return require('@xmldom/xmldom');
}
