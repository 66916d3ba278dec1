// XML 1.0 §3.3.3: the value of an attribute.
import type { ByteSource } from '../byte-source.js';
import {
  AMPERSAND,
  APOSTROPHE,
  GREATER_THAN,
  isSpace,
  LESS_THAN,
  PLAIN_IN_VALUE,
  QUOTE,
  SPACE,
} from '../bytes.js';
import { readCharacter } from '../characters.js';
import { heapError } from '../heap-budget.js';
import { acceptStandardReference, readOtherReference } from './references.js';
import { ESCAPED, NOT_ASCII } from '../rows.js';
import type { ReaderState } from '../state.js';
import { TextBuilder } from '../text-builder.js';
import { unescapeValue, unescapeValueInEntity } from '../unescape.js';

/** An attribute's value: a range of the current source, and its text if the range does not give it. */
export interface AttributeValue {
  readonly start: number;
  readonly stop: number;
  readonly flags: number;
  readonly text: string | undefined;
}

// What ends a value, other than a quote.
const END_OF_ENTITY = -1;
const END_OF_WORD = -2;

/** A value is built on the heap, so entities may not make it longer than this. */
const MAX_EXPANDED_LENGTH = 2 ** 25;

/** What a character of such a value weighs against the heap: two bytes, in each of three copies. */
const WEIGHT_OF_CHARACTER = 0.06;

/** Throws if the entity at an offset has made a value too long. */
function checkExpandedLength(state: ReaderState, length: number, offset: number): void {
  if (length > MAX_EXPANDED_LENGTH) {
    const reason = `entities make an attribute's value over ${MAX_EXPANDED_LENGTH} characters long`;
    throw state.error('ENTITY_LIMIT', reason, offset);
  }
  if (!state.names.hasRoomFor(length * WEIGHT_OF_CHARACTER))
    throw heapError("entities make an attribute's value too long", state.placeOf(offset));
}

/** Passes the bytes that need no look, and tells whether the value ends after them. */
function reachesEnd(source: ByteSource, end: number): boolean {
  if (end === END_OF_WORD) {
    const byte = source.peek();
    return isSpace(byte) || byte === GREATER_THAN || byte === LESS_THAN || source.sees('/>');
  }
  source.skipAll(PLAIN_IN_VALUE);
  return end === END_OF_ENTITY ? source.position === source.end : source.peek() === end;
}

/** Reads up to the end of the value, or to a reference that is not standard. Gives the flags of what it has passed. */
function readRun(state: ReaderState, end: number): number {
  const { source } = state;
  let flags = 0;
  while (!reachesEnd(source, end)) {
    const byte = source.peek();
    if (byte === LESS_THAN)
      state.fault('BARE_LESS_THAN', "a < in an attribute's value must be written as &lt;");
    if (byte === AMPERSAND || byte < SPACE) flags |= ESCAPED;
    if (byte !== AMPERSAND) flags |= readCharacter(state);
    else if (!acceptStandardReference(source)) break;
  }
  return flags;
}

/** Adds to `value` the run that was read from `runStart`, and then the rest of the value. */
function buildValue(state: ReaderState, end: number, runStart: number, value: TextBuilder): void {
  const { source } = state;
  const unescape = state.isInEntity ? unescapeValueInEntity : unescapeValue;
  for (let start = runStart; ; readRun(state, end)) {
    if (source.position > start) value.add(unescape(source.textFrom(start)));
    if (reachesEnd(source, end)) return;
    const { addedCharacters } = state;
    const referenceStart = source.position;
    const text = readOtherReference(state);
    if (text === undefined) {
      readRun(state, END_OF_ENTITY);
      buildValue(state, END_OF_ENTITY, 0, value);
      state.leave();
    } else value.add(text);
    if (state.addedCharacters > addedCharacters)
      checkExpandedLength(state, value.length, referenceStart);
    start = source.position;
  }
}

function readUntil(state: ReaderState, end: number): AttributeValue {
  const { source } = state;
  const start = source.position;
  let flags = readRun(state, end);
  let text: string | undefined;
  if (state.isInEntity || source.peek() === AMPERSAND) {
    const value = new TextBuilder();
    buildValue(state, end, start, value);
    text = value.toString();
    flags |= ESCAPED | NOT_ASCII;
  }
  return { start, stop: source.position, flags, text };
}

/** Reads a value in quotes. */
export function readQuotedValue(state: ReaderState): AttributeValue {
  const { source } = state;
  const quote = source.peek();
  if (quote !== QUOTE && quote !== APOSTROPHE) source.fail('expected a value in quotes');
  source.position++;
  const value = readUntil(state, quote);
  source.position++;
  return value;
}

/** Reads the value of an attribute in a tag. */
export function readAttributeValue(state: ReaderState): AttributeValue {
  const { source } = state;
  if (source.peek() === QUOTE || source.peek() === APOSTROPHE) return readQuotedValue(state);
  state.fault('UNQUOTED_ATTRIBUTE', "an attribute's value must be in quotes");
  return readUntil(state, END_OF_WORD);
}
