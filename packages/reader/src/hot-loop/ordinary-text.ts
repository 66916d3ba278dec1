// The loops over text and values that the hot loop uses. Each stops at a `<`, and so needs no other bound.
import { sequenceLength } from '../encoding/utf8.js';
import {
  AMPERSAND,
  APOSTROPHE,
  CARRIAGE_RETURN,
  digitValue,
  GREATER_THAN,
  HASH,
  IN_NAME,
  isNonCharacter,
  isSpace,
  isXmlCharacter,
  LESS_THAN,
  PLAIN_IN_TEXT,
  PLAIN_IN_VALUE,
  QUOTE,
  RIGHT_BRACKET,
  SEMICOLON,
  SPACE,
} from '../bytes.js';
import { ESCAPED, NOT_ASCII } from '../rows.js';
import { WORD_LENGTH } from './name-words.js';

const LETTER_X = 0x78;

/** `amp`, `lt`, `gt`, `quot` and `apos`, each as one number with a letter in each byte. */
const PREDEFINED_LETTERS = [0x616d70, 0x6c74, 0x6774, 0x71756f74, 0x61706f73];

/** The offset past a predefined entity or a legal character reference, or -1 for anything else. */
function skipReference(bytes: Uint8Array, ampersand: number): number {
  let at = ampersand + 1;
  if (bytes[at] !== HASH) {
    let letters = 0;
    for (; IN_NAME[bytes[at]] === 1 && at - ampersand <= 4; at++)
      letters = (letters << 8) | bytes[at];
    return bytes[at] === SEMICOLON && PREDEFINED_LETTERS.includes(letters) ? at + 1 : -1;
  }
  const radix = bytes[++at] === LETTER_X ? 16 : 10;
  if (radix === 16) at++;
  let code = 0;
  for (; digitValue(bytes[at]) < radix && code <= 0x10ffff; at++)
    code = code * radix + digitValue(bytes[at]);
  return bytes[at] === SEMICOLON && isXmlCharacter(code) ? at + 1 : -1;
}

/** The offset past a run of legal characters that are not ASCII, or -1. */
function skipNonAscii(bytes: Uint8Array, view: DataView, start: number): number {
  for (let at = start; ;) {
    // The bits of one word tell the usual characters of two and of three bytes, and the spaces between them.
    const word = view.getInt32(at, true);
    const lead = word & 0xff;
    if ((word & 0xc0e0) === 0x80c0 && lead >= 0xc2) at += 2;
    else if ((word & 0xc0c0f0) === 0x8080e0 && lead > 0xe0 && lead < 0xed) at += 3;
    else if (lead === SPACE) at++;
    else if (lead < 0x80) return at;
    else {
      const length = sequenceLength(bytes, at, bytes.length);
      if (length === 0 || isNonCharacter(bytes, at)) return -1;
      at += length;
    }
  }
}

/** The offset of the first byte that a table does not mark. One load serves four bytes. */
export function skipPlain(table: Uint8Array, view: DataView, start: number): number {
  for (let at = start; ; at += WORD_LENGTH) {
    const word = view.getInt32(at, true);
    if (table[word & 0xff] === 0) return at;
    if (table[(word >> 8) & 0xff] === 0) return at + 1;
    if (table[(word >> 16) & 0xff] === 0) return at + 2;
    if (table[word >>> 24] === 0) return at + 3;
  }
}

/** Reads the text at an offset into a row. Gives the offset of the `<` after it, or -1. */
export function readText(
  bytes: Uint8Array,
  view: DataView,
  start: number,
  flags: Uint8Array,
  row: number,
): number {
  let found = 0;
  let at = start;
  while (at >= 0) {
    at = skipPlain(PLAIN_IN_TEXT, view, at);
    const byte = bytes[at];
    if (byte === LESS_THAN) break;
    if (byte === RIGHT_BRACKET) {
      at = bytes[at + 1] === RIGHT_BRACKET && bytes[at + 2] === GREATER_THAN ? -1 : at + 1;
    } else if (byte >= 0x80) {
      found |= NOT_ASCII;
      at = skipNonAscii(bytes, view, at);
    } else {
      found |= ESCAPED;
      if (byte === CARRIAGE_RETURN) at++;
      else at = byte === AMPERSAND ? skipReference(bytes, at) : -1;
    }
  }
  flags[row] = found;
  return at;
}

/** Reads the value at an offset into a row. Gives the offset of its closing quote, or -1. */
export function readValue(
  bytes: Uint8Array,
  view: DataView,
  start: number,
  quote: number,
  flags: Uint8Array,
  row: number,
): number {
  let found = 0;
  let at = start;
  while (at >= 0) {
    at = skipPlain(PLAIN_IN_VALUE, view, at);
    const byte = bytes[at];
    if (byte === quote) break;
    if (byte === QUOTE || byte === APOSTROPHE) {
      at++;
    } else if (byte >= 0x80) {
      found |= NOT_ASCII;
      at = skipNonAscii(bytes, view, at);
    } else {
      found |= ESCAPED;
      if (isSpace(byte)) at++;
      else at = byte === AMPERSAND ? skipReference(bytes, at) : -1;
    }
  }
  flags[row] = found;
  return at;
}
