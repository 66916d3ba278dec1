import * as library from 'jsonc-parser';

/** Gives `jsonc-parser`, which a bundler drops if this is never called. */
export function loadJsoncParser(): typeof library {
  return library;
}
