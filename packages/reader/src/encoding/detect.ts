import { InputError, XPathTypeError } from '@anyxpath/core';
import { shorten } from '../faults.js';
import { loadLegacyEncodings } from '../libraries/legacy-encodings.js';
import { plainView } from './utf8.js';

/** A document as text, or as the bytes of a file. */
export type Source = string | Uint8Array | ArrayBuffer;

/** An encoding that the first bytes show by themselves. */
export interface EvidentEncoding {
  readonly name: string;
  /** The length of its byte-order mark, or 0. */
  readonly markLength: number;
}

/** The bytes of a source that is no string. */
export function toBytes(source: Exclude<Source, string>): Uint8Array {
  if (ArrayBuffer.isView(source)) return plainView(source);
  if (Object.prototype.toString.call(source) === '[object ArrayBuffer]')
    return new Uint8Array(source);
  throw new XPathTypeError(
    'WRONG_TYPE',
    `a document must be a string or bytes, not ${source === null ? 'null' : typeof source}`,
  );
}

/** The most arguments to hand to one call. */
const MAX_ARGUMENTS = 4096;

/** The text of some code units. */
export function fromCodeUnits(units: Uint8Array | Uint16Array): string {
  let text = '';
  for (let at = 0; at < units.length; at += MAX_ARGUMENTS)
    text += Reflect.apply(String.fromCharCode, null, units.subarray(at, at + MAX_ARGUMENTS));
  return text;
}

/** Each of some bytes as one character, for finding ASCII markup before the encoding is known. */
export function asLatin1(bytes: Uint8Array): string {
  return fromCodeUnits(bytes);
}

/** What a byte-order mark shows, or the zero bytes of a first character that is ASCII. */
export function evidentEncoding(bytes: Uint8Array): EvidentEncoding | undefined {
  const [a, b, c, d] = bytes.subarray(0, 4);
  const isUtf32BigEndian = a === 0 && b === 0 && (c === 0 || c === 0xfe) && d > 0;
  const isUtf32LittleEndian = a > 0 && (b === 0 || b === 0xfe) && c === 0 && d === 0;
  if (isUtf32BigEndian || isUtf32LittleEndian) throw unsupportedEncoding('utf-32');
  if (a === 0xef && b === 0xbb && c === 0xbf) return { name: 'utf-8', markLength: 3 };
  if (a === 0xff && b === 0xfe) return { name: 'utf-16le', markLength: 2 };
  if (a === 0xfe && b === 0xff) return { name: 'utf-16be', markLength: 2 };
  if (a > 0 && b === 0) return { name: 'utf-16le', markLength: 0 };
  if (a === 0 && b > 0) return { name: 'utf-16be', markLength: 0 };
  return undefined;
}

function unsupportedEncoding(label: string): InputError {
  return new InputError('BAD_ENCODING', `the encoding "${shorten(label)}" is not supported`, 1, 1, {
    remedy: 'save the file as UTF-8',
  });
}

/** The Encoding standard's name for a label, or nothing if it has no decoder. */
export function findEncoding(label: string): string | undefined {
  const lowered = label.toLowerCase();
  if (lowered === '') return undefined;
  if (lowered === 'utf-8' || lowered === 'utf8') return 'utf-8';
  if (lowered === 'utf-16') return 'utf-16le';
  const name = loadLegacyEncodings().normalizeEncoding(label);
  return name === null || name === 'replacement' ? undefined : name;
}

/** As {@link findEncoding}, but an unknown label is an error. */
export function requireEncoding(label: string): string {
  if (typeof label !== 'string')
    throw new XPathTypeError('WRONG_TYPE', 'the option encoding must be a string');
  const name = findEncoding(label);
  if (!name) throw unsupportedEncoding(label);
  return name;
}
