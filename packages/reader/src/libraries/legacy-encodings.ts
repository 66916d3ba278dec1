/** Loads `@exodus/bytes/encoding.js` on first use. */
export function loadLegacyEncodings(): typeof import('@exodus/bytes/encoding.js') {
  return require('@exodus/bytes/encoding.js');
}
