import { XPathError } from '@anyxpath/core';
import { createConverter } from '@anyxpath/reader/encoding/converters';
import { plainView, Utf8Text } from '@anyxpath/reader/encoding/utf8';

/** Writes a document in the encoding that it was read in. */
export interface Encoder {
  /** Whether new text may hold a character as it is. */
  canWrite(character: string): boolean;
  encode(utf8: Uint8Array): Uint8Array;
}

/** The error for an edit that cannot be made. */
export function refusal(reason: string): XPathError {
  return new XPathError('EDIT_REFUSED', `cannot edit: ${reason}`);
}

const MULTI_BYTE = /^(?:big5|euc-|gb|iso-2022|shift_jis)/;

const textOf = (utf8: Uint8Array): string => new Utf8Text(utf8).decode(0, utf8.length);

function createUtf16Encoder(isLittleEndian: boolean): Encoder {
  return {
    canWrite: () => true,
    encode(utf8) {
      const text = textOf(utf8);
      const view = new DataView(new ArrayBuffer(2 * text.length));
      for (let i = 0; i < text.length; i++)
        view.setUint16(2 * i, text.charCodeAt(i), isLittleEndian);
      return plainView(view);
    },
  };
}

/** The table of an encoding of single bytes is found by decoding each of them. */
function createSingleByteEncoder(encoding: string): Encoder {
  const convert = createConverter(encoding);
  const bytes = new Map<string, number>();
  for (let byte = 0; byte < 256; byte++)
    bytes.set(textOf(convert(Uint8Array.of(byte), false)), byte);
  bytes.delete('\ufffd');
  return {
    canWrite(character) {
      // Other readers take `ISO-8859-1` at its word, and find controls where windows-1252 has letters.
      const byte = bytes.get(character);
      return byte !== undefined && (byte < 0x80 || byte >= 0xa0);
    },
    encode(utf8) {
      const text = textOf(utf8);
      return new Uint8Array(text.length).map((_, i) => {
        const byte = bytes.get(text[i]);
        if (byte === undefined)
          throw refusal(`the document holds "${text[i]}", which ${encoding} lacks`);
        return byte;
      });
    },
  };
}

/** The encoder for an encoding, by its name in the Encoding standard. */
export function createEncoder(encoding: string): Encoder {
  if (encoding === 'utf-8') return { canWrite: () => true, encode: (utf8) => utf8 };
  if (encoding.startsWith('utf-16')) return createUtf16Encoder(encoding === 'utf-16le');
  if (MULTI_BYTE.test(encoding))
    throw refusal(`${encoding} can be read but not written; save the file as UTF-8`);
  return createSingleByteEncoder(encoding);
}
