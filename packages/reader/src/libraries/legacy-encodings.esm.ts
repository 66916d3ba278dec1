import * as library from '@exodus/bytes/encoding-browser.js';

/** Gives `@exodus/bytes/encoding-browser.js`, which a bundler drops if this is never called. */
export function loadLegacyEncodings(): typeof library {
  return library;
}
