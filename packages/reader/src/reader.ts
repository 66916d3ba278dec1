// The reader's outer loop. The kernel reads all that it can; then one piece of markup is read in full
// generality. Where there is no kernel, the general reader reads all.
import { XPathLimitError } from '@anyxpath/core';
import { XmlDecoder } from './decoder.js';
import { toBytes, type Source } from './encoding/detect.js';
import type { ParseOptions } from './faults.js';
import { finishDocument, leaveEntity, readPieces, tryPiece } from './general/pieces.js';
import { loadKernel } from './kernel/instance.js';
import { KernelReader } from './kernel/kernel-reader.js';
import { ReaderState } from './state.js';

/** The largest document, in bytes of UTF-8. Offsets are 32-bit integers. */
const MAX_DOCUMENT_BYTES = 2_000_000_000;

/** Reads as far as the bytes at hand allow. */
export function readAvailable(state: ReaderState): void {
  const kernel = loadKernel();
  if (!kernel) return readPieces(state);
  const kernelReader = new KernelReader(kernel, state);
  for (;;) {
    kernelReader.read();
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
