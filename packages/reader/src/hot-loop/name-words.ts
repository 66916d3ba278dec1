// The hot loop compares names four bytes at a time. The last word may overlap the one before it.
/** A name must be followed by this many bytes, since a whole word is read even of a short one. */
export const WORD_LENGTH = 4;

/** The first four bytes of a name, or all of a shorter one. */
export function firstWord(view: DataView, start: number, length: number): number {
  const word = view.getInt32(start, true);
  return length < WORD_LENGTH ? word & ((1 << (8 * length)) - 1) : word;
}

/** The last four bytes of a name that has more than four. */
export function lastWord(view: DataView, start: number, length: number): number {
  return length > WORD_LENGTH ? view.getInt32(start + length - WORD_LENGTH, true) : 0;
}

const NO_WORDS: readonly number[] = [];

/** The bytes of a name, as words. */
export class Spelling {
  readonly length: number;
  readonly first: number;
  readonly last: number;
  /** The words between the first and the last. */
  readonly middle: readonly number[];

  constructor(view: DataView, start: number, length: number) {
    this.length = length;
    this.first = firstWord(view, start, length);
    this.last = lastWord(view, start, length);
    const count = Math.ceil(length / WORD_LENGTH) - 2;
    this.middle =
      count > 0
        ? Array.from({ length: count }, (_, i) =>
            view.getInt32(start + WORD_LENGTH * (i + 1), true),
          )
        : NO_WORDS;
  }

  /** Whether these bytes stand at an offset. */
  isAt(view: DataView, start: number): boolean {
    const { length } = this;
    if (firstWord(view, start, length) !== this.first) return false;
    if (length <= WORD_LENGTH) return true;
    if (lastWord(view, start, length) !== this.last) return false;
    if (length <= 2 * WORD_LENGTH) return true;
    const { middle } = this;
    for (let i = 0; i < middle.length; i++)
      if (view.getInt32(start + WORD_LENGTH * (i + 1), true) !== middle[i]) return false;
    return true;
  }
}
