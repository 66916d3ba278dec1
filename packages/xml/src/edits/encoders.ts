// The way back from UTF-8, in which documents are held and edited, to the bytes of a file.
import { declaredLabel, encodingOfLabel } from '@anyxpath/reader/decoder';
import { createConverter } from '@anyxpath/reader/encoding/converters';
import { findEncoding } from '@anyxpath/reader/encoding/detect';
import type { Origin } from '../compact-index.js';
import { refusal } from './refusal.js';
import { textOf } from './source-ranges.js';

/** Writes a document in its encoding. */
export interface Encoder {
  readonly name: string;
  /** Whether new text may hold a character that is not ASCII. It is absent where all are allowed. */
  readonly canWrite?: (character: string) => boolean;
  /** The bytes of the file, with any byte-order mark; nothing if the encoding lacks a character. */
  encode(utf8: Uint8Array): Uint8Array | undefined;
}

const MULTI_BYTE = /^(?:big5|euc-|gb|iso-2022|shift_jis)/;
const PIECE_LENGTH = 1 << 20;

/** The text of some UTF-8 in pieces, since the whole might not fit on the heap. */
function* piecesOf(utf8: Uint8Array): Generator<string> {
  for (let start = 0, stop = 0; start < utf8.length; start = stop) {
    stop += PIECE_LENGTH;
    while ((utf8[stop] & 0xc0) === 0x80) stop++;
    yield textOf(utf8.subarray(start, stop));
  }
}

function createUtf8Encoder(mark: Uint8Array): Encoder {
  return {
    name: 'utf-8',
    encode(utf8) {
      if (mark.length === 0) return utf8;
      const bytes = new Uint8Array(mark.length + utf8.length);
      bytes.set(mark);
      bytes.set(utf8, mark.length);
      return bytes;
    },
  };
}

function createUtf16Encoder(name: string, hasMark: boolean): Encoder {
  const isLittleEndian = name === 'utf-16le';
  return {
    name,
    encode(utf8) {
      const view = new DataView(new ArrayBuffer(2 * (utf8.length + 1)));
      let length = 0;
      const write = (text: string): void => {
        for (let i = 0; i < text.length; i++, length += 2)
          view.setUint16(length, text.charCodeAt(i), isLittleEndian);
      };
      if (hasMark) write('\ufeff');
      for (const piece of piecesOf(utf8)) write(piece);
      return new Uint8Array(view.buffer.slice(0, length));
    },
  };
}

/**
 * The Encoding standard reads `ISO-8859-1`, and two more labels, as Windows code pages. Other readers
 * take the label at its word, and find control characters where the code page has letters.
 */
function isReadAsCodePage(label: string, name: string): boolean {
  return name.startsWith('windows-') && !label.includes(name.slice('windows-'.length));
}

/** The table of an encoding of single bytes is found by decoding each of them. */
function createSingleByteEncoder(name: string, label: string, wasText: boolean): Encoder {
  const convert = createConverter(name);
  const isStrict = isReadAsCodePage(label, name);
  const table = new Map<number, number>();
  for (let byte = 0x80; byte < 0x100; byte++)
    table.set(textOf(convert(Uint8Array.of(byte), false)).charCodeAt(0), byte);
  table.delete(0xfffd);
  const safe = new Map([...table].filter(([, byte]) => !isStrict || byte >= 0xa0));
  // What was read from bytes goes back to the same bytes, safe or not.
  const used = wasText ? safe : table;
  return {
    name: isStrict ? label : name,
    canWrite: (character) => safe.has(character.charCodeAt(0)),
    encode(utf8) {
      const bytes = new Uint8Array(utf8.length);
      let length = 0;
      for (const piece of piecesOf(utf8)) {
        for (let i = 0; i < piece.length; i++) {
          const code = piece.charCodeAt(i);
          const byte = code < 0x80 ? code : used.get(code);
          if (byte === undefined) return undefined;
          bytes[length++] = byte;
        }
      }
      return bytes.slice(0, length);
    },
  };
}

/** A string has no encoding, but once it is saved it must have the one that it declares. */
function encodingOfText(label: string): string {
  const name = findEncoding(label);
  if (name?.startsWith('utf-16')) return name;
  if (/^(?:utf-?16|(?:iso-10646-)?ucs-?2)$/i.test(label)) return 'utf-16le';
  if (!name) throw refusal(`the document declares the unknown encoding "${label}"`);
  return encodingOfLabel(label);
}

/** The encoder for a document, whose UTF-8 is `source`. */
export function createEncoder({ encoding, mark }: Origin, source: Uint8Array): Encoder {
  const label = declaredLabel(source) ?? 'utf-8';
  const wasText = encoding === undefined;
  const name = encoding ?? encodingOfText(label);
  // XML 1.0 §4.3.3: UTF-16 needs a byte-order mark, unless its label gives the order.
  if (name.startsWith('utf-16'))
    return createUtf16Encoder(name, mark.length > 0 || (wasText && !/[bl]e$/i.test(label)));
  if (MULTI_BYTE.test(name))
    throw refusal(`${name} can be read but not written; save the file as UTF-8`);

  const encoder =
    name === 'utf-8' ? createUtf8Encoder(mark) : createSingleByteEncoder(name, label, wasText);
  // ASCII agrees with its declaration even where the option `encoding` does not, and must go on agreeing.
  const staysAscii =
    !wasText && mark.length === 0 && findEncoding(label) !== name && source.every(isAscii);
  return staysAscii ? { ...encoder, canWrite: () => false } : encoder;
}

function isAscii(byte: number): boolean {
  return byte < 0x80;
}
