// The reader's outer loop. The hot loop reads all that it can; then one piece of markup is read in
// full generality. A piece changes nothing until it has been read to its end, so where the bytes
// run out the reader steps back to its start, and can resume there when more have come.
import { XPathLimitError } from '@anyxpath/core';
import { toBytes, type Source } from './encoding/detect.js';
import { AMPERSAND, EXCLAMATION_MARK, LESS_THAN, QUESTION_MARK, SLASH } from './bytes.js';
import { readCommentText } from './general/comments.js';
import { readCommonMarkup } from './hot-loop/ordinary-markup.js';
import { XmlDecoder } from './decoder.js';
import { readDoctype } from './general/doctype.js';
import { closeElement, readEndTag } from './general/end-tags.js';
import { estimateRows } from './row-estimate.js';
import { END_OF_INPUT, Malformed, type ParseOptions } from './faults.js';
import { checkEncodingLabel, readInstruction } from './general/instructions.js';
import { COMMENT } from './names.js';
import { WORD_LENGTH } from './hot-loop/name-words.js';
import { readStartTag } from './general/start-tags.js';
import { ReaderState } from './state.js';
import {
  addLiteralText,
  endsInText,
  readCdata,
  readPlainText,
  readReferenceInText,
  readTextOutsideRoot,
} from './general/text.js';

/** The largest document, in bytes of UTF-8. Offsets are 32-bit integers. */
const MAX_DOCUMENT_BYTES = 2_000_000_000;

/** Reads a piece of markup that starts with `<`. */
function readMarkup(state: ReaderState): void {
  const { source } = state;
  const start = source.position;
  const second = source.peek(1);
  if (!state.hasMarkup && !source.sees('<?xml')) checkEncodingLabel(state);
  if (second === SLASH) readEndTag(state);
  else if (second === QUESTION_MARK) readInstruction(state);
  else if (second !== EXCLAMATION_MARK) readStartTag(state);
  else if (source.accept('<!--')) state.addRow(COMMENT, ...readCommentText(state));
  else if (state.open === 0 && source.accept('<!DOCTYPE')) readDoctype(state, start);
  else if (state.open !== 0 && source.accept('<![CDATA[')) readCdata(state, start);
  else
    source.fail(
      `expected a comment or ${state.open === 0 ? 'a doctype' : 'a CDATA section'} after "<!"`,
    );
  state.hasMarkup = true;
}

/** Reads markup, or repairs it: all that was read up to the fault is then text, so nothing is read twice. */
function readMarkupOrText(state: ReaderState): void {
  const { source } = state;
  const start = source.position;
  try {
    readMarkup(state);
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    state.pending.length = 0;
    const isBare = error.offset === start + 1;
    const reason = isBare ? 'a bare < must be written as &lt;' : error.reason;
    state.fault(
      state.open === 0 ? 'OUTSIDE_ROOT' : 'BARE_LESS_THAN',
      reason,
      isBare ? start : error.offset,
    );
    source.position = Math.max(source.position, start + 1);
    if (state.open !== 0) addLiteralText(state, start);
  }
}

function readPiece(state: ReaderState): void {
  const byte = state.source.peek();
  if (byte === LESS_THAN) readMarkupOrText(state);
  else if (state.open === 0) readTextOutsideRoot(state);
  else if (byte === AMPERSAND) readReferenceInText(state);
  else readPlainText(state);
}

/** Reads one piece. False if the bytes at hand end inside it, in which case nothing has changed. */
function tryPiece(state: ReaderState): boolean {
  const { source, expanded } = state;
  const start = source.position;
  try {
    readPiece(state);
    state.flushWarnings();
    return true;
  } catch (error) {
    if (error !== END_OF_INPUT) throw error;
    if (state.isInEntity) throw state.error('MALFORMED_XML', 'markup does not end');
    source.position = start;
    state.expanded = expanded;
    state.pending.length = 0;
    return false;
  }
}

/** XML 1.0 §4.3.2: the text of an entity must balance. */
function leaveEntity(state: ReaderState): void {
  if (state.open !== state.expansions.at(-1)!.owner)
    throw state.error(
      'MALFORMED_XML',
      `the element ${state.rows.nameOf(state.open).qName} does not end`,
    );
  state.leave();
}

/** Makes room for the rows of the bytes at hand, once there is hardly any left. */
function reserveRows({ rows, document }: ReaderState): void {
  if (rows.size + 8 < rows.name.length) return;
  const expected = estimateRows(document.bytes, document.position, document.end);
  rows.reserve(rows.size + Math.max(expected, rows.size >> 2));
}

/** Reads as far as the bytes at hand allow. */
export function readAvailable(state: ReaderState): void {
  const { document } = state;
  const { bytes, position, end } = document;
  const lastLessThan =
    position + bytes.subarray(position, Math.max(end - WORD_LENGTH, 0)).lastIndexOf(LESS_THAN);
  for (;;) {
    if (!state.isInEntity && state.open !== 0 && document.position < lastLessThan) {
      reserveRows(state);
      if (bytes[document.position] === LESS_THAN || !endsInText(state))
        readCommonMarkup(state, lastLessThan);
    }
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
    const place = state.open === 0 ? 'markup' : `the element ${rows.nameOf(state.open).qName}`;
    state.fault('CUT_OFF', `the document ends inside ${place}`, last);
    state.flushWarnings();
  }
  while (state.open !== 0) closeElement(state, document.position);
  rows.close(0);
}

function checkDocumentSize(length: number): void {
  if (length <= MAX_DOCUMENT_BYTES) return;
  throw new XPathLimitError(
    'TOO_LARGE',
    `the document is over ${MAX_DOCUMENT_BYTES} bytes long; read it as a stream`,
  );
}

/** Reads a whole document. With `keepsMarkup`, the rows are fit for building another library's tree. */
export function readDocument(
  source: Source,
  options?: ParseOptions | null,
  keepsMarkup = false,
): ReaderState {
  // Where `parseXml` is given to `map`, an index stands in place of the options.
  const settings = typeof options === 'object' && options !== null ? options : {};
  if (typeof source !== 'string') checkDocumentSize(toBytes(source).length);
  const decoder = new XmlDecoder(settings.encoding);
  const bytes = decoder.decode(source, true);
  checkDocumentSize(bytes.length);
  const state = new ReaderState(bytes, true, settings, decoder, keepsMarkup);
  readAvailable(state);
  finishDocument(state);
  return state;
}
