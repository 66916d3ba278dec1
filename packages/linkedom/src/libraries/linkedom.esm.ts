import * as library from 'linkedom';

/** Gives `linkedom`, which a bundler drops if this is never called. */
export function loadLinkedom(): typeof library {
  return library;
}
