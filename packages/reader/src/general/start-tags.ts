import { readAttributeValue, type AttributeValue } from './attribute-values.js';
import { GREATER_THAN, SLASH } from '../bytes.js';
import { readName } from '../characters.js';
import { applyAttributeList } from './dtd.js';
import { closeElement } from './end-tags.js';
import { UNKNOWN, type WrittenName } from '../names.js';
import { resolveNames } from '../namespaces.js';
import type { ReaderState } from '../state.js';

/** Reads any start tag. Nothing is added until all of it has been read. */
export function readStartTag(state: ReaderState): void {
  const { source, names } = state;
  const start = source.position++;
  const element = readName(state, 'an element');
  const attributes: [WrittenName, AttributeValue][] = [];
  const tag = ++state.tagCount;
  for (;;) {
    const hasSpace = source.skipSpace();
    if (source.peek() === GREATER_THAN || source.peek() === SLASH) break;
    if (!hasSpace) source.fail('expected white space, ">" or "/>"');
    const nameStart = source.position;
    const name = readName(state, 'an attribute');
    source.skipSpace();
    source.expect('=');
    source.skipSpace();
    const value = readAttributeValue(state);
    if (name.lastTag === tag)
      state.fault('REPEATED_ATTRIBUTE', `duplicate attribute ${name.text}`, nameStart);
    else attributes.push([name, value]);
    name.lastTag = tag;
  }
  const isEmpty = source.accept('/');
  source.expect('>');

  if (state.open === 0 && state.hasRoot)
    state.fault('SEVERAL_ROOTS', 'a document may have only one root element', start);
  state.hasRoot = true;
  const row = state.addRow(UNKNOWN, start, source.position, 0, state.isInEntity ? '' : undefined);
  state.rows.open(row, state.open);
  state.open = row;
  for (const [name, value] of attributes)
    state.addRow(names.attributeId(name), value.start, value.stop, value.flags, value.text);
  finishStartTag(state, element, isEmpty);
}

/** Completes the open element, whose attributes are the last rows: applies the DTD, and resolves its names. */
export function finishStartTag(state: ReaderState, element: WrittenName, isEmpty: boolean): void {
  state.isInStartTag = true;
  if (element.attributeList) applyAttributeList(state, element.attributeList);
  resolveNames(state, element);
  state.isInStartTag = false;
  if (isEmpty) closeElement(state, state.source.position);
  state.flushWarnings();
}
