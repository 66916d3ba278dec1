import * as library from 'htmlparser2';

/** Gives `htmlparser2`, which a bundler drops if this is never called. */
export function loadHtmlparser2(): typeof library {
  return library;
}
