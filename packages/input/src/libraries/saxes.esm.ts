import * as library from 'saxes';

/** Gives `saxes`, which a bundler drops if this is never called. */
export function loadSaxes(): typeof library {
  return library;
}
