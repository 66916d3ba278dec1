import { tick } from '@anyxpath/core/internal';
import { findBytes, type Utf8Text } from '@anyxpath/reader/encoding/utf8';

/** How far past a range the first search looks. Each that continues the last looks twice as far. */
const MIN_LOOKAHEAD = 64;
const MAX_LOOKAHEAD = 1 << 16;

/** A loop reads so few bytes in the time that a call into the runtime takes. */
const SHORT = 128;

/**
 * Looks for some bytes in one range of a source after another. It searches far ahead at once and remembers
 * the next hit, so for most ranges the answer is that the hit lies beyond them.
 */
export class SourceFinder {
  readonly #source: Utf8Text;
  readonly #part: Uint8Array;
  /** No hit starts from `#from` up to, but not including, `#to`. */
  #from = 0;
  #to = 0;
  #isHitAtTo = false;
  #lookahead = MIN_LOOKAHEAD;
  /** Where the range before this one ended. */
  #lastStop = 0;

  constructor(source: Utf8Text, part: Uint8Array) {
    this.#source = source;
    this.#part = part;
  }

  isBetween(start: number, stop: number): boolean {
    const last = stop - this.#part.length;
    if (last < start) return false;
    const gap = start - this.#lastStop;
    this.#lastStop = stop;
    if (start < this.#from || start > this.#to || (last >= this.#to && !this.#isHitAtTo)) {
      // Where short texts stand far apart, a long search would mostly read what lies between them.
      if (stop - start < SHORT && gap > 2 * (stop - start))
        return findBytes(this.#source.bytes, start, stop, this.#part) >= 0;
      this.#search(start, stop);
    }
    return this.#to <= last;
  }

  #search(start: number, stop: number): void {
    const continues = start >= this.#from && start <= this.#to + MAX_LOOKAHEAD;
    this.#lookahead = continues ? Math.min(2 * this.#lookahead, MAX_LOOKAHEAD) : MIN_LOOKAHEAD;
    const limit = Math.min(stop + this.#lookahead, this.#source.bytes.length);
    const hit = this.#source.indexOf(this.#part, start, limit);
    this.#from = start;
    this.#isHitAtTo = hit >= 0;
    this.#to = hit >= 0 ? hit : limit - this.#part.length + 1;
    tick((this.#to - start) >> 8);
  }
}
