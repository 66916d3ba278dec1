// `//LINE[contains(., 'king')]` is answered from the source, without copying or decoding most texts.
import { NONE } from '@anyxpath/core/internal';
import { encodeUtf8, findBytes, Utf8Text } from '@anyxpath/reader/encoding/utf8';
import { TEXT } from '@anyxpath/reader/names';
import { STORED } from '@anyxpath/reader/rows';
import type { CompactIndex } from '../compact-index.js';
import { SourceFinder } from './source-finder.js';

/** What a line end, a predefined entity or an invalid byte becomes. */
const FROM_ESCAPES = /[\n<>&"'\ufffd]/;

/** The search for one part that is not empty, during one evaluation. */
export class SourceSearch {
  readonly #part: Uint8Array;
  readonly #index: CompactIndex;
  readonly #finder: SourceFinder;
  #doubts: readonly SourceFinder[] | null | undefined;
  /** The last byte of the texts so far. */
  #lastByte = NONE;
  #maySpanTexts = false;

  constructor(part: Uint8Array, index: CompactIndex) {
    this.#part = part;
    this.#index = index;
    this.#finder = new SourceFinder(index.rows.source, part);
  }

  /** Whether the string value of a node holds the part. */
  isIn(node: number): boolean {
    const index = this.#index;
    const { view, rows } = index;
    const row = index.soleRowOf(node);
    if (row === NONE) {
      this.#lastByte = NONE;
      this.#maySpanTexts = false;
      if (index.texts.visitBetween(node + 1, index.end[node], SourceSearch.#isInNextText, this))
        return true;
      if (!this.#maySpanTexts) return false;
    } else if (view.isVerbatim(row))
      return this.#finder.isBetween(rows.start[row], rows.stopOf(row));
    else if (this.#isRuledOut(row)) return false;
    view.load(node);
    return findBytes(view.bytes, view.start, view.stop, this.#part) >= 0;
  }

  /** Whether the source of an escaped text shows that its value cannot hold the part. */
  #isRuledOut(row: number): boolean {
    const { rows, size } = this.#index;
    if (row >= size || rows.name[row] !== TEXT || (rows.flags[row] & STORED) !== 0) return false;
    if (this.#doubts === undefined) this.#doubts = this.#findDoubts();
    if (this.#doubts === null) return false;
    const start = rows.start[row];
    const stop = rows.stopOf(row);
    for (let i = 0; i < this.#doubts.length; i++)
      if (this.#doubts[i].isBetween(start, stop)) return false;
    return true;
  }

  /** Finders of all that can put the part into a text: itself, a character reference and a CDATA section. */
  #findDoubts(): SourceFinder[] | null {
    const { source } = this.#index.rows;
    if (FROM_ESCAPES.test(new Utf8Text(this.#part).decode(0, this.#part.length))) return null;
    return [
      this.#finder,
      ...['&#', '!['].map((mark) => new SourceFinder(source, encodeUtf8(mark))),
    ];
  }

  static #isInNextText(row: number, search: SourceSearch): boolean {
    const { view, rows } = search.#index;
    const isVerbatim = view.isVerbatim(row);
    const isRuledOut = !isVerbatim && search.#isRuledOut(row);
    if (isRuledOut) view.show(rows.source, rows.start[row], rows.stopOf(row), false);
    else view.loadRow(row);
    const { bytes, start, stop } = view;
    if (start === stop) return false;
    search.#maySpanTexts ||= search.#holdsPair(search.#lastByte, bytes[start]);
    search.#lastByte = bytes[stop - 1];
    if (isVerbatim) return search.#finder.isBetween(start, stop);
    return !isRuledOut && findBytes(bytes, start, stop, search.#part) >= 0;
  }

  /** A hit can span two texts only if the bytes on both sides of their seam follow each other in the part. */
  #holdsPair(before: number, after: number): boolean {
    const part = this.#part;
    for (let i = 1; i < part.length; i++)
      if (part[i - 1] === before && part[i] === after) return true;
    return false;
  }
}
