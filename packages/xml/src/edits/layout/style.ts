// The habits of a file that new markup follows. Each is looked for once, when it is first needed.
import type { NodeType } from '@anyxpath/core';
import { NONE } from '@anyxpath/core/internal';
import { SLASH } from '@anyxpath/reader/bytes';
import { IMPLIED, type Rows } from '@anyxpath/reader/rows';
import type { CompactIndex } from '../../compact-index.js';
import { sourceOf, spaceBefore } from '../source-ranges.js';
import { firstLineEnd, indentOf, isLineEnd } from './lines.js';

/** How one file is written. */
export class Style {
  /** Whether the file has any line end. */
  readonly hasLines: boolean;
  readonly lineEnd: string;
  readonly #index: CompactIndex;
  readonly #rows: Rows;
  #indentStep: string | undefined;
  #quote: string | undefined;
  #emptyTagEnd: string | undefined;

  constructor(index: CompactIndex) {
    this.#index = index;
    this.#rows = index.rows;
    const lineEnd = firstLineEnd(index.rows.source.bytes);
    this.hasLines = lineEnd !== undefined;
    this.lineEnd = lineEnd ?? '\n';
  }

  /** One level of indentation, as near an element as it shows. It is empty if the file is not indented. */
  indentStepAt(element: number): string {
    if (!this.hasLines) return '';
    const firstStep = (type: NodeType): string => {
      const indented = this.#findWritten(type, (row) => this.#stepTo(row) !== '');
      return indented === NONE ? '' : this.#stepTo(indented);
    };
    return (
      this.#stepTo(element) || (this.#indentStep ??= firstStep('element') || firstStep('comment'))
    );
  }

  /** The quote of an element's last attribute, or else of the file's first. */
  quoteAt(element: number): string {
    const last = this.lastAttributeOf(element);
    if (last !== NONE) return this.quoteOf(last);
    if (this.#quote === undefined) {
      const first = this.#findWritten('attribute', () => true);
      this.#quote = first === NONE ? '"' : this.quoteOf(first);
    }
    return this.#quote;
  }

  /** The quote around an attribute's value. */
  quoteOf(attribute: number): string {
    return String.fromCharCode(this.#rows.source.bytes[this.#rows.stopOf(attribute)]);
  }

  /** `/>` or ` />`: as an element has it, or else the file's first empty-element tag. */
  emptyTagEndAt(element: number): string {
    const rows = this.#rows;
    const isEmptyTag = (row: number): boolean => rows.source.bytes[rows.stopOf(row) - 2] === SLASH;
    const endOf = (row: number): string =>
      row !== NONE && rows.attributesStop(row) < rows.stopOf(row) - 2 ? ' />' : '/>';
    if (element !== NONE && isEmptyTag(element)) return endOf(element);
    return (this.#emptyTagEnd ??= endOf(this.#findWritten('element', isEmptyTag)));
  }

  /** The last attribute or declaration that is written in a start tag, or `NONE`. */
  lastAttributeOf(element: number): number {
    const rows = this.#rows;
    if (element === NONE) return NONE;
    let row = rows.contentOf(element) - 1;
    while (row > element && rows.flags[row] & IMPLIED) row--;
    return row > element ? row : NONE;
  }

  /** What precedes an attribute: a line end and its indentation if it starts a line, and else a space. */
  separatorBefore(attribute: number): string {
    const rows = this.#rows;
    if (attribute === NONE || !rows.nameOf(attribute).written) return ' ';
    const space = sourceOf(rows, spaceBefore(rows, rows.markupStart(attribute)));
    let start = space.length;
    while (start > 0 && !isLineEnd(space.charCodeAt(start - 1))) start--;
    if (start === 0) return ' ';
    return space.slice(space.endsWith('\r\n', start) ? start - 2 : start - 1);
  }

  /** By how much a node is indented beyond its parent. */
  #stepTo(row: number): string {
    const parent = this.#index.parent[row];
    const indent = parent > 0 ? indentOf(this.#rows, row) : undefined;
    if (!indent) return '';
    const isRoot = this.#index.parent[parent] === 0;
    const outer = indentOf(this.#rows, parent) ?? (isRoot ? '' : undefined);
    return outer !== undefined && indent.startsWith(outer) ? indent.slice(outer.length) : '';
  }

  #findWritten(type: NodeType, test: (row: number) => boolean): number {
    const rows = this.#rows;
    for (let row = 1; row < rows.size; row++)
      if (rows.nameOf(row).type === type && (rows.flags[row] & IMPLIED) === 0 && test(row))
        return row;
    return NONE;
  }
}
