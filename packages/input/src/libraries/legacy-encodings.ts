/** Loads `@exodus/bytes/encoding-browser.js` on first use. */
export function loadLegacyEncodings(): typeof import('@exodus/bytes/encoding-browser.js') {
  return require('@exodus/bytes/encoding-browser.js');
}
