import { toStringValue, type Scalar } from '@anyxpath/core';
import { loadCsvStringify } from './libraries/csv-stringify.js';

/** What a record holds under a key. */
export type Cell = Scalar | null;

const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;
const PLAIN_NUMBER = /^[-+]?\d+(\.\d+)?$/;

const TSV_ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };

/** A value as XPath's `string()` gives it, and `null` as nothing. */
export function textOf(cell: Cell): string {
  return toStringValue(cell ?? '', { getStringValue: String });
}

/** A cell that a spreadsheet would run gets an apostrophe in front. A plain number is safe as it is. */
function guarded(text: string, asSpreadsheetReads = text): string {
  return FORMULA.test(asSpreadsheetReads) && !PLAIN_NUMBER.test(text) ? `'${text}` : text;
}

/** A line of CSV. */
export function toCsv(row: readonly Cell[]): string {
  const { stringify } = loadCsvStringify();
  return stringify([row.map((cell) => guarded(textOf(cell)))], { quoted_match: /[\r\n]/ });
}

/** A line of cells with tabs between them. Nothing is quoted, so that `cut` and `awk` can split it. */
export function toTsv(row: readonly Cell[]): string {
  const cells = row.map((cell) => {
    const text = textOf(cell).replace(/[\\\t\n\r]/g, (character) => TSV_ESCAPES[character]);
    return guarded(text, text.replace(/^"+/, ''));
  });
  return `${cells.join('\t')}\n`;
}
