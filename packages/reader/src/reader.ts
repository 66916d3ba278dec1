// The reader's outer loop. The hot loop reads all that it can; then one piece of markup is read in
// full generality.
import { XPathLimitError } from '@anyxpath/core';
import { toBytes, type Source } from './encoding/detect.js';
import { LESS_THAN } from './bytes.js';
import { readCommonMarkup } from './hot-loop/ordinary-markup.js';
import { XmlDecoder } from './decoder.js';
import { estimateRows } from './row-estimate.js';
import type { ParseOptions } from './faults.js';
import { WORD_LENGTH } from './hot-loop/name-words.js';
import { finishDocument, leaveEntity, tryPiece } from './general/pieces.js';
import { ReaderState } from './state.js';
import { endsInText } from './general/text.js';

/** The largest document, in bytes of UTF-8. Offsets are 32-bit integers. */
const MAX_DOCUMENT_BYTES = 2_000_000_000;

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
