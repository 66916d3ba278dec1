import * as library from 'parse5';

/** Gives `parse5`, which a bundler drops if this is never called. */
export function loadParse5(): typeof library {
  return library;
}
