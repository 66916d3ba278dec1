import { toStringValue, type Scalar } from '@anyxpath/core';
import { writeJson } from '@anyxpath/documents/json/write-json';
import { newLine, PIECE_LENGTH } from '@anyxpath/documents/layout';
import { namesFiles, type Settings } from '../settings.js';
import { colour, type Colour } from './terminal.js';

/** One thing to print: a scalar, a record or other data; or markup, in pieces. */
export interface Item {
  readonly value?: unknown;
  readonly markup?: Iterable<string>;
  readonly line?: number;
}

type Row = Record<string, Scalar | null>;

function textOf(value: Scalar | null): string {
  return toStringValue(value ?? '', { getStringValue: String });
}

/** A cell that a spreadsheet would run gets an apostrophe in front. A plain number is safe as it is. */
function toCsv(row: readonly (Scalar | null)[]): string {
  const { stringify } = require('csv-stringify/sync') as typeof import('csv-stringify/sync');
  const guard = (cell: Scalar | null): string => {
    const text = textOf(cell);
    return /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text) && !/^[-+]?\d+(\.\d+)?$/.test(text)
      ? `'${text}`
      : text;
  };
  return stringify([row.map(guard)], { quoted_match: /[\r\n]/ });
}

/** The keys of the user's records, or nothing if results are no records. */
function keysOf({ field, template }: Settings): string[] | undefined {
  if (field) return field.map(([name]) => name);
  return typeof template === 'object' && !Array.isArray(template)
    ? Object.keys(template)
    : undefined;
}

/** Turns items into the text of standard output. */
export class Printer {
  readonly #settings: Settings;
  readonly #isColoured: boolean;
  readonly #keys: string[] | undefined;
  /** The keys for the file and the line, where they are printed. They must not take the place of the user's. */
  readonly #fileKey: string | undefined;
  readonly #lineKey: string | undefined;

  constructor(settings: Settings, isColoured: boolean) {
    this.#settings = settings;
    this.#isColoured = isColoured;
    this.#keys = keysOf(settings);
    const unused = (key: string): string => (this.#keys?.includes(key) ? unused(`_${key}`) : key);
    this.#fileKey = namesFiles(settings) && !settings.filesWithMatches ? unused('file') : undefined;
    this.#lineKey = settings.lineNumber ? unused('line') : undefined;
  }

  get #columns(): string[] {
    return [this.#fileKey, this.#lineKey, ...this.#keys!].filter((key) => key !== undefined);
  }

  /** What comes before all results. */
  header(): string {
    return this.#settings.csv ? toCsv(this.#columns) : '';
  }

  /** Prints the items of one file. With `--json`, each item of a list starts with a comma; see `Output`. */
  *print(file: string, items: Iterable<Item>, isScalar = false): Generator<string> {
    let text = '';
    for (const item of items) {
      for (const piece of this.#piecesOf(file, item, isScalar && !this.#fileKey)) {
        text += piece;
        if (text.length < PIECE_LENGTH) continue;
        yield text;
        text = '';
      }
    }
    if (text) yield text;
  }

  #labelled(file: string, { value, markup, line }: Item): unknown {
    const data = markup ? [...markup].join('') : value;
    if (!this.#fileKey && !this.#lineKey) return data;
    return {
      ...(this.#fileKey && { [this.#fileKey]: file }),
      ...(this.#lineKey && { [this.#lineKey]: line }),
      ...(this.#keys ? (data as Row) : { value: data }),
    };
  }

  *#piecesOf(file: string, item: Item, isWholeValue: boolean): Generator<string> {
    const { field, template, csv, json, pretty = false } = this.#settings;
    const end = this.#settings.null ? '\0' : '\n';
    if (csv) {
      const row = this.#labelled(file, item) as Row;
      yield toCsv(this.#columns.map((key) => row[key]));
    } else if (json && !isWholeValue) {
      yield pretty ? `,${newLine(1)}` : ',';
      yield* writeJson(this.#labelled(file, item), pretty, 1);
    } else if (json || field || template !== undefined) {
      yield* writeJson(this.#labelled(file, item), pretty);
      yield end;
    } else {
      const label = (text: string, name: Colour): string =>
        `${this.#isColoured ? colour(text, name) : text}:`;
      const labels =
        (this.#fileKey ? label(file, 'magenta') : '') +
        (this.#lineKey ? label(String(item.line), 'green') : '');
      if (!item.markup) return yield labels + textOf(item.value as Scalar) + end;
      yield labels;
      yield* item.markup;
      yield end;
    }
  }
}
