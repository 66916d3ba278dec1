import { writeJson } from '@anyxpath/documents/json/write-json';
import { newLine, PIECE_LENGTH } from '@anyxpath/documents/layout';
import { textOf, toCsv, toTsv, type Cell } from '@anyxpath/documents/tables';
import { hasSeveralInputs, type Settings } from '../settings.js';
import { colour, type Colour } from './terminal.js';

/** One thing to print: a scalar, a record or other data; or markup, in pieces. */
export interface Item {
  readonly value?: unknown;
  readonly markup?: Iterable<string>;
  readonly line?: number;
}

type Row = Record<string, Cell>;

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
  /** Writes a row, if records are printed as a table. */
  readonly #toLine: ((row: readonly Cell[]) => string) | undefined;

  constructor(settings: Settings, isColoured: boolean) {
    this.#settings = settings;
    this.#isColoured = isColoured;
    this.#keys = keysOf(settings);
    const unused = (key: string): string => (this.#keys?.includes(key) ? unused(`_${key}`) : key);
    const namesFiles =
      hasSeveralInputs(settings) && settings.filename && !settings.filesWithMatches;
    this.#fileKey = namesFiles ? unused('file') : undefined;
    this.#lineKey = settings.lineNumber ? unused('line') : undefined;
    if (settings.csv || settings.tsv) this.#toLine = settings.csv ? toCsv : toTsv;
  }

  get #columns(): string[] {
    return [this.#fileKey, this.#lineKey, ...this.#keys!].filter((key) => key !== undefined);
  }

  /** What comes before all results. */
  header(): string {
    return this.#toLine && !this.#settings.quiet ? this.#toLine(this.#columns) : '';
  }

  /** Prints the items of one file. With `--json`, each item of a list starts with a comma; see `Output`. */
  *print(file: string, items: Iterable<Item>, isScalar = false): Generator<string> {
    if (this.#settings.quiet) return;
    const isWholeValue = isScalar && !hasSeveralInputs(this.#settings);
    let text = '';
    for (const item of items) {
      for (const piece of this.#piecesOf(file, item, isWholeValue)) {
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
    const { field, template, objects, json, pretty = false } = this.#settings;
    const end = this.#settings.null ? '\0' : '\n';
    if (this.#toLine) {
      const row = this.#labelled(file, item) as Row;
      yield this.#toLine(this.#columns.map((key) => row[key]));
    } else if (json && !isWholeValue) {
      yield pretty ? `,${newLine(1)}` : ',';
      yield* writeJson(this.#labelled(file, item), pretty, 1);
    } else if (json || field || objects || template !== undefined) {
      yield* writeJson(this.#labelled(file, item), pretty);
      yield end;
    } else {
      const label = (text: string, name: Colour): string =>
        `${this.#isColoured ? colour(text, name) : text}:`;
      const labels =
        (this.#fileKey ? label(file, 'magenta') : '') +
        (this.#lineKey ? label(String(item.line), 'green') : '');
      if (!item.markup) return yield labels + textOf(item.value as Cell) + end;
      yield labels;
      yield* item.markup;
      yield end;
    }
  }
}
