// `//LINE[contains(., 'king')]` searches a long range of the source at once, and remembers the next hit.
// For most nodes the answer is then that the hit lies beyond them.
import { NONE, tick } from '@anyxpath/core/internal';
import { findBytes } from '@anyxpath/reader/encoding/utf8';
import type { CompactIndex } from '../compact-index.js';

/** How far past a node the first search looks. Each that continues the last looks twice as far. */
const MIN_LOOKAHEAD = 64;
const MAX_LOOKAHEAD = 1 << 16;

/** A loop reads so few bytes in the time that a call into the runtime takes. */
const SHORT = 128;

/** The search for one part that is not empty, during one evaluation. */
export class SourceSearch {
  readonly #part: Uint8Array;
  readonly #index: CompactIndex;
  /** No hit starts from `#from` up to, but not including, `#to`. */
  #from = 0;
  #to = 0;
  #isHitAtTo = false;
  #lookahead = MIN_LOOKAHEAD;
  /** Where the text before this one ended. */
  #lastStop = 0;
  /** The last byte of the texts so far. */
  #lastByte = NONE;
  #maySpanTexts = false;

  constructor(part: Uint8Array, index: CompactIndex) {
    this.#part = part;
    this.#index = index;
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
    } else if (view.isVerbatim(row)) return this.#isInSource(rows.start[row], rows.stopOf(row));
    view.load(node);
    return findBytes(view.bytes, view.start, view.stop, this.#part) >= 0;
  }

  #isInSource(start: number, stop: number): boolean {
    const last = stop - this.#part.length;
    if (last < start) return false;
    const gap = start - this.#lastStop;
    this.#lastStop = stop;
    if (start < this.#from || start > this.#to || (last >= this.#to && !this.#isHitAtTo)) {
      // Where short texts stand far apart, a long search would mostly read what lies between them.
      if (stop - start < SHORT && gap > 2 * (stop - start))
        return findBytes(this.#index.rows.source.bytes, start, stop, this.#part) >= 0;
      this.#search(start, stop);
    }
    return this.#to <= last;
  }

  #search(start: number, stop: number): void {
    const { source } = this.#index.rows;
    const continues = start >= this.#from && start <= this.#to + MAX_LOOKAHEAD;
    this.#lookahead = continues ? Math.min(2 * this.#lookahead, MAX_LOOKAHEAD) : MIN_LOOKAHEAD;
    const limit = Math.min(stop + this.#lookahead, source.bytes.length);
    const hit = source.indexOf(this.#part, start, limit);
    this.#from = start;
    this.#isHitAtTo = hit >= 0;
    this.#to = hit >= 0 ? hit : limit - this.#part.length + 1;
    tick((this.#to - start) >> 8);
  }

  static #isInNextText(row: number, search: SourceSearch): boolean {
    const { view } = search.#index;
    view.loadRow(row);
    const { bytes, start, stop } = view;
    if (start === stop) return false;
    search.#maySpanTexts ||= search.#holdsPair(search.#lastByte, bytes[start]);
    search.#lastByte = bytes[stop - 1];
    return view.isVerbatim(row)
      ? search.#isInSource(start, stop)
      : findBytes(bytes, start, stop, search.#part) >= 0;
  }

  /** A hit can span two texts only if the bytes on both sides of their seam follow each other in the part. */
  #holdsPair(before: number, after: number): boolean {
    const part = this.#part;
    for (let i = 1; i < part.length; i++)
      if (part[i - 1] === before && part[i] === after) return true;
    return false;
  }
}
