import { InputError } from '@anyxpath/core';
import { STATE_ENCODING } from '../faults.js';
import { advance, START } from '../places.js';
import { createConverter } from './converters.js';
import { evidentEncoding, toBytes, type Source } from './detect.js';
import { encodeUtf8, findInvalid, Utf8Text } from './utf8.js';

/** Picks the encoding of bytes that do not show theirs by a byte-order mark or by zero bytes. */
export type EncodingPicker = (bytes: Uint8Array) => string;

/** The error for a fault at an offset in a text. */
export function errorAt(code: string, reason: string, text: string, offset: number): InputError {
  const before = encodeUtf8(text.slice(0, offset));
  const { line, column } = advance(START, new Utf8Text(before), 0, before.length);
  return new InputError(code, reason, line, column);
}

/** Gives a document's text without a byte-order mark. Invalid bytes are an error if `isFatal`, and else U+FFFD. */
export function decodeText(source: Source, pickEncoding: EncodingPicker, isFatal: boolean): string {
  if (typeof source === 'string') return source.replace(/^\ufeff+/, '');
  const bytes = toBytes(source);
  const evident = evidentEncoding(bytes);
  const encoding = evident?.name ?? pickEncoding(bytes);
  const utf8 = createConverter(encoding)(bytes.subarray(evident?.markLength), true);
  const text = new Utf8Text(utf8).decode(0, utf8.length);
  const invalid = isFatal && text.includes('\ufffd') ? findInvalid(utf8) : -1;
  if (invalid < 0) return text.replace(/^\ufeff+/, '');
  const { line, column } = advance(START, new Utf8Text(utf8), 0, invalid);
  const reason = `the bytes are not valid ${encoding.toUpperCase()}`;
  throw new InputError('BAD_ENCODING', reason, line, column, evident ? undefined : STATE_ENCODING);
}
