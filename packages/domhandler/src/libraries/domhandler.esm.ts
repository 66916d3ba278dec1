import * as library from 'domhandler';

/** Gives `domhandler`, which a bundler drops if this is never called. */
export function loadDomhandler(): typeof library {
  return library;
}
