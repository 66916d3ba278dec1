import { isAscii, type Utf8Text } from './encoding/utf8.js';
import { IN_NAME, isSpace, standsAt } from './bytes.js';
import { END_OF_INPUT, Malformed } from './faults.js';

/** A position in some UTF-8: the document, or an entity's text. Reading past its end throws `END_OF_INPUT`. */
export class ByteSource {
  position = 0;

  constructor(
    public text: Utf8Text,
    /** The offset past the last byte at hand. */
    public end: number,
    /** Whether no more bytes will come. */
    public isWhole: boolean,
  ) {}

  get bytes(): Uint8Array {
    return this.text.bytes;
  }

  /** A byte that must be there. */
  peek(ahead = 0): number {
    if (this.position + ahead >= this.end) throw END_OF_INPUT;
    return this.bytes[this.position + ahead];
  }

  /** A byte, or -1 if the source has ended for good. */
  peekOrEnd(ahead = 0): number {
    return this.isWhole && this.position + ahead >= this.end ? -1 : this.peek(ahead);
  }

  /** Whether some ASCII comes next. */
  sees(ascii: string): boolean {
    for (let i = 0; i < ascii.length; i++)
      if (this.peekOrEnd(i) !== ascii.charCodeAt(i)) return false;
    return true;
  }

  /** Passes some ASCII, if it comes next. */
  accept(ascii: string): boolean {
    const isNext = this.sees(ascii);
    if (isNext) this.position += ascii.length;
    return isNext;
  }

  /** Passes some ASCII that must come next. */
  expect(ascii: string): void {
    for (let i = 0; i < ascii.length; i++)
      if (this.peek(i) !== ascii.charCodeAt(i)) this.fail(`expected "${ascii}"`);
    this.position += ascii.length;
  }

  /** Passes white space inside markup, and tells whether there was any. */
  skipSpace(): boolean {
    const start = this.position;
    while (isSpace(this.peek())) this.position++;
    return this.position > start;
  }

  expectSpace(): void {
    if (!this.skipSpace()) this.fail('expected white space');
  }

  /** Passes the bytes at hand that a table marks, and gives the position after them. One load serves four bytes. */
  skipAll(table: Uint8Array): number {
    const { bytes, view } = this.text;
    const { end } = this;
    let at = this.position;
    for (; at + 4 <= end; at += 4) {
      const word = view.getInt32(at, true);
      if (table[word & 0xff] === 0) return (this.position = at);
      if (table[(word >> 8) & 0xff] === 0) return (this.position = at + 1);
      if (table[(word >> 16) & 0xff] === 0) return (this.position = at + 2);
      if (table[word >>> 24] === 0) return (this.position = at + 3);
    }
    while (at < end && table[bytes[at]] === 1) at++;
    return (this.position = at);
  }

  /** Passes the bytes that could be a name, and gives the offset of the first. */
  skipName(): number {
    const start = this.position;
    if (this.skipAll(IN_NAME) === this.end) throw END_OF_INPUT;
    return start;
  }

  /** The offset at which some ASCII next stands, or -1. */
  indexOf(ascii: string): number {
    const { bytes } = this;
    const first = ascii.charCodeAt(0);
    const last = this.end - ascii.length;
    for (let at = this.position; at <= last; at++)
      if (bytes[at] === first && standsAt(ascii, bytes, at)) return at;
    return -1;
  }

  /** Passes up to some ASCII and the ASCII itself, and gives the offset at which it stands. */
  skipPast(ascii: string): number {
    const at = this.indexOf(ascii);
    if (at < 0) throw END_OF_INPUT;
    this.position = at + ascii.length;
    return at;
  }

  /** The text from an offset up to the position. */
  textFrom(start: number): string {
    return this.text.decode(start, this.position, isAscii(this.bytes, start, this.position));
  }

  fail(reason: string, offset = this.position): never {
    throw new Malformed(reason, offset);
  }
}
