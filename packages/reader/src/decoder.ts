// Turns the chunks of an XML document, strings or bytes, into UTF-8. XML 1.0 appendix F: a byte-order
// mark or evident UTF-16 decides; else the option `encoding`; else the declaration; else UTF-8.
import { XPathTypeError } from '@anyxpath/core';
import { createConverter, createTextConverter, type Converter } from './encoding/converters.js';
import {
  asLatin1,
  evidentEncoding,
  findEncoding,
  requireEncoding,
  toBytes,
  type Source,
} from './encoding/detect.js';
import { joinBytes } from './encoding/utf8.js';
import { GREATER_THAN } from './bytes.js';
import { refuseOtherFormat } from './other-formats.js';

/** The declaration is looked for this far into a document. */
const HEAD_LENGTH = 1024;

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

const DECLARED_ENCODING = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/;

/** The label in the declaration that starts some bytes. */
export function declaredLabel(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, HEAD_LENGTH);
  return DECLARED_ENCODING.exec(asLatin1(head.subarray(0, head.indexOf(GREATER_THAN) + 1)))?.[1];
}

const isUtf16Label = (label: string): boolean => /^(?:utf-?16|ucs-?2|unicode$)/i.test(label);

/** The decoder of one document. */
export class XmlDecoder {
  /** The encoding's name; `undefined` for text, or while it is not known. */
  encoding: string | undefined;
  /** The byte-order mark that was dropped, as it was written. Text has it in UTF-8. */
  mark: Uint8Array = NO_BYTES;
  /** Whether the option `encoding` has a say: not for text, nor for bytes that show their encoding. */
  isOpenToOption = false;
  readonly #stated: string | undefined;
  #convertText: Converter<string> | undefined;
  #convertBytes: Converter | undefined;
  #head: Uint8Array | undefined;
  #isAtStart = true;

  constructor(statedEncoding: string | undefined) {
    this.#stated = statedEncoding === undefined ? undefined : requireEncoding(statedEncoding);
  }

  /** The UTF-8 for the next chunk. It may be the chunk's own bytes. */
  decode(chunk: Source, isLast: boolean): Uint8Array {
    if (typeof chunk === 'string' ? this.#head || this.#convertBytes : this.#convertText)
      throw new XPathTypeError('WRONG_TYPE', 'a document must be all strings or all bytes');
    const utf8 =
      typeof chunk === 'string'
        ? (this.#convertText ??= createTextConverter())(chunk, isLast)
        : this.#decodeBytes(toBytes(chunk), isLast);
    let start = 0;
    while (
      this.#isAtStart &&
      utf8[start] === 0xef &&
      utf8[start + 1] === 0xbb &&
      utf8[start + 2] === 0xbf
    )
      start += 3;
    if (start > 0 && (this.encoding ?? 'utf-8') === 'utf-8')
      this.mark = joinBytes([this.mark, utf8.subarray(0, start)]);
    this.#isAtStart &&= start === utf8.length;
    return start > 0 ? utf8.subarray(start) : utf8;
  }

  /** The UTF-8 that was held back. */
  end(): Uint8Array {
    return this.decode(this.#convertText ? '' : NO_BYTES, true);
  }

  /** Whether a label from the declaration, or the lack of one, contradicts what the bytes showed. */
  isMislabelled(label: string | undefined): boolean {
    const { encoding } = this;
    if (!encoding || this.#stated) return false;
    const isUtf16 = encoding.startsWith('utf-16');
    if (label === undefined) return isUtf16 && this.mark.length === 0;
    return (
      isUtf16 !== isUtf16Label(label) ||
      (!isUtf16 && this.mark.length > 0 && findEncoding(label) !== 'utf-8')
    );
  }

  #decodeBytes(chunk: Uint8Array, isLast: boolean): Uint8Array {
    if (this.#convertBytes) return this.#convertBytes(chunk, isLast);
    const head = this.#head ? joinBytes([this.#head, chunk]) : chunk;
    const isEnough =
      head.length >= HEAD_LENGTH || (head.length >= 4 && head.includes(GREATER_THAN));
    if (!isEnough && !isLast) {
      this.#head = head.slice();
      return NO_BYTES;
    }
    refuseOtherFormat(head);
    const evident = evidentEncoding(head);
    if (evident) this.mark = head.slice(0, evident.markLength);
    else this.isOpenToOption = true;
    this.encoding = evident?.name ?? this.#stated ?? encodingOfLabel(declaredLabel(head));
    this.#convertBytes = createConverter(this.encoding);
    return this.#convertBytes(head.subarray(this.mark.length), isLast);
  }
}

/** The encoding that a declaration's label stands for. */
export function encodingOfLabel(label = 'utf-8'): string {
  // A declaration that can be read one byte at a time is not in UTF-16, whatever it says.
  if (isUtf16Label(label)) return 'utf-8';
  // The Encoding standard takes ASCII to mean windows-1252, in which every byte is valid.
  return /^(?:us-)?ascii$/i.test(label) ? 'us-ascii' : requireEncoding(label);
}
