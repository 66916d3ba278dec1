import * as library from 'parse5-htmlparser2-tree-adapter';

/** Gives `parse5-htmlparser2-tree-adapter`, which a bundler drops if this is never called. */
export function loadParse5Adapter(): typeof library {
  return library;
}
