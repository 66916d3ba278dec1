// XML 1.0 §2.8: the document type declaration, and the loop over its internal subset.
import {
  APOSTROPHE,
  GREATER_THAN,
  isSpace,
  LESS_THAN,
  PERCENT,
  QUOTE,
  RIGHT_BRACKET,
} from '../bytes.js';
import { readQualifiedName } from '../characters.js';
import { readCommentText } from './comments.js';
import { Dtd } from './dtd.js';
import { expandEntity } from './entities.js';
import { END_OF_INPUT, Malformed, shorten } from '../faults.js';
import { readInstructionParts } from './instructions.js';
import { readExternalId, readMarkupDeclaration } from './markup-declarations.js';
import { DOCTYPE } from '../names.js';
import { acceptEntityReference } from './references.js';
import type { ReaderState } from '../state.js';
import { normalizeLineEnds } from '../unescape.js';

/** Reads what stands between the declaration's name and its internal subset or its end. */
function readHeader(state: ReaderState): void {
  const { source, dtd } = state;
  source.expectSpace();
  dtd.name = readQualifiedName(state, 'the document type').text;
  if (source.skipSpace() && !source.sees('[') && !source.sees('>'))
    Object.assign(dtd, readExternalId(state, false));
  source.skipSpace();
  if (source.peek() !== GREATER_THAN && !source.sees('[')) source.fail('expected "[" or ">"');
}

/** Runs `read`. Where that finds the grammar broken, it passes on from `start` to a byte that ends the markup. */
function readOrSkip(
  state: ReaderState,
  start: number,
  isEnd: (byte: number) => boolean,
  read: () => void,
): boolean {
  const { source } = state;
  try {
    read();
    return true;
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    state.fault('MALFORMED_DTD', `in the DTD, ${error.reason}`, error.offset);
    // All that was read before the fault was sound, so no quote is open there.
    source.position = Math.max(start, Math.min(error.offset, source.position));
    for (let byte = source.peek(); !isEnd(byte); byte = source.peek()) {
      source.position++;
      if (byte === QUOTE || byte === APOSTROPHE) source.skipPast(String.fromCharCode(byte));
    }
    return false;
  }
}

function readParameterReference(state: ReaderState): void {
  const { source } = state;
  const start = source.position;
  const reference =
    acceptEntityReference(source) ??
    source.fail('expected the name of a parameter entity', start + 1);
  const entity = state.dtd.entities.get(reference);
  if (!entity && state.isStandalone)
    source.fail(`the entity ${shorten(reference)} is not declared`);
  if (entity?.text !== undefined) expandEntity(state, entity, start);
  else if (state.options.strict && !state.isStandalone) state.dtd.isSkipping = true;
}

function readSubsetItem(state: ReaderState): void {
  const { source } = state;
  if (source.peek() === PERCENT) readParameterReference(state);
  else if (source.accept('<!--')) readCommentText(state);
  else if (source.sees('<?')) readInstructionParts(state);
  else readMarkupDeclaration(state);
}

function readInternalSubset(state: ReaderState): void {
  const endsItem = (byte: number): boolean =>
    byte === GREATER_THAN || byte === LESS_THAN || byte === RIGHT_BRACKET;
  for (;;) {
    const { source } = state;
    while (isSpace(source.peekOrEnd())) source.position++;
    if (state.isInEntity && source.position === source.end) {
      state.leave();
      continue;
    }
    if (!state.isInEntity && source.peek() === RIGHT_BRACKET) return;
    try {
      const isSound = readOrSkip(state, source.position + 1, endsItem, () => readSubsetItem(state));
      if (!isSound) source.accept('>');
    } catch (error) {
      if (error !== END_OF_INPUT || !state.isInEntity) throw error;
      state.fault('MALFORMED_DTD', 'in the DTD, a declaration does not end');
      source.position = source.end;
    }
  }
}

/** Reads a document type declaration, after its opening. */
export function readDoctype(state: ReaderState, start: number): void {
  const { source, dtd: earlier } = state;
  if (state.hasRoot || earlier.name)
    state.fault('SEVERAL_ROOTS', 'a doctype must stand once, before the root element', start);
  const dtd = (state.dtd = new Dtd());
  const { weightOfDtd } = state.names;
  state.isInDoctype = true;
  try {
    readOrSkip(
      state,
      source.position,
      (byte) => byte === GREATER_THAN || source.sees('['),
      () => readHeader(state),
    );
    if (source.accept('[')) {
      const subsetStart = source.position;
      readInternalSubset(state);
      if (state.keepsMarkup) dtd.internalSubset = normalizeLineEnds(source.textFrom(subsetStart));
      source.position++;
      source.skipSpace();
    }
    source.expect('>');
  } catch (error) {
    state.dtd = earlier;
    state.names.weightOfDtd = weightOfDtd;
    throw error;
  } finally {
    state.isInDoctype = false;
  }
  state.names.weightOfDtd -= weightOfDtd;
  for (const element of earlier.attributeLists.keys()) element.attributeList = undefined;
  for (const [element, list] of dtd.attributeLists) element.attributeList = list;
  if (state.keepsMarkup && dtd.name && !state.hasRoot && !earlier.name) {
    state.doctype = dtd;
    state.addRow(DOCTYPE, start, source.position, 0);
  }
}
