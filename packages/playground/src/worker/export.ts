// Whole results as text, JSON or CSV.
import { toCsv, toTsv } from '@anyxpath/documents/tables';
import type { Item, Notation } from '../protocol.js';
import { tableOf } from './records.js';

/** Elements inside one another repeat their text, so a result can be far larger than its document. */
const MAX_LENGTH = 200_000_000;

const COLUMNS = ['kind', 'name', 'path', 'text', 'markup'] as const;

function mapWithinLimit(items: Iterable<Item>, write: (item: Item) => string): string[] {
  let length = 0;
  return Array.from(items, (item) => {
    const text = write(item);
    length += text.length;
    if (length > MAX_LENGTH) throw new Error('The results are too large. Select fewer nodes.');
    return text;
  });
}

/** Nodes, with all that the list shows of each. */
export function exportNodes(items: Iterable<Item>, notation: Exclude<Notation, 'text'>): string {
  if (notation === 'csv') {
    const lines = mapWithinLimit(items, (item) => toCsv(COLUMNS.map((column) => item[column])));
    return toCsv(COLUMNS) + lines.join('');
  }
  const lines = mapWithinLimit(items, (item) => `  ${JSON.stringify(item, [...COLUMNS])}`);
  return `[\n${lines.join(',\n')}\n]\n`;
}

/** The value of a template, or of an expression that gives no nodes. As text, cells are separated by tabs. */
export function exportData(data: unknown, notation: Notation): string {
  if (notation === 'json') return `${JSON.stringify(data, null, 2)}\n`;
  const { columns, rows } = tableOf(Array.isArray(data) ? data : [data]);
  return [columns, ...rows].map(notation === 'csv' ? toCsv : toTsv).join('');
}
