/** Loads `csv-stringify` on first use. */
export function loadCsvStringify(): typeof import('csv-stringify/sync') {
  return require('csv-stringify/sync');
}
