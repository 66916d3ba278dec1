// XML 1.0 §3.2, §3.3, §4.2 and §4.7: the declarations of elements, attributes, entities and notations.
import { findInvalid } from '../encoding/utf8.js';
import { readQuotedValue } from './attribute-values.js';
import type { ByteSource } from '../byte-source.js';
import { AMPERSAND, APOSTROPHE, GREATER_THAN, PERCENT, QUOTE } from '../bytes.js';
import {
  checkCharacters,
  readCharacter,
  readNameWithoutColon,
  readQualifiedName,
} from '../characters.js';
import type { AttributeDefinition, Dtd } from './dtd.js';
import { isXmlName, type WrittenName } from '../names.js';
import { acceptEntityReference, readCharacterReference } from './references.js';
import type { ReaderState } from '../state.js';
import { TextBuilder } from '../text-builder.js';
import { normalizeLineEnds, PREDEFINED, unescapeValue } from '../unescape.js';

const ATTRIBUTE_TYPES = [
  'CDATA',
  'ID',
  'IDREF',
  'IDREFS',
  'ENTITY',
  'ENTITIES',
  'NMTOKEN',
  'NMTOKENS',
  'NOTATION',
];

/** What an entity or the definition of an attribute weighs against the cap on names. */
const WEIGHT_OF_DECLARATION = 7;

/** The deepest that the groups of a content model may nest. */
const MAX_GROUP_DEPTH = 100_000;

