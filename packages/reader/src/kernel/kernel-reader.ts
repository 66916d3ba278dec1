// Runs the kernel on a document: copies a window of bytes in, and the finished rows out. Between two runs
// the kernel holds nothing that cannot be made again, so any other document may use it meanwhile.
import { EXCLAMATION_MARK, LEFT_BRACKET, LESS_THAN } from '../bytes.js';
import { endsInText } from '../general/text.js';
import type { ReaderState } from '../state.js';
import { DocumentHost } from './document-host.js';
import type { Kernel } from './instance.js';
import { takeRows } from './take-rows.js';
import { findTextCut } from './text-cut.js';

/** The serial number of the host that the kernel last ran for. */
let lastSerial = 0;

/** Reads the bytes that a document has at hand. They must stay as they are for as long as it is used. */
export class KernelReader {
  readonly #kernel: Kernel;
  readonly #state: ReaderState;
  // The range of the document that is in the window.
  #windowStart = 0;
  #windowStop = 0;

  constructor(kernel: Kernel, state: ReaderState) {
    this.#kernel = kernel;
    this.#state = state;
  }

  /** Reads from the document's position for as long as the markup is ordinary. */
  read(): void {
    if (!this.#isWorthTrying()) return;
    do {
      const host = this.#takeKernel();
      if (this.#isWindowSpent()) this.#fillWindow();
      this.#run(host);
    } while (this.#isWindowSpent());
  }

  #isWorthTrying(): boolean {
    const state = this.#state;
    const { bytes, position, end } = state.document;
    if (state.open === 0 || state.isInEntity || position >= end) return false;
    // To try a text again after each of its references would take quadratic time.
    return bytes[position] === LESS_THAN || !endsInText(state) || this.#isWindowSpent();
  }

  /** Whether the next piece belongs to the text in the last row. */
  #continuesText(): boolean {
    const state = this.#state;
    if (!endsInText(state)) return false;
    const { bytes, position } = state.document;
    const isCdata =
      bytes[position + 1] === EXCLAMATION_MARK && bytes[position + 2] === LEFT_BRACKET;
    return bytes[position] !== LESS_THAN || (isCdata && !state.keepsMarkup);
  }

  /** Starts afresh if another document has used the kernel, or its names are of no more use. */
  #takeKernel(): DocumentHost {
    const { exports } = this.#kernel;
    const known = this.#state.kernelHost;
    if (known?.serial === lastSerial && known.isCurrent && !exports.isTableFull()) return known;
    const host = new DocumentHost(this.#state, this.#kernel);
    exports.forgetNames();
    lastSerial = host.serial;
    this.#windowStop = 0;
    return (this.#state.kernelHost = host);
  }

  /** Whether the window has to move on. A piece that starts in its second half may have been cut by its edge. */
  #isWindowSpent(): boolean {
    const { position, end } = this.#state.document;
    return this.#windowStop < Math.min(position + (this.#kernel.windowLength >> 1), end);
  }

  #fillWindow(): void {
    const { window, windowLength } = this.#kernel;
    const { bytes, position, end, isWhole } = this.#state.document;
    const stop = Math.min(position + windowLength, end);
    this.#windowStart = position;
    this.#windowStop = stop;
    window.set(bytes.subarray(position, stop));
    window[stop - position] = 0;
    const cut = isWhole && stop === end ? -1 : findTextCut(bytes, position, stop);
    if (cut < 0) return;
    // A `<` that starts nothing ends a text that runs on, and is of no use to any other piece.
    window[cut - position] = LESS_THAN;
    window[cut - position + 1] = 0;
  }

  #run(host: DocumentHost): void {
    const kernel = this.#kernel;
    const { document, rows, scopes, keepsMarkup } = this.#state;
    const { position } = document;
    const joined = this.#continuesText() ? 1 : 0;
    kernel.host = host;
    try {
      document.position = kernel.exports.run(
        this.#windowStart,
        position,
        rows.size - joined,
        scopes.scope,
        keepsMarkup,
      );
    } finally {
      kernel.host = undefined;
    }
    if (document.position > position) takeRows(kernel, this.#state, joined);
  }
}
