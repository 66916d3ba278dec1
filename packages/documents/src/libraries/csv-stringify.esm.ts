import * as library from 'csv-stringify/browser/esm/sync';

/** Gives the build of `csv-stringify` for browsers, which a bundler drops if this is never called. */
export function loadCsvStringify(): typeof library {
  return library;
}
