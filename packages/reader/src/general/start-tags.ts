// XML 1.0 §3.1: start tags. The rows are added as the tag is read, and taken back unless it is sound.
import { readAttributeValue, type AttributeValue } from './attribute-values.js';
import { EQUALS, GREATER_THAN, IN_NAME, SLASH } from '../bytes.js';
import { readName } from '../characters.js';
import { applyAttributeList } from './dtd.js';
import { closeElement } from './end-tags.js';
import { DROPPED, type WrittenName } from '../names.js';
import { resolveNames } from '../namespaces.js';
import type { ReaderState } from '../state.js';

const endsTag = (byte: number): boolean => byte === GREATER_THAN || byte === SLASH;

/** Reads what follows an attribute's name. */
function readValueOf(state: ReaderState, name: WrittenName, nameStart: number): AttributeValue {
  const { source } = state;
  const nameStop = source.position;
  source.skipSpace();
  const next = source.peek();
  if (next === EQUALS) {
    source.position++;
    source.skipSpace();
    return readAttributeValue(state);
  }
  if (!endsTag(next) && IN_NAME[next] === 0) source.fail('expected "="');
  state.fault('MISSING_VALUE', `the attribute ${name.shown} has no value`, nameStart);
  source.position = nameStop;
  return { start: nameStop, stop: nameStop, flags: 0, text: undefined };
}

/** Adds a row for each attribute, and lists their names. Tells whether all of those are plain. */
function readAttributes(state: ReaderState): boolean {
  const { source, names, attributeNames } = state;
  const tag = state.tagCount;
  let count = 0;
  let arePlain = true;
  for (;;) {
    const hasSpace = source.skipSpace();
    if (endsTag(source.peek())) return arePlain;
    const nameStart = source.position;
    if (!hasSpace) {
      if (IN_NAME[source.peek()] === 0) source.fail('expected white space, ">" or "/>"');
      state.fault('MISSING_SPACE', 'white space must stand between attributes');
    }
    const name = readName(state, 'an attribute');
    const { start, stop, flags, text } = readValueOf(state, name, nameStart);
    if (name.lastTag === tag) {
      state.fault('REPEATED_ATTRIBUTE', `duplicate attribute ${name.shown}`, nameStart);
      continue;
    }
    name.lastTag = tag;
    attributeNames[count++] = name;
    arePlain &&= name.isPlain;
    state.addRow(name.isPlain ? names.attributeId(name) : DROPPED, start, stop, flags, text);
  }
}

/** Adds the rows of a start tag, and tells whether its element is empty. */
function addTag(state: ReaderState): boolean {
  const { source, rows } = state;
  const start = source.position++;
  const name = readName(state, 'an element');
  const row = state.addRow(DROPPED, start, start, 0, state.isInEntity ? '' : undefined);
  state.tagCount++;
  const arePlain = source.peek() === GREATER_THAN || readAttributes(state);
  const isEmpty = source.peek() === SLASH;
  if (isEmpty) source.position++;
  if (source.peek() !== GREATER_THAN) source.fail('expected ">"');
  source.position++;
  if (!state.isInEntity) rows.setStop(row, source.position);

  if (state.open === 0 && state.hasRoot)
    state.fault('SEVERAL_ROOTS', 'a document may have only one root element', start);
  state.hasRoot = true;
  if (name.attributeList) applyAttributeList(state, row, name.attributeList);
  resolveNames(state, row, name, arePlain && !name.attributeList);
  return isEmpty;
}

/** Reads any start tag. */
export function readStartTag(state: ReaderState): void {
  const { rows } = state;
  const row = rows.size;
  let isEmpty: boolean;
  try {
    isEmpty = addTag(state);
  } catch (error) {
    rows.size = row;
    throw error;
  }
  rows.open(row, state.open);
  state.open = row;
  if (isEmpty) closeElement(state, state.source.position);
}
