import * as library from 'entities/decode';

/** Gives `entities/decode`, which a bundler drops if this is never called. */
export function loadHtmlEntities(): typeof library {
  return library;
}
