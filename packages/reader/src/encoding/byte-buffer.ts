import { XPathLimitError } from '@anyxpath/core';
import { encodeUtf8 } from './utf8.js';

/** Offsets are 32-bit integers. */
const MAX_LENGTH = 2 ** 31 - 1;

/** Up to this length, a loop is faster than a call into the runtime. */
const SHORT = 64;

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

/** Bytes that grow at their end. */
export class ByteBuffer {
  /** Its memory, of which the first `length` bytes are in use. Growing replaces it. */
  bytes: Uint8Array = NO_BYTES;
  length = 0;

  /** The bytes in use. */
  get content(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  add(bytes: Uint8Array): void {
    this.#reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Adds the UTF-8 of a text. */
  addText(text: string): void {
    if (text.length > SHORT) return this.add(encodeUtf8(text));
    this.#reserve(text.length);
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code >= 0x80) return this.add(encodeUtf8(text.slice(i)));
      this.bytes[this.length++] = code;
    }
  }

  #reserve(more: number): void {
    const needed = this.length + more;
    if (needed <= this.bytes.length) return;
    if (needed > MAX_LENGTH)
      throw new XPathLimitError(
        'TOO_LARGE',
        `the document's text is over ${MAX_LENGTH} bytes long`,
      );
    const larger = new Uint8Array(Math.min(needed + this.length + SHORT, MAX_LENGTH));
    larger.set(this.content);
    this.bytes = larger;
  }
}
