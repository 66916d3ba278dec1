// Writes a document with its changes. It enters only the elements that hold a change, and copies all else.
import { isSpace } from '@anyxpath/reader/bytes';
import type { Rows } from '@anyxpath/reader/rows';
import type { CompactIndex } from '../compact-index.js';
import {
  AFTER,
  APPEND,
  BEFORE,
  CHANGED_ATTRIBUTE,
  CHANGED_DESCENDANT,
  Form,
  GONE,
  NAME,
  NEW_ATTRIBUTE,
  PREPEND,
  REMOVE,
  REPLACE,
  VALUE,
  type ChangeLog,
} from './change-log.js';
import { indentMarkup, trimLines } from './layout/indent-markup.js';
import { lineStartBefore, skipBlanksBack } from './layout/lines.js';
import type { Layout, Placement } from './layout/placement.js';
import type { Style } from './layout/style.js';
import { contentRange, nameAt, nameRange } from './source-ranges.js';
import { Splicer } from './splicer.js';

/** About what the layout adds to each change. */
const LAYOUT_BYTES = 16;

/** Writes one document once. */
export class DocumentWriter {
  readonly #rows: Rows;
  readonly #parents: Int32Array;
  readonly #log: ChangeLog;
  readonly #layout: Layout;
  readonly #style: Style;
  readonly #output: Splicer;

  constructor(index: CompactIndex, log: ChangeLog, layout: Layout, style: Style) {
    this.#rows = index.rows;
    this.#parents = index.parent;
    this.#log = log;
    this.#layout = layout;
    this.#style = style;
    const { bytes } = index.rows.source;
    this.#output = new Splicer(bytes, bytes.length + log.textLength + LAYOUT_BYTES * log.size);
  }

  /** The edited document, as UTF-8. */
  write(): Uint8Array {
    const rows = this.#rows;
    const log = this.#log;
    const open = [0];
    let row = this.#enter(0);
    while (open.length > 0) {
      if (row >= rows.end[open[open.length - 1]]) this.#leave(open.pop()!);
      else if (log.kindsOf(row) === 0) row = rows.end[row];
      else {
        if (log.has(row, BEFORE)) this.#insert(row, BEFORE, this.#layout.before(row));
        if (rows.nameOf(row).type === 'element' && !log.has(row, GONE)) {
          this.#writeStartTag(row);
          open.push(row);
          row = this.#enter(row);
        } else {
          this.#writeWhole(row);
          row = rows.end[row];
        }
      }
    }
    return this.#output.finish();
  }

