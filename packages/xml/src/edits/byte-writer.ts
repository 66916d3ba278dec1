import { encodeUtf8 } from '@anyxpath/reader/encoding/utf8';

/** Up to this length, a loop is faster than a call into the runtime. */
const SHORT = 48;

/** Bytes that grow at their end. They lie outside the JavaScript heap. */
export class ByteWriter {
  bytes: Uint8Array;
  length = 0;

  constructor(capacity = 256) {
    this.bytes = new Uint8Array(capacity);
  }

  #reserve(more: number): void {
    if (this.length + more <= this.bytes.length) return;
    const longer = new Uint8Array(Math.ceil(1.5 * (this.length + more)));
    longer.set(this.bytes.subarray(0, this.length));
    this.bytes = longer;
  }

  /** Adds a range of other bytes. */
  copy(source: Uint8Array, start = 0, stop = source.length): void {
    this.#reserve(stop - start);
    const { bytes } = this;
    if (stop - start > SHORT) bytes.set(source.subarray(start, stop), this.length);
    else for (let from = start, to = this.length; from < stop;) bytes[to++] = source[from++];
    this.length += stop - start;
  }

  /** Adds a text as UTF-8. */
  write(text: string): void {
    let done = 0;
    if (text.length <= SHORT) {
      this.#reserve(text.length);
      while (done < text.length && text.charCodeAt(done) < 0x80)
        this.bytes[this.length++] = text.charCodeAt(done++);
    }
    if (done < text.length) this.copy(encodeUtf8(text.slice(done)));
  }

  /** All that was written, in a buffer of just that length. */
  finish(): Uint8Array {
    return this.length === this.bytes.length ? this.bytes : this.bytes.slice(0, this.length);
  }
}
