// Markup that the bytes at hand leave unfinished is read again from its start. To do that for each
// chunk would take quadratic time, and to do it seldom would hold back the records that follow. So
// each new byte is scanned once for a sign that the markup ends. The scan only chooses the moment:
// the reader decides what the bytes mean.
import {
  APOSTROPHE,
  EQUALS,
  GREATER_THAN,
  isSpace,
  LEFT_BRACKET,
  LESS_THAN,
  QUOTE,
  RIGHT_BRACKET,
  standsAt,
} from './bytes.js';

/** The markup in which nothing has a meaning but its end. */
const SECTIONS = [
  { opener: '<!--', closer: '-->' },
  { opener: '<![CDATA[', closer: ']]>' },
  { opener: '<?', closer: '?>' },
];

/** Looks for the end of one piece of markup or text, in bytes that grow. */
class PieceEndScanner {
  /** How many bytes of the piece have been scanned. */
  #scanned = 1;
  /** What ends the quotes or the section that the scan is in, if any, and the offset at which their text starts. */
  #closer = '';
  #textStart = 0;
  /** The last byte outside those that is no white space. */
  #last = 0;
  #hasSubset = false;

  /** Whether the piece may end in the bytes that were added since the last call. `piece` must have its whole opener. */
  mayEnd(piece: Uint8Array): boolean {
    const from = this.#scanned;
    this.#scanned = piece.length;
    if (piece[0] !== LESS_THAN) return piece.includes(LESS_THAN, from);
    const section = SECTIONS.find(({ opener }) => standsAt(opener, piece, 0));
    const isDoctype = standsAt('<!DOCTYPE', piece, 0);
    let mayEnd = false;
    for (let at = from; at < piece.length; at++) {
      if (section) mayEnd ||= standsAt(section.closer, piece, at + 1 - section.closer.length);
      else if (this.#closer) this.#scanEnclosed(piece, at);
      else if (isDoctype ? this.#endsDoctype(piece, at) : this.#endsTag(piece[at])) mayEnd = true;
    }
    return mayEnd;
  }

  #scanEnclosed(piece: Uint8Array, at: number): void {
    const start = at + 1 - this.#closer.length;
    if (start >= this.#textStart && standsAt(this.#closer, piece, start)) this.#closer = '';
  }

  #endsTag(byte: number): boolean {
    if ((byte === QUOTE || byte === APOSTROPHE) && this.#last === EQUALS)
      this.#closer = String.fromCharCode(byte);
    if (!isSpace(byte)) this.#last = byte;
    return byte === GREATER_THAN || byte === LESS_THAN;
  }

  #endsDoctype(piece: Uint8Array, at: number): boolean {
    const byte = piece[at];
    const isEnd = byte === GREATER_THAN && (!this.#hasSubset || this.#last === RIGHT_BRACKET);
    const section = SECTIONS.find(({ opener }) => standsAt(opener, piece, at + 1 - opener.length));
    if (section) this.#closer = section.closer;
    else if (byte === QUOTE || byte === APOSTROPHE) this.#closer = String.fromCharCode(byte);
    this.#textStart = at + 1;
    this.#hasSubset ||= byte === LEFT_BRACKET;
    if (!isSpace(byte)) this.#last = byte;
    return isEnd;
  }
}

/** Markup of up to this length is read again for each chunk. */
const SHORT = 256;

/** Malformed markup can mislead the scan, which is no longer heeded after this many tries in vain. */
const MAX_FALSE_SIGNS = 8;

/** A piece that is not yet whole. It tells when reading it again is worth the time. */
export class UnfinishedPiece {
  readonly #scanner = new PieceEndScanner();
  #signs = 0;
  /** Its length when it was last read. */
  #triedLength = 0;

  /** Whether to read it again, now that it has these bytes. Growth by a quarter is reason enough, so that a fault is found. */
  isDue(piece: Uint8Array): boolean {
    const isDue =
      piece.length <= SHORT ||
      piece.length >= 1.25 * this.#triedLength ||
      (this.#scanner.mayEnd(piece) && ++this.#signs <= MAX_FALSE_SIGNS);
    if (isDue) this.#triedLength = piece.length;
    return isDue;
  }
}
