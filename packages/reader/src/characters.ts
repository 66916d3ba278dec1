import { findInvalid, sequenceLength } from './encoding/utf8.js';
import { CARRIAGE_RETURN, isNonCharacter, isXmlCharacter, PLAIN_IN_TEXT } from './bytes.js';
import { isXmlName, type WrittenName } from './names.js';
import { ESCAPED, NOT_ASCII } from './rows.js';
import type { ReaderState } from './state.js';

/**
 * Checks the character at the position of the current source, and passes it. Gives the flags that it
 * adds to its row.
 */
export function readCharacter(state: ReaderState): number {
  const { source } = state;
  const { bytes, position } = source;
  const byte = bytes[position];
  if (byte < 0x80) {
    // Only a reference can have put a control character into an entity, and that was checked.
    if (!isXmlCharacter(byte) && !state.isInEntity) reportControlCharacter(state, byte, position);
    source.position++;
    return byte === CARRIAGE_RETURN ? ESCAPED : 0;
  }
  const length = sequenceLength(bytes, position, source.end);
  if (length > 0) {
    if (isNonCharacter(bytes, position) && !state.isInEntity)
      reportControlCharacter(state, 0xffc0 + (bytes[position + 2] & 0x3f), position);
    source.position += length;
    return NOT_ASCII;
  }
  // The rest of the character may be yet to come.
  let invalid = 1;
  while (invalid < 4 && (source.peekOrEnd(invalid) & 0xc0) === 0x80) invalid++;
  reportInvalidBytes(state, position);
  source.position += invalid;
  return NOT_ASCII | ESCAPED;
}

/** Checks a range of the current source, which the position has passed, and gives the flags of its row. */
export function checkCharacters(state: ReaderState, start: number, stop: number): number {
  const { source } = state;
  const { bytes, position } = source;
  let flags = 0;
  for (let at = start; at < stop;) {
    if (PLAIN_IN_TEXT[bytes[at]] === 1) {
      at++;
      continue;
    }
    source.position = at;
    flags |= readCharacter(state);
    at = source.position;
  }
  source.position = position;
  return flags;
}

/** Reports a character that XML 1.0 forbids. */
export function reportControlCharacter(state: ReaderState, code: number, offset: number): void {
  const name = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  state.fault('CONTROL_CHARACTER', `the character ${name} is not allowed in XML`, offset);
}

function reportInvalidBytes(state: ReaderState, offset: number): void {
  const { encoding } = state.decoder;
  const reason = encoding
    ? `the bytes are not valid ${encoding.toUpperCase()}`
    : 'the text holds half of a surrogate pair';
  state.fault('INVALID_BYTES', reason, offset);
}

/** Reads the name at the position of the current source. `what` says whose it is, for an error. */
export function readName(state: ReaderState, what: string): WrittenName {
  const { source, names } = state;
  const start = source.skipName();
  return names.decode(source.text, start, source.position) ?? repairName(state, what, start);
}

function repairName(state: ReaderState, what: string, start: number): WrittenName {
  const { source, names } = state;
  const { bytes, position } = source;
  state.checkNames(start);
  const invalid = findInvalid(bytes, start, position);
  if (invalid >= 0) reportInvalidBytes(state, invalid);
  const text = source.textFrom(start);
  return isXmlName(text) ? names.named(text) : source.fail(`expected the name of ${what}`, start);
}

/** Reads the name of an entity, a notation or a processing instruction, which may have no colon. */
export function readNameWithoutColon(state: ReaderState, what: string): WrittenName {
  const start = state.source.position;
  const name = readName(state, what);
  if (name.prefixText !== undefined)
    state.fault('NAMESPACE_RULE', `the name of ${what} has a colon`, start);
  return name;
}

/** Reads the name of an element or an attribute in the DTD, which must have the form that namespaces demand. */
export function readQualifiedName(state: ReaderState, what: string): WrittenName {
  const start = state.source.position;
  const name = readName(state, what);
  if (!name.isQualifiedName)
    state.fault('NAMESPACE_RULE', `${name.shown} is no valid qualified name`, start);
  return name;
}