  /** Writes a node whose children, if it has any, are gone with it. */
  #writeWhole(row: number): void {
    const rows = this.#rows;
    const log = this.#log;
    if (log.has(row, REMOVE)) this.#output.replace(this.#layout.removalOf(row), '');
    else if (log.has(row, REPLACE)) {
      this.#insert(row, REPLACE, this.#layout.insteadOf(row));
      this.#output.replace({ start: rows.markupStart(row), stop: rows.markupStop(row) }, '');
    } else this.#writeNameAndValue(row);
    this.#writeAfter(row);
  }

  #writeAfter(row: number): void {
    if (this.#log.has(row, AFTER)) this.#insert(row, AFTER, this.#layout.after(row));
  }

  #writeName(row: number): void {
    const name = this.#log.textOf(row, NAME);
    if (name !== undefined) this.#output.replace(nameRange(this.#rows, row), name);
  }

  #writeNameAndValue(row: number): void {
    const rows = this.#rows;
    this.#writeName(row);
    const value = this.#log.textOf(row, VALUE);
    if (value === undefined) return;
    const start = rows.start[row];
    const needsSpace =
      rows.nameOf(row).type === 'processing-instruction' && !isSpace(rows.source.bytes[start - 1]);
    this.#output.replace({ start, stop: rows.stopOf(row) }, needsSpace ? ` ${value}` : value);
  }

  #writeStartTag(element: number): void {
    const rows = this.#rows;
    const log = this.#log;
    this.#writeName(element);
    if (log.has(element, CHANGED_ATTRIBUTE)) {
      for (let row = element + 1, past = rows.contentOf(element); row < past; row++) {
        if (log.has(row, REMOVE)) this.#output.replace(this.#layout.removalOfAttribute(row), '');
        else this.#writeNameAndValue(row);
      }
    }
    if (!log.has(element, NEW_ATTRIBUTE)) return;
    const separator = this.#style.separatorBefore(this.#style.lastAttributeOf(element));
    this.#output.copyUpTo(rows.attributesStop(element));
    for (const entry of log.entriesOf(element, NEW_ATTRIBUTE)) {
      const { form, text } = log.changeAt(entry);
      if (form !== Form.Default || log.has(element, NAME)) this.#output.write(separator + text);
    }
  }

  /** Writes the first children of an element or the document, and gives the next row to look at. */
  #enter(parent: number): number {
    const log = this.#log;
    if (log.has(parent, PREPEND) && !this.#layout.isEmpty(parent))
      this.#insert(parent, PREPEND, this.#layout.first(parent));
    return log.has(parent, CHANGED_DESCENDANT)
      ? this.#rows.contentOf(parent)
      : this.#rows.end[parent];
  }

  #leave(parent: number): void {
    const log = this.#log;
    const layout = this.#layout;
    const isFilled = log.has(parent, VALUE | PREPEND | APPEND) && layout.isEmpty(parent);
    if (isFilled) this.#fill(parent);
    else if (log.has(parent, APPEND)) this.#insert(parent, APPEND, layout.last(parent));
    const content = log.has(parent, NAME) ? contentRange(this.#rows, parent) : undefined;
    if (content)
      this.#output.replace(nameAt(this.#rows, content.stop + '</'.length), this.#nameOf(parent));
    this.#writeAfter(parent);
  }

  #nameOf(element: number): string {
    return this.#log.textOf(element, NAME) ?? this.#rows.nameOf(element).qName;
  }

  /** Writes the content of an element that keeps none of its own but white space. */
  #fill(element: number): void {
    const rows = this.#rows;
    const output = this.#output;
    const value = this.#log.textOf(element, VALUE);
    const content = contentRange(rows, element);
    if (!content) this.#openEmptyTag(element);
    const writeValue = (): void => {
      if (value === undefined) return;
      if (content) output.replace(content, value);
      else output.write(value);
    };
    if (!this.#log.has(element, PREPEND | APPEND)) writeValue();
    else {
      const place = this.#layout.last(element);
      const isInline = place.indent === undefined;
      const isAtStart = content && (isInline || value !== undefined);
      this.#insert(element, PREPEND, isAtStart ? { ...place, offset: content.start } : place);
      writeValue();
      this.#insert(element, APPEND, place);
      output.write(place.closing ?? '');
    }
    if (!content) output.write(`</${this.#nameOf(element)}>`);
  }

  /** Turns `/>` into `>`. The space of `<name />` belongs to the slash, but a line of its own does not. */
  #openEmptyTag(element: number): void {
    const { bytes } = this.#rows.source;
    const stop = this.#rows.stopOf(element);
    const slash = stop - '/>'.length;
    const startsLine = lineStartBefore(bytes, slash) !== undefined;
    this.#output.replace({ start: startsLine ? slash : skipBlanksBack(bytes, slash), stop }, '>');
  }

  #insert(row: number, kind: number, { offset, indent, lead = '', trail = '' }: Placement): void {
    const parent = kind & (PREPEND | APPEND) ? row : this.#parents[row];
    this.#output.copyUpTo(offset);
    for (const entry of this.#log.entriesOf(row, kind)) {
      const { form, text } = this.#log.changeAt(entry);
      let markup = text;
      if (form === Form.Lines && indent !== undefined)
        markup = indentMarkup(text, indent, this.#style.lineEnd);
      else if (form === Form.Lines && this.#layout.isFreeIn(parent)) markup = trimLines(text);
      this.#output.write(lead + markup + trail);
    }
  }
}
