import { toStringValue, type Scalar } from '@anyxpath/core';
import type { Answer } from './query.js';
import type { Settings } from './settings.js';
import { paint } from './terminal.js';

type Row = Record<string, Scalar | null>;

function textOf(value: Scalar | null): string {
  return toStringValue(value ?? '', { getStringValue: String });
}

/** A cell that a spreadsheet would run gets an apostrophe in front. A plain number is safe as it is. */
function toCsv(rows: readonly (readonly (Scalar | null)[])[]): string {
  const { stringify } = require('csv-stringify/sync') as typeof import('csv-stringify/sync');
  const guard = (cell: Scalar | null): string => {
    const text = textOf(cell);
    return /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text) && !/^[-+]?\d+(\.\d+)?$/.test(text)
      ? `'${text}`
      : text;
  };
  return stringify(
    rows.map((row) => row.map(guard)),
    { quoted_match: /[\r\n]/ },
  );
}

/** Turns answers into the text of standard output. */
export class Printer {
  readonly #settings: Settings;
  readonly #namesFiles: boolean;
  /** The field for the file's name, which must not take the place of one of the user's. */
  readonly #fileField: string;
  readonly #json: unknown[] = [];

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#namesFiles = settings.files.length > 1;
    this.#fileField = 'file';
    while (settings.field?.some(([name]) => name === this.#fileField))
      this.#fileField = `_${this.#fileField}`;
  }

  #columns(): string[] {
    return [
      ...(this.#namesFiles ? [this.#fileField] : []),
      ...this.#settings.field!.map(([name]) => name),
    ];
  }

  /** What comes before all answers. */
  start(): string {
    return this.#settings.csv ? toCsv([this.#columns()]) : '';
  }

  /** What one input's answer adds. */
  add(file: string, { items, isScalar }: Answer): string {
    const { field, csv, json } = this.#settings;
    const end = this.#settings.null ? '\0' : '\n';
    const labelled = (item: unknown): unknown =>
      this.#namesFiles
        ? { [this.#fileField]: file, ...(field ? (item as Row) : { value: item }) }
        : item;
    if (json) {
      this.#json.push(isScalar && !this.#namesFiles ? items[0] : items.map(labelled));
      return '';
    }
    if (csv) {
      const columns = this.#columns();
      return toCsv((items.map(labelled) as Row[]).map((row) => columns.map((name) => row[name])));
    }
    if (field) return items.map((item) => JSON.stringify(labelled(item)) + end).join('');
    const label = this.#namesFiles ? `${paint(file, 'magenta', process.stdout)}:` : '';
    return items.map((item) => label + textOf(item as Scalar) + end).join('');
  }

  /** What comes after all answers. */
  end(): string {
    if (this.#json.length === 0) return '';
    return `${JSON.stringify(this.#namesFiles ? this.#json.flat() : this.#json[0])}\n`;
  }
}