const NOT_IN_PUBLIC_ID = /[^-\w \r\n'()+,./:=?;!*#@$%]/;

function readKeyword(source: ByteSource): string {
  const start = source.skipName();
  if (findInvalid(source.bytes, start, source.position) >= 0)
    source.fail('the bytes are not valid', start);
  return source.textFrom(start);
}

function isAtQuote(source: ByteSource): boolean {
  return source.peek() === QUOTE || source.peek() === APOSTROPHE;
}

/** Reads a literal in which nothing is special, and gives it with its quotes. */
function readLiteral(state: ReaderState): string {
  const { source } = state;
  const start = source.position;
  if (!isAtQuote(source)) source.fail('expected a text in quotes');
  source.position++;
  checkCharacters(state, start + 1, source.skipPast(String.fromCharCode(source.bytes[start])));
  return normalizeLineEnds(source.textFrom(start));
}

/** Reads `SYSTEM "…"` or `PUBLIC "…" "…"`. A notation may have the public identifier alone. */
export function readExternalId(
  state: ReaderState,
  isNotation: boolean,
): Pick<Dtd, 'publicId' | 'systemId'> {
  const { source } = state;
  const keyword = readKeyword(source);
  if (keyword !== 'SYSTEM' && keyword !== 'PUBLIC') source.fail('expected SYSTEM or PUBLIC');
  source.expectSpace();
  const first = readLiteral(state);
  if (keyword === 'SYSTEM') return { publicId: '', systemId: first };
  if (NOT_IN_PUBLIC_ID.test(first.slice(1, -1)))
    source.fail('a public identifier holds a character that it may not');
  const hasSpace = source.skipSpace();
  if (isNotation && !isAtQuote(source)) return { publicId: first, systemId: '' };
  if (!hasSpace) source.fail('expected white space and a system identifier');
  return { publicId: first, systemId: readLiteral(state) };
}

function expectEnd(source: ByteSource): void {
  source.skipSpace();
  source.expect('>');
}

function skipRepetition(source: ByteSource): void {
  if ('?*+'.includes(String.fromCharCode(source.peek()))) source.position++;
}

function readMixedContent(state: ReaderState): void {
  const { source } = state;
  let hasNames = false;
  for (source.skipSpace(); source.accept('|'); source.skipSpace()) {
    source.skipSpace();
    readQualifiedName(state, 'an element');
    hasNames = true;
  }
  source.expect(')');
  if (hasNames) source.expect('*');
  else source.accept('*');
}

/** Reads a model of child elements, after its first parenthesis. */
function readChildContent(state: ReaderState): void {
  const { source } = state;
  // For each open group, the separator that it has used.
  const separators: (string | undefined)[] = [undefined];
  for (;;) {
    for (source.skipSpace(); source.accept('('); source.skipSpace())
      if (separators.push(undefined) > MAX_GROUP_DEPTH) source.fail('groups nest too deep');
    readQualifiedName(state, 'an element');
    skipRepetition(source);
    for (source.skipSpace(); source.accept(')'); source.skipSpace()) {
      skipRepetition(source);
      separators.pop();
      if (separators.length === 0) return;
    }
    const separator = (separators[separators.length - 1] ??= source.sees('|') ? '|' : ',');
    source.expect(separator);
  }
}

function readElementDeclaration(state: ReaderState): void {
  const { source } = state;
  readQualifiedName(state, 'an element');
  source.expectSpace();
  if (source.accept('(')) {
    source.skipSpace();
    if (source.accept('#PCDATA')) readMixedContent(state);
    else readChildContent(state);
  } else if (!['EMPTY', 'ANY'].includes(readKeyword(source))) {
    source.fail('expected EMPTY, ANY or a content model');
  }
  expectEnd(source);
}

/** Reads `(a | b)`. */
function readEnumeration(source: ByteSource, readWord: () => void): void {
  source.expect('(');
  do {
    source.skipSpace();
    readWord();
    source.skipSpace();
  } while (source.accept('|'));
  source.expect(')');
}

function readNameToken(source: ByteSource): void {
  const word = readKeyword(source);
  if (!word || !isXmlName(`_${word}`)) source.fail('expected a name token');
}

function readAttributeDefinition(state: ReaderState): AttributeDefinition {
  const { source } = state;
  const type = source.sees('(') ? '(' : readKeyword(source);
  if (type === '(') readEnumeration(source, () => readNameToken(source));
  else if (!ATTRIBUTE_TYPES.includes(type)) source.fail("expected an attribute's type");
  source.expectSpace();
  if (type === 'NOTATION') {
    readEnumeration(source, () => readNameWithoutColon(state, 'a notation'));
    source.expectSpace();
  }
  if (source.accept('#REQUIRED') || source.accept('#IMPLIED'))
    return { type, defaultValue: undefined };
  if (source.accept('#FIXED')) source.expectSpace();
  const { start, stop, text } = readQuotedValue(state);
  return { type, defaultValue: text ?? unescapeValue(source.text.decode(start, stop)) };
}

function readAttributeListDeclaration(state: ReaderState): void {
  const { source } = state;
  const element = readQualifiedName(state, 'an element');
  const definitions: [WrittenName, AttributeDefinition][] = [];
  while (source.skipSpace() && source.peek() !== GREATER_THAN) {
    const name = readQualifiedName(state, 'an attribute');
    source.expectSpace();
    definitions.push([name, readAttributeDefinition(state)]);
    state.names.weightOfDtd += WEIGHT_OF_DECLARATION;
  }
  source.expect('>');
  for (const [name, definition] of definitions) state.dtd.define(element, name, definition);
}

/** XML 1.0 §4.5: reads an entity's value, in which only character references are replaced. */
function readEntityValue(state: ReaderState): string {
  const { source } = state;
  const quote = source.peek();
  const text = new TextBuilder();
  let done = ++source.position;
  const addUpTo = (stop: number): void => {
    const piece = source.text.decode(done, stop);
    text.add(state.isInEntity ? piece : normalizeLineEnds(piece));
  };
  for (let byte = source.peek(); byte !== quote; byte = source.peek()) {
    const start = source.position;
    const character = readCharacterReference(state);
    if (character !== undefined) {
      addUpTo(start);
      text.add(character);
      done = source.position;
    } else if (byte !== AMPERSAND || acceptEntityReference(source) === undefined) {
      if (byte === AMPERSAND || byte === PERCENT)
        state.fault(
          'DELIMITER_IN_ENTITY',
          `in the DTD, an entity's value holds a bare ${String.fromCharCode(byte)}`,
        );
      readCharacter(state);
    }
  }
  addUpTo(source.position++);
  return text.toString();
}

function readEntityDeclaration(state: ReaderState): void {
  const { source } = state;
  const isParameter = source.accept('%');
  if (isParameter) source.expectSpace();
  const name = `${isParameter ? '%' : '&'}${readNameWithoutColon(state, 'an entity').text};`;
  source.expectSpace();
  const text = isAtQuote(source) ? readEntityValue(state) : undefined;
  if (text === undefined) {
    readExternalId(state, false);
    if (source.skipSpace() && !isParameter && source.accept('NDATA')) {
      source.expectSpace();
      readNameWithoutColon(state, 'a notation');
    }
  }
  expectEnd(source);
  state.names.weightOfDtd += WEIGHT_OF_DECLARATION;
  if (!PREDEFINED.has(name)) state.dtd.declare({ name, text });
}

function readNotationDeclaration(state: ReaderState): void {
  readNameWithoutColon(state, 'a notation');
  state.source.expectSpace();
  readExternalId(state, true);
  expectEnd(state.source);
}

const DECLARATIONS = new Map([
  ['ELEMENT', readElementDeclaration],
  ['ATTLIST', readAttributeListDeclaration],
  ['ENTITY', readEntityDeclaration],
  ['NOTATION', readNotationDeclaration],
]);

/** Reads the declaration at the position of the current source. */
export function readMarkupDeclaration(state: ReaderState): void {
  const { source } = state;
  source.expect('<!');
  const read =
    DECLARATIONS.get(readKeyword(source)) ??
    source.fail('expected ELEMENT, ATTLIST, ENTITY or NOTATION');
  source.expectSpace();
  read(state);
}
