// Every encoding is turned into UTF-8, chunk by chunk. What cannot be decoded becomes `INVALID_BYTE`.
import { standsAt } from '../bytes.js';
import { loadLegacyEncodings } from '../libraries/legacy-encodings.js';
import { ByteBuffer } from './byte-buffer.js';
import { fromCodeUnits } from './detect.js';
import { encodeUtf8, INVALID_BYTE, isAscii, joinBytes } from './utf8.js';

/** Gives the UTF-8 for the next chunk of a document. It holds back a character that is not yet whole. */
export type Converter<Chunk = Uint8Array> = (chunk: Chunk, isLast: boolean) => Uint8Array;

const LONE_SURROGATE = /\p{Surrogate}/u;

/** Bytes are decoded this many at a time, so that no string grows past its limit. */
const PIECE_LENGTH = 1 << 22;

/** What an encoder writes as U+FFFD. */
const REPLACED = /[\ufffd\p{Surrogate}]/gu;

/** Encodes a text, with `INVALID_BYTE` for each character that `invalid` matches: U+FFFD, or a lone surrogate. */
function encodeMarking(text: string, invalid: RegExp): Uint8Array {
  const bytes = encodeUtf8(text);
  if (!invalid.test(text)) return bytes;
  REPLACED.lastIndex = 0;
  let length = 0;
  for (let at = 0; at < bytes.length;) {
    const isInvalid = standsAt('\xef\xbf\xbd', bytes, at) && invalid.test(REPLACED.exec(text)![0]);
    bytes[length++] = isInvalid ? INVALID_BYTE : bytes[at];
    at += isInvalid ? 3 : 1;
  }
  return bytes.subarray(0, length);
}

/** Converts strings. */
export function createTextConverter(): Converter<string> {
  let held = '';
  return (chunk, isLast) => {
    const text = held + chunk;
    const endsInHighSurrogate = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    held = endsInHighSurrogate && !isLast ? text.slice(-1) : '';
    return encodeMarking(held ? text.slice(0, -1) : text, LONE_SURROGATE);
  };
}

function createUtf16Converter(isLittleEndian: boolean): Converter {
  const convertText = createTextConverter();
  let held: Uint8Array = new Uint8Array(0);
  return (chunk, isLast) => {
    const bytes = held.length > 0 ? joinBytes([held, chunk]) : chunk;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const units = new Uint16Array(bytes.length >> 1);
    for (let i = 0; i < units.length; i++) units[i] = view.getUint16(2 * i, isLittleEndian);
    const text = fromCodeUnits(units);
    held = bytes.slice(bytes.length & ~1);
    // Half a code unit at the very end is as invalid as a lone surrogate.
    return convertText(isLast && held.length > 0 ? `${text}\ud800` : text, isLast);
  };
}

/** A decoder gives U+FFFD for invalid bytes. */
const encodeDecoded = (text: string): Uint8Array => encodeMarking(text, /\ufffd/);

function createLegacyConverter(encoding: string): Converter {
  const decoder = new (loadLegacyEncodings().TextDecoder)(encoding);
  return (chunk, isLast) => encodeDecoded(decoder.decode(chunk, { stream: !isLast }));
}

/** U+FFFD in GB18030 and GBK, the only legacy encodings that can spell it. */
const GB_REPLACEMENT_CHARACTER = 0x8431a437 | 0;

/** Decodes the last byte of that sequence by itself, so that a U+FFFD that is meant is told from invalid bytes. */
function createGbConverter(encoding: string): Converter {
  const decoder = new (loadLegacyEncodings().TextDecoder)(encoding);
  let lastFour = 0;
  return (chunk, isLast) => {
    const utf8 = new ByteBuffer();
    let done = 0;
    for (let at = 0; at < chunk.length; at++) {
      lastFour = (lastFour << 8) | chunk[at];
      if (lastFour !== GB_REPLACEMENT_CHARACTER) continue;
      utf8.add(encodeDecoded(decoder.decode(chunk.subarray(done, at), { stream: true })));
      done = at + 1;
      utf8.addText(decoder.decode(chunk.subarray(at, done), { stream: true }));
    }
    utf8.add(encodeDecoded(decoder.decode(chunk.subarray(done), { stream: !isLast })));
    return utf8.content;
  };
}

function converterOf(encoding: string): Converter {
  if (encoding.startsWith('utf-16')) return createUtf16Converter(encoding === 'utf-16le');
  return encoding.startsWith('gb') ? createGbConverter(encoding) : createLegacyConverter(encoding);
}

/** Converts an encoding, by its name in the Encoding standard, or `us-ascii`. UTF-8 is passed on unchecked. */
export function createConverter(encoding: string): Converter {
  if (encoding === 'utf-8') return (chunk) => chunk;
  if (encoding === 'us-ascii')
    return (chunk) =>
      isAscii(chunk) ? chunk : chunk.map((byte) => (byte < 0x80 ? byte : INVALID_BYTE));
  const convert = converterOf(encoding);
  return (chunk, isLast) => {
    const parts: Uint8Array[] = [];
    let at = 0;
    do {
      const piece = chunk.subarray(at, at + PIECE_LENGTH);
      at += PIECE_LENGTH;
      parts.push(convert(piece, isLast && at >= chunk.length));
    } while (at < chunk.length);
    return joinBytes(parts);
  };
}
