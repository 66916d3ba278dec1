import { InputError, XPathTypeError } from '@anyxpath/core';
import { errorAt } from './errors.js';

/** A document as text, or as the bytes of a file. */
export type Source = string | Uint8Array | ArrayBuffer;

/** Picks the encoding of bytes that do not show theirs by a byte-order mark or by zero bytes. */
export type EncodingPicker = (bytes: Uint8Array) => string;

function toBytes(source: Uint8Array | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(source))
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if (Object.prototype.toString.call(source) === '[object ArrayBuffer]')
    return new Uint8Array(source);
  throw new XPathTypeError(
    'WRONG_TYPE',
    `a document must be a string or bytes, not ${source === null ? 'null' : typeof source}`,
  );
}

function evidentEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if (
    (a === 0 && b === 0 && (c === 0 || c === 0xfe) && d > 0) ||
    (a > 0 && (b === 0 || b === 0xfe) && c === 0 && d === 0)
  )
    return 'utf-32';
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0)) return 'utf-16be';
  return undefined;
}

/** Decodes bytes, or gives `undefined` if `fatal` and they are not valid in the encoding. */
export function tryDecode(bytes: Uint8Array, encoding: string, fatal: boolean): string | undefined {
  let decoder;
  try {
    decoder = new TextDecoder(encoding, { fatal });
  } catch {
    throw new InputError(
      'BAD_ENCODING',
      `the encoding "${encoding}" is not supported; save the file as UTF-8`,
      1,
      1,
    );
  }
  try {
    // Node 20 reads windows-1252 as Latin-1, losing the euro sign and curly quotes, unless it streams.
    return decoder.encoding === 'utf-8'
      ? decoder.decode(bytes)
      : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (error) {
    if ((error as Error).name === 'TypeError') return undefined;
    throw error;
  }
}

/** Gives a document's text without a byte-order mark. If `fatal`, invalid bytes are an error. */
export function decode(source: Source, pickEncoding: EncodingPicker, fatal: boolean): string {
  if (typeof source === 'string') return source.replace(/^\ufeff+/, '');
  const bytes = toBytes(source);
  const encoding = evidentEncoding(bytes) ?? pickEncoding(bytes);
  const text = tryDecode(bytes, encoding, fatal);
  // TextDecoder takes ASCII to mean windows-1252, in which every byte is valid.
  const stray =
    fatal && text && /^(us-)?ascii$/i.test(encoding) ? text.search(/[\x80-\uffff]/) : -1;
  if (text !== undefined && stray < 0) return text.replace(/^\ufeff+/, '');
  const lenient = tryDecode(bytes, encoding, false)!;
  const reason = `the bytes are not valid ${encoding.toUpperCase()}; save the file as UTF-8, or state its real encoding`;
  throw errorAt(
    'BAD_ENCODING',
    reason,
    lenient,
    stray < 0 ? Math.max(0, lenient.indexOf('\ufffd')) : stray,
  );
}

/** XML and HTML both read CRLF and a lone CR as LF. */
export function normalizeLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
