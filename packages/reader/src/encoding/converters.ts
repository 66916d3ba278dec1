// Every encoding is turned into UTF-8, chunk by chunk. What cannot be decoded becomes `INVALID_BYTE`.
import { loadLegacyEncodings } from '../libraries/legacy-encodings.js';
import { encodeUtf8, INVALID_BYTE, joinBytes } from './utf8.js';

/** Gives the UTF-8 for the next chunk of a document. It holds back a character that is not yet whole. */
export type Converter<Chunk = Uint8Array> = (chunk: Chunk, isLast: boolean) => Uint8Array;

const LONE_SURROGATE = /\p{Surrogate}/u;

/** Bytes are decoded this many at a time, so that no string grows past its limit. */
const PIECE_LENGTH = 1 << 22;

/** The most arguments to hand to one call. */
const MAX_ARGUMENTS = 4096;

function encodeMarking(text: string, invalid: RegExp): Uint8Array {
  return joinBytes(text.split(invalid).map(encodeUtf8), INVALID_BYTE);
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
    let text = '';
    for (let at = 0; at + 1 < bytes.length;) {
      const units: number[] = [];
      for (; at + 1 < bytes.length && units.length < MAX_ARGUMENTS; at += 2)
        units.push(view.getUint16(at, isLittleEndian));
      text += String.fromCharCode(...units);
    }
    held = bytes.slice(bytes.length & ~1);
    // Half a code unit at the very end is as invalid as a lone surrogate.
    return convertText(isLast && held.length > 0 ? `${text}\ud800` : text, isLast);
  };
}

function createLegacyConverter(encoding: string): Converter {
  const { TextDecoder: Decoder } = loadLegacyEncodings();
  const decoder = new Decoder(encoding);
  // These two can spell U+FFFD itself, so only a decoder that refuses invalid bytes tells it from one.
  let checker =
    encoding === 'gb18030' || encoding === 'gbk'
      ? new Decoder(encoding, { fatal: true })
      : undefined;
  return (chunk, isLast) => {
    const options = { stream: !isLast };
    const text = decoder.decode(chunk, options);
    try {
      checker?.decode(chunk, options);
    } catch {
      checker = undefined;
    }
    return checker ? encodeUtf8(text) : encodeMarking(text, /\ufffd/);
  };
}

/** Converts an encoding, by its name in the Encoding standard, or `us-ascii`. UTF-8 is passed on unchecked. */
export function createConverter(encoding: string): Converter {
  if (encoding === 'utf-8') return (chunk) => chunk;
  if (encoding === 'us-ascii') {
    const isAscii = (byte: number): boolean => byte < 0x80;
    return (chunk) =>
      chunk.every(isAscii) ? chunk : chunk.map((byte) => (isAscii(byte) ? byte : INVALID_BYTE));
  }
  const convert = encoding.startsWith('utf-16')
    ? createUtf16Converter(encoding === 'utf-16le')
    : createLegacyConverter(encoding);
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
