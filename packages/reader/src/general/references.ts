import { findInvalid } from '../encoding/utf8.js';
import { loadHtmlEntities } from '../libraries/entities.js';
import type { ByteSource } from '../byte-source.js';
import { digitValue, IN_NAME, isXmlCharacter, SEMICOLON, SPACE } from '../bytes.js';
import { reportControlCharacter } from '../characters.js';
import { expandEntity, type Entity } from './entities.js';
import { isXmlName } from '../names.js';
import type { ReaderState } from '../state.js';
import { PREDEFINED } from '../unescape.js';

/** What a reference stands for. */
export interface Reference {
  /** Its text, or the entity whose text must be read in its place. */
  readonly value: string | Entity;
  /** Whether its source can be left as it is, to be decoded later. */
  readonly isStandard: boolean;
}

const special = (value: string | Entity): Reference => ({ value, isStandard: false });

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

/** Reads a character reference, if one stands at the position of the current source. */
export function readCharacterReference(state: ReaderState): Reference | undefined {
  const { source } = state;
  const start = source.position;
  const code = acceptCode(source);
  if (code < 0) return undefined;
  const value = String.fromCodePoint(code);
  if (isXmlCharacter(code)) return { value, isStandard: true };
  if (isHighSurrogate(code) || isLowSurrogate(code)) {
    state.fault(
      'SURROGATE_REFERENCE',
      'a reference names a surrogate, where it must name the whole character',
      start,
    );
    const afterFirst = source.position;
    const second = isHighSurrogate(code) ? acceptCode(source) : -1;
    if (isLowSurrogate(second)) return special(String.fromCharCode(code, second));
    source.position = afterFirst;
    return special('\ufffd');
  }
  if (state.isVersion11 && code > 0 && code < SPACE)
    state.fault('XML_1_1', 'a reference names a control character', start);
  else reportControlCharacter(state, code, start);
  return special(value);
}

/** Passes `&name;` or `%name;` and gives the name, or stays and gives nothing. */
export function acceptEntityName(source: ByteSource): string | undefined {
  const start = source.position;
  let length = 1;
  while (source.peekOrEnd(length) >= 0 && IN_NAME[source.peek(length)] === 1) length++;
  if (source.peekOrEnd(length) !== SEMICOLON) return undefined;
  const name = source.text.decode(start + 1, start + length);
  // An invalid byte is decoded as U+FFFD, which a name may hold.
  if (!isXmlName(name) || findInvalid(source.bytes, start, start + length) >= 0) return undefined;
  source.position += length + 1;
  return name;
}

/** Reads the `&` at the position of the current source, and what belongs to it. */
export function readReference(state: ReaderState): Reference {
  const { source } = state;
  const start = source.position;
  const character = readCharacterReference(state);
  if (character) return character;
  const name = acceptEntityName(source);
  if (name === undefined) {
    state.fault('BARE_AMPERSAND', 'a bare & must be written as &amp;');
    source.position++;
    return special('&');
  }
  const predefined = PREDEFINED.get(name);
  if (predefined) return { value: predefined, isStandard: true };

  const written = `&${name};`;
  const entity = state.dtd.entities.get(written);
  if (entity?.text !== undefined) return special(expandEntity(state, entity, start));
  if (entity) {
    state.fault(
      'UNKNOWN_ENTITY',
      `the entity ${written} is external, and external entities are never read`,
      start,
    );
    return special(written);
  }
  const reason = `the entity ${written} is not declared in the document, and external DTDs are never read`;
  const inHtml = state.options.strict ? written : loadHtmlEntities().decodeHTMLStrict(written);
  state.fault(inHtml === written ? 'UNKNOWN_ENTITY' : 'HTML_REFERENCE', reason, start);
  return special(inHtml);
}
