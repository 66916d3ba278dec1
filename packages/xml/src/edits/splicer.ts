import { CARRIAGE_RETURN, GREATER_THAN, LINE_FEED, RIGHT_BRACKET } from '@anyxpath/reader/bytes';
import { ByteWriter } from './byte-writer.js';
import type { Range } from './source-ranges.js';

/** Copies a source from its start to its end, leaving out some ranges and adding texts. */
export class Splicer {
  readonly #source: Uint8Array;
  readonly #output: ByteWriter;
  #done = 0;

  constructor(source: Uint8Array, capacity: number) {
    this.#source = source;
    this.#output = new ByteWriter(capacity);
  }

  /** Copies the source up to an offset, unless that has been passed. */
  copyUpTo(stop: number): void {
    const source = this.#source;
    const start = this.#done;
    if (stop <= start) return;
    const mended = this.#mendJoint(source[start], start + 1 < stop ? source[start + 1] : 0);
    this.#output.copy(source, start + mended, stop);
    this.#done = stop;
  }

  /** Adds a text. */
  write(text: string): void {
    this.#output.write(text.slice(this.#mendJoint(text.charCodeAt(0), text.charCodeAt(1))));
  }

  /** Copies the source up to a range, and adds a text in its place. */
  replace({ start, stop }: Range, text: string): void {
    this.copyUpTo(start);
    this.#done = Math.max(this.#done, stop);
    this.write(text);
  }

  /** Copies the rest, and gives the result. */
  finish(): Uint8Array {
    this.copyUpTo(this.#source.length);
    return this.#output.finish();
  }

  /**
   * Two texts that an edit brings together must not spell `]]>`, or make one line end out of two. This
   * looks at the two characters that come next, and gives how many of them it has written.
   */
  #mendJoint(first: number, second: number): number {
    const output = this.#output;
    const { bytes, length } = output;
    if (length === 0) return 0;
    if (bytes[length - 1] === CARRIAGE_RETURN && first === LINE_FEED) output.write('\n');
    else if (bytes[length - 1] === RIGHT_BRACKET) {
      if (first === RIGHT_BRACKET && second === GREATER_THAN) {
        output.write(']&gt;');
        return 2;
      }
      if (first === GREATER_THAN && bytes[length - 2] === RIGHT_BRACKET) {
        output.write('&gt;');
        return 1;
      }
    }
    return 0;
  }
}
