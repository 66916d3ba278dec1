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
import { encodeUtf8 } from './encoding/utf8.js';
import { ByteBuffer } from './encoding/byte-buffer.js';
import { GREATER_THAN, isSpace, standsAt } from './bytes.js';
import { refuseOtherFormat, SIGNATURE_LENGTH } from './other-formats.js';

/** A stream's first bytes are held back until they show its encoding, but no more than this many. */
const MAX_HEAD_LENGTH = 1 << 27;

/** This many bytes show a byte-order mark or UTF-16. */
const EVIDENT_LENGTH = 4;

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

const UTF8_MARK = '\xef\xbb\xbf';

const DECLARED_ENCODING = /encoding[ \t\r\n]*=[ \t\r\n]*["']([^"']+)/;

/** The label in the declaration that starts some bytes. */
export function declaredLabel(bytes: Uint8Array): string | undefined {
  let start = 0;
  while (isSpace(bytes[start])) start++;
  if (!standsAt('<?xml', bytes, start) || !isSpace(bytes[start + '<?xml'.length])) return undefined;
  const declaration = bytes.subarray(start, bytes.indexOf(GREATER_THAN, start) + 1);
  return DECLARED_ENCODING.exec(asLatin1(declaration.subarray(0, MAX_HEAD_LENGTH)))?.[1];
}

/** Whether a document's first bytes, among which is no `>`, may be on their way to the end of a declaration. */
function mayLeadToDeclaration(head: Uint8Array): boolean {
  return isSpace(head[0]) || standsAt('<?', head, 0) || standsAt(UTF8_MARK, head, 0);
}

/** The labels of UTF-16, each with the one byte order that it allows, if any. */
const UTF16_LABEL =
  /^(?:(?:utf-?16|(?:iso-10646-)?ucs-?2)(?<order>le|be)?|(?:cs)?unicode(?:feff|fffe)?)$/i;

/** The decoder of one document. */
export class XmlDecoder {
  /** The encoding's name; `undefined` for text, or while it is not known. */
  encoding: string | undefined;
  /** The number of byte-order marks that were dropped. */
  markCount = 0;
  /** Whether the option `encoding` has a say: not for text, nor for bytes that show their encoding. */
  isOpenToOption = false;
  readonly #stated: string | undefined;
  #convertText: Converter<string> | undefined;
  #convertBytes: Converter | undefined;
  #head: ByteBuffer | undefined;
  /** The bytes of one mark, as they are written. Text has them in UTF-8. */
  #markBytes: Uint8Array | undefined;
  #isAtStart = true;

  constructor(statedEncoding: string | undefined) {
    this.#stated = statedEncoding === undefined ? undefined : requireEncoding(statedEncoding);
  }

  /** The byte-order marks that were dropped, as they were written. */
  get mark(): Uint8Array {
    if (this.markCount === 0) return NO_BYTES;
    const one = this.#markBytes ?? encodeUtf8(this.encoding ? '' : '\ufeff');
    return new Uint8Array(this.markCount * one.length).map((_, i) => one[i % one.length]);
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
    for (; this.#isAtStart && standsAt(UTF8_MARK, utf8, start); start += UTF8_MARK.length)
      this.markCount++;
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
    if (label === undefined) return isUtf16 && this.markCount === 0;
    const utf16 = UTF16_LABEL.exec(label);
    if (isUtf16) return !utf16 || !encoding.endsWith(utf16.groups!.order?.toLowerCase() ?? '');
    return utf16 !== null || (this.markCount > 0 && findEncoding(label) !== 'utf-8');
  }

  /** Gives all bytes so far, once they are enough to tell the encoding. */
  #gatherHead(chunk: Uint8Array, isLast: boolean): Uint8Array | undefined {
    if (isLast && !this.#head) return chunk;
    const head = (this.#head ??= new ByteBuffer());
    head.add(chunk);
    const { length, content } = head;
    const unseen = content.subarray(Math.max(length - chunk.length - EVIDENT_LENGTH, 0));
    const isEnough =
      (length >= EVIDENT_LENGTH && unseen.includes(GREATER_THAN)) ||
      length >= (mayLeadToDeclaration(content) ? MAX_HEAD_LENGTH : SIGNATURE_LENGTH);
    return isEnough || isLast ? content : undefined;
  }

  #decodeBytes(chunk: Uint8Array, isLast: boolean): Uint8Array {
    if (this.#convertBytes) return this.#convertBytes(chunk, isLast);
    const head = this.#gatherHead(chunk, isLast);
    if (!head) return NO_BYTES;
    this.#head = undefined;
    refuseOtherFormat(head);
    const evident = evidentEncoding(head);
    if (evident?.markLength) this.#markBytes = head.slice(0, evident.markLength);
    this.isOpenToOption = !evident;
    this.encoding = evident?.name ?? this.#stated ?? encodingOfLabel(declaredLabel(head));
    this.#convertBytes = createConverter(this.encoding);
    return this.#convertBytes(head, isLast);
  }
}

/** The encoding that a declaration's label stands for. */
export function encodingOfLabel(label = 'utf-8'): string {
  // A declaration that can be read one byte at a time is not in UTF-16, whatever it says.
  if (UTF16_LABEL.test(label)) return 'utf-8';
  // The Encoding standard takes ASCII to mean windows-1252, in which every byte is valid.
  return /^(?:us-)?ascii$/i.test(label) ? 'us-ascii' : requireEncoding(label);
}
