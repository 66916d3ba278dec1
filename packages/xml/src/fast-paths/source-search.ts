// `//LINE[contains(., 'king')]` searches a long range of the source at once, and remembers the next hit.
// For most nodes the answer is then that the hit lies beyond them.
import { NONE } from '@anyxpath/core/internal';
import { findBytes } from '@anyxpath/reader/encoding/utf8';
import type { Rows } from '@anyxpath/reader/rows';
import type { TextView } from './text-view.js';

/** How far past a node the first search looks. Each that continues the last looks twice as far. */
const MIN_LOOKAHEAD = 64;
const MAX_LOOKAHEAD = 1 << 16;

/** The search for one part that is not empty, during one evaluation. */
export class SourceSearch {
  readonly #part: Uint8Array;
  readonly #rows: Rows;
  readonly #view: TextView;
  /** No hit starts from `#from` up to, but not including, `#to`. */
  #from = 0;
  #to = 0;
  #isHitAtTo = false;
  #lookahead = MIN_LOOKAHEAD;
  /** The end of the texts so far and the start of the next, in which a hit that spans both would stand. */
  #seam: Uint8Array | undefined;
  #seamLength = 0;

  constructor(part: Uint8Array, rows: Rows, view: TextView) {
    this.#part = part;
    this.#rows = rows;
    this.#view = view;
  }

  /** Whether the string value of a node holds the part. */
  isIn(node: number): boolean {
    const view = this.#view;
    const row = view.soleRowOf(node);
    if (row === NONE) {
      this.#seamLength = 0;
      return view.eachText(node, SourceSearch.#isInNextText, this);
    }
    if (view.isVerbatim(row))
      return this.#isInSource(this.#rows.start[row], this.#rows.stopOf(row));
    view.load(row);
    return findBytes(view.bytes, view.start, view.stop, this.#part) >= 0;
  }

  #isInSource(start: number, stop: number): boolean {
    const last = stop - this.#part.length;
    if (last < start) return false;
    if (start < this.#from || start > this.#to || (last >= this.#to && !this.#isHitAtTo))
      this.#search(start, stop);
    return this.#to <= last;
  }

  #search(start: number, stop: number): void {
    const { source } = this.#rows;
    const continues = start >= this.#from && start <= this.#to + MAX_LOOKAHEAD;
    this.#lookahead = continues ? Math.min(2 * this.#lookahead, MAX_LOOKAHEAD) : MIN_LOOKAHEAD;
    const limit = Math.min(stop + this.#lookahead, source.bytes.length);
    const hit = source.indexOf(this.#part, start, limit);
    this.#from = start;
    this.#isHitAtTo = hit >= 0;
    this.#to = hit >= 0 ? hit : limit - this.#part.length + 1;
  }

  static #isInNextText(row: number, search: SourceSearch): boolean {
    const view = search.#view;
    view.load(row);
    const { bytes, start, stop } = view;
    const isInside = view.isVerbatim(row)
      ? search.#isInSource(start, stop)
      : findBytes(bytes, start, stop, search.#part) >= 0;
    return isInside || search.#isInSeam(bytes, start, stop);
  }

  #isInSeam(bytes: Uint8Array, start: number, stop: number): boolean {
    const width = this.#part.length - 1;
    const seam = (this.#seam ??= new Uint8Array(2 * width));
    let length = this.#seamLength;
    for (let at = start; at < stop && at < start + width;) seam[length++] = bytes[at++];
    if (findBytes(seam, 0, length, this.#part) >= 0) return true;
    const tail = stop - start > width ? bytes : seam;
    const tailStop = tail === seam ? length : stop;
    this.#seamLength = Math.min(width, length);
    for (let i = 0; i < this.#seamLength; i++) seam[i] = tail[tailStop - this.#seamLength + i];
    return false;
  }
}
