// XML 1.0 §4.1. A standard reference, to a legal character or a predefined entity, stays in the source and
// is decoded when its text is asked for. Any other is replaced as it is read.
import { findInvalid, isAscii } from '../encoding/utf8.js';
import { loadHtmlEntities } from '../libraries/entities.js';
import type { ByteSource } from '../byte-source.js';
import { digitValue, HASH, IN_NAME, isXmlCharacter, SEMICOLON, SPACE } from '../bytes.js';
import { reportControlCharacter } from '../characters.js';
import { shorten } from '../faults.js';
import { expandEntity } from './entities.js';
import { isXmlName } from '../names.js';
import type { ReaderState } from '../state.js';
import { PREDEFINED } from '../unescape.js';

const PREDEFINED_REFERENCES = [...PREDEFINED.keys()];

const isHighSurrogate = (code: number): boolean => code >= 0xd800 && code <= 0xdbff;
const isLowSurrogate = (code: number): boolean => code >= 0xdc00 && code <= 0xdfff;

/** Passes `&#…;` and gives its code, or stays and gives -1. */
function acceptCode(source: ByteSource): number {
  const start = source.position;
  if (!source.accept('&#')) return -1;
  const radix = source.accept('x') ? 16 : 10;
  const digitsStart = source.position;
  let code = 0;
  for (; digitValue(source.peekOrEnd()) < radix; source.position++)
    code = Math.min(code * radix + digitValue(source.peek()), 0x110000);
  if (source.position > digitsStart && code <= 0x10ffff && source.accept(';')) return code;
  source.position = start;
  return -1;
}

/** Passes the reference at an `&`, if it is a standard one. */
export function acceptStandardReference(source: ByteSource): boolean {
  if (source.peekOrEnd(1) !== HASH) {
    for (const reference of PREDEFINED_REFERENCES) if (source.accept(reference)) return true;
    return false;
  }
  const start = source.position;
  if (isXmlCharacter(acceptCode(source))) return true;
  source.position = start;
  return false;
}

/** Reads a character reference, if one stands at the position of the current source. */
export function readCharacterReference(state: ReaderState): string | undefined {
  const { source } = state;
  const start = source.position;
  const code = acceptCode(source);
  if (code < 0) return undefined;
  if (isHighSurrogate(code) || isLowSurrogate(code)) {
    state.fault(
      'SURROGATE_REFERENCE',
      'a reference names a surrogate, where it must name the whole character',
      start,
    );
    const afterFirst = source.position;
    const second = isHighSurrogate(code) ? acceptCode(source) : -1;
    if (isLowSurrogate(second)) return String.fromCharCode(code, second);
    source.position = afterFirst;
    return '\ufffd';
  }
  if (isXmlCharacter(code)) return String.fromCodePoint(code);
  if (state.isVersion11 && code > 0 && code < SPACE)
    state.fault('XML_1_1', 'a reference names a control character', start);
  else reportControlCharacter(state, code, start);
  return String.fromCodePoint(code);
}

/** Passes `&name;` or `%name;` and gives it, or stays and gives nothing. */
export function acceptEntityReference(source: ByteSource): string | undefined {
  const { bytes, position: start } = source;
  let length = 1;
  while (source.peekOrEnd(length) >= 0 && IN_NAME[source.peek(length)] === 1) length++;
  if (source.peekOrEnd(length) !== SEMICOLON) return undefined;
  const stop = start + length + 1;
  // An invalid byte is decoded as U+FFFD, which a name may hold.
  if (findInvalid(bytes, start, stop) >= 0) return undefined;
  const reference = source.text.decode(start, stop, isAscii(bytes, start, stop));
  if (!isXmlName(reference.slice(1, -1))) return undefined;
  source.position = stop;
  return reference;
}

function repairUnknownEntity(state: ReaderState, reference: string, start: number): string {
  const { dtd, options } = state;
  // The reference stands in a default that will not be used.
  if (dtd.isSkipping && state.isInDoctype) return '';
  let why = 'is not declared in the document, and external DTDs are never read';
  const isExternal = dtd.entities.get(reference) !== undefined;
  if (isExternal) why = 'is external, and external entities are never read';
  else if (dtd.isSkipping) why = 'is not declared before a parameter entity that is never read';
  const value =
    isExternal || options.strict ? reference : loadHtmlEntities().decodeHTMLStrict(reference);
  const code = value === reference ? 'UNKNOWN_ENTITY' : 'HTML_REFERENCE';
  state.fault(code, `the entity ${shorten(reference)} ${why}`, start);
  return value;
}

/** Reads an `&` that starts no standard reference. Gives its text, or nothing if an entity has become the current source. */
export function readOtherReference(state: ReaderState): string | undefined {
  const { source } = state;
  const start = source.position;
  const character = readCharacterReference(state);
  if (character !== undefined) return character;
  const reference = acceptEntityReference(source);
  if (reference === undefined) {
    state.fault('BARE_AMPERSAND', 'a bare & must be written as &amp;');
    source.position++;
    return '&';
  }
  const entity = state.dtd.entities.get(reference);
  if (entity?.text === undefined) return repairUnknownEntity(state, reference, start);
  return expandEntity(state, entity, start);
}
