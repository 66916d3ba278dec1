import * as library from 'fast-xml-parser';

/** Gives `fast-xml-parser`, which a bundler drops if this is never called. */
export function loadFastXmlParser(): typeof library {
  return library;
}
