// The general reader reads one piece at a time: a tag, a text, a reference, a comment. A piece leaves
// nothing behind until it has been read to its end, so where the bytes run out the reader steps back to its
// start, and can resume there when more have come.
import { EXCLAMATION_MARK, IN_NAME, LESS_THAN, QUESTION_MARK, SLASH } from '../bytes.js';
import { END_OF_INPUT, Malformed, shorten } from '../faults.js';
import { COMMENT } from '../names.js';
import type { ReaderState } from '../state.js';
import { readCommentText } from './comments.js';
import { readDoctype } from './doctype.js';
import { closeElement, readEndTag } from './end-tags.js';
import { checkStart, readInstruction } from './instructions.js';
import { readStartTag } from './start-tags.js';
import { addLiteralText, readCdata, readText, readTextOutsideRoot } from './text.js';

const BARE_LESS_THAN = 'a bare < must be written as &lt;';

/** Reads what starts with `<!`: a comment, a CDATA section or the doctype. */
function readCommentOrSection(state: ReaderState): void {
  const { source } = state;
  const start = source.position;
  if (source.accept('<!--')) state.addRow(COMMENT, ...readCommentText(state));
  else if (state.open === 0 && source.accept('<!DOCTYPE')) readDoctype(state, start);
  else if (state.open !== 0 && source.accept('<![CDATA[')) readCdata(state, start);
  else if (state.open === 0 && source.sees('<!doctype'))
    source.fail('XML, unlike HTML, needs DOCTYPE in capitals');
  else
    source.fail(
      `expected a comment or ${state.open === 0 ? 'a doctype' : 'a CDATA section'} after "<!"`,
    );
}

/** Reads a piece of markup. False if the `<` at the position starts none. */
function readMarkup(state: ReaderState): boolean {
  const { source } = state;
  const second = source.peek(1);
  if (!state.hasMarkup) checkStart(state);
  if (IN_NAME[second] === 1) readStartTag(state);
  else if (second === SLASH) readEndTag(state);
  else if (second === QUESTION_MARK) readInstruction(state);
  else if (second === EXCLAMATION_MARK) readCommentOrSection(state);
  else return false;
  return (state.hasMarkup = true);
}

/** Repairs the markup at `start`: all that was read up to the fault is text, so nothing is read twice. */
function readAsText(state: ReaderState, start: number, reason: string, offset: number): void {
  const { source } = state;
  state.pending?.clear();
  state.fault(state.open === 0 ? 'OUTSIDE_ROOT' : 'BARE_LESS_THAN', reason, offset);
  source.position = Math.max(source.position, start + 1);
  if (state.open !== 0) addLiteralText(state, start);
}

function readMarkupOrText(state: ReaderState): void {
  const start = state.source.position;
  try {
    if (readMarkup(state)) return;
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    if (error.offset !== start + 1) return readAsText(state, start, error.reason, error.offset);
  }
  readAsText(state, start, BARE_LESS_THAN, start);
}

function readPiece(state: ReaderState): void {
  const byte = state.source.peek();
  if (byte === LESS_THAN) readMarkupOrText(state);
  else if (state.open === 0) readTextOutsideRoot(state);
  else readText(state);
}

/** Reads one piece. False if the bytes at hand end inside it, in which case nothing has changed. */
export function tryPiece(state: ReaderState): boolean {
  const { source, addedCharacters } = state;
  const start = source.position;
  try {
    readPiece(state);
    state.flushWarnings();
    return true;
  } catch (error) {
    if (error !== END_OF_INPUT) throw error;
    if (state.isInEntity) throw state.error('MALFORMED_XML', 'markup does not end');
    source.position = start;
    state.addedCharacters = addedCharacters;
    state.pending?.clear();
    return false;
  }
}

/** XML 1.0 §4.3.2: the text of an entity must balance. */
export function leaveEntity(state: ReaderState): void {
  if (state.open !== state.expansions.at(-1)!.owner)
    throw state.error(
      'MALFORMED_XML',
      `the element ${shorten(state.rows.nameOf(state.open).qName)} does not end`,
    );
  state.leave();
}

/** Reads as far as the bytes at hand allow. */
export function readPieces(state: ReaderState): void {
  for (;;) {
    const { source } = state;
    if (source.position < source.end) {
      if (!tryPiece(state)) return;
    } else if (state.isInEntity) leaveEntity(state);
    else return;
  }
}

/** Ends a document whose last bytes have been read. */
export function finishDocument(state: ReaderState): void {
  const { document, rows } = state;
  const last = Math.max(document.end - 1, 0);
  const isInMarkup = document.position < document.end;
  if (!state.hasRoot)
    throw state.error(
      'MALFORMED_XML',
      isInMarkup ? 'the document ends before its root element' : 'the document has no root element',
      last,
    );
  if (isInMarkup || state.open !== 0) {
    const place =
      state.open === 0 ? 'markup' : `the element ${shorten(rows.nameOf(state.open).qName)}`;
    state.fault('CUT_OFF', `the document ends inside ${place}`, last);
    state.flushWarnings();
  }
  while (state.open !== 0) closeElement(state, document.position);
  rows.close(0);
}
