import * as library from '@xmldom/xmldom';

/** Gives `@xmldom/xmldom`, which a bundler drops if this is never called. */
export function loadXmldom(): typeof library {
  return library;
}
