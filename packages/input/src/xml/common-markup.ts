// The hot loop. It reads what makes up nearly all of real documents: tags, and text with the usual
// references. At anything else, a fault included, it stops where that piece of markup starts, and
// the general reader takes over for one piece.
//
// It never asks whether the bytes have ended. It starts a piece only before the last `<` that a whole
// word follows, and every loop here stops at a `<`.
import { sequenceLength } from '../encoding/utf8.js';
import {
  AMPERSAND,
  APOSTROPHE,
  CARRIAGE_RETURN,
  digitValue,
  EQUALS,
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
  SLASH,
} from './bytes.js';
import { closeElement } from './end-tags.js';
import { TEXT } from './names.js';
import { ESCAPED, NOT_ASCII } from './rows.js';
import { WORD_LENGTH } from './spelling.js';
import { finishStartTag } from './start-tags.js';
import type { ReaderState } from './state.js';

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
function skipNonAscii(bytes: Uint8Array, start: number): number {
  let at = start;
  do {
    const length = sequenceLength(bytes, at, bytes.length);
    if (length === 0 || isNonCharacter(bytes, at)) return -1;
    at += length;
  } while (bytes[at] >= 0x80);
  return at;
}

/** The offset of the first byte that a table does not mark. One load serves four bytes. */
function skipPlain(table: Uint8Array, view: DataView, start: number): number {
  for (let at = start; ; at += WORD_LENGTH) {
    const word = view.getInt32(at, true);
    if (table[word & 0xff] === 0) return at;
    if (table[(word >> 8) & 0xff] === 0) return at + 1;
    if (table[(word >> 16) & 0xff] === 0) return at + 2;
    if (table[word >>> 24] === 0) return at + 3;
  }
}

/** Reads the text at an offset into a row. Gives the offset of the `<` after it, or -1. */
function readText(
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
      at = skipNonAscii(bytes, at);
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
function readValue(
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
      at = skipNonAscii(bytes, at);
    } else {
      found |= ESCAPED;
      if (isSpace(byte)) at++;
      else at = byte === AMPERSAND ? skipReference(bytes, at) : -1;
    }
  }
  flags[row] = found;
  return at;
}

// Each piece has a function of its own, which gives the offset past it, or -1. In one long loop, a
// deoptimisation at the first rare byte could leave the whole document to slower code.

function readTextPiece(
  state: ReaderState,
  bytes: Uint8Array,
  view: DataView,
  position: number,
): number {
  const { rows } = state;
  const row = rows.size;
  const stop = readText(bytes, view, position, rows.flags, row);
  if (stop < 0) return -1;
  rows.set(row, TEXT, position, stop);
  rows.size = row + 1;
  return stop;
}

function readEndTagPiece(
  state: ReaderState,
  bytes: Uint8Array,
  view: DataView,
  position: number,
  limit: number,
): number {
  const { rows, open } = state;
  const { spelling } = rows.nameOf(open).written!;
  if (spelling === undefined) return -1;
  const closer = position + 2 + spelling.length;
  if (closer >= limit || bytes[closer] !== GREATER_THAN || !spelling.isAt(view, position + 2))
    return -1;
  closeElement(state, closer + 1);
  return closer + 1;
}

/** Writes the attributes of a start tag after the next free row, and notes in the state what they are. */
function readAttributes(
  state: ReaderState,
  bytes: Uint8Array,
  view: DataView,
  position: number,
): number {
  const { rows, names } = state;
  const tag = ++state.tagCount;
  let row = rows.size + 1;
  let arePlain = true;
  let at = position;
  while (isSpace(bytes[at])) {
    do at++;
    while (isSpace(bytes[at]));
    const nameStart = at;
    at = skipPlain(IN_NAME, view, at);
    if (at === nameStart) break;
    if (bytes[at] !== EQUALS || row >= rows.name.length) return -1;
    const quote = bytes[at + 1];
    if (quote !== QUOTE && quote !== APOSTROPHE) return -1;
    const attribute = names.find(rows.source, view, nameStart, at - nameStart);
    if (attribute === undefined || attribute.lastTag === tag) return -1;
    const stop = readValue(bytes, view, at + 2, quote, rows.flags, row);
    if (stop < 0) return -1;
    attribute.lastTag = tag;
    arePlain &&= attribute.isPlain;
    rows.set(row++, names.attributeId(attribute), at + 2, stop);
    at = stop + 1;
  }
  state.attributeCount = row - rows.size - 1;
  state.areAttributesPlain = arePlain;
  return at;
}

function readStartTagPiece(
  state: ReaderState,
  bytes: Uint8Array,
  view: DataView,
  position: number,
): number {
  const { rows } = state;
  let at = skipPlain(IN_NAME, view, position + 1);
  if (at === position + 1) return -1;
  const element = state.names.find(rows.source, view, position + 1, at - position - 1);
  if (element === undefined) return -1;

  const row = rows.size;
  let size = row + 1;
  let isResolved = element.elementNamespace === element.prefix.namespace;
  let isEmpty = false;
  if (bytes[at] !== GREATER_THAN) {
    at = readAttributes(state, bytes, view, at);
    if (at < 0) return -1;
    isEmpty = bytes[at] === SLASH;
    if (isEmpty) at++;
    if (bytes[at] !== GREATER_THAN) return -1;
    size += state.attributeCount;
    isResolved &&= state.areAttributesPlain;
  }

  rows.set(row, element.elementId, position, at + 1);
  rows.flags[row] = 0;
  rows.size = size;
  if (isEmpty && isResolved) {
    rows.end[row] = size;
    return at + 1;
  }
  rows.open(row, state.open);
  state.open = row;
  if (!isResolved) {
    state.document.position = at + 1;
    finishStartTag(state, element, isEmpty);
  }
  return at + 1;
}

/** Reads the document from its position, inside the root element, for as long as the markup is common. */
export function readCommonMarkup(state: ReaderState, lastLessThan: number): void {
  const { document, rows } = state;
  const { bytes, view } = document.text;
  let { position } = document;
  while (position < lastLessThan && state.open !== 0 && rows.size < rows.name.length) {
    let next: number;
    if (bytes[position] !== LESS_THAN) next = readTextPiece(state, bytes, view, position);
    else if (bytes[position + 1] === SLASH)
      next = readEndTagPiece(state, bytes, view, position, lastLessThan);
    else next = readStartTagPiece(state, bytes, view, position);
    if (next < 0) break;
    position = next;
  }
  document.position = position;
}
