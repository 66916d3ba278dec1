// Runs the kernel on a document: copies a window of bytes in, and the finished rows out. Between two runs
// the kernel holds nothing that cannot be made again, so any other document may use it meanwhile.
import { EXCLAMATION_MARK, LESS_THAN } from '../bytes.js';
import { endsInText } from '../general/text.js';
import { estimateRows } from '../row-estimate.js';
import type { ReaderState } from '../state.js';
import { DocumentHost } from './document-host.js';
import type { Kernel } from './instance.js';

/** Up to this many rows, a loop copies faster than five calls into the runtime. */
const FEW_ROWS = 32;

const hosts = new WeakMap<ReaderState, DocumentHost>();

/** The serial number of the host that the kernel last ran for. */
let lastSerial = 0;

/** Reads the bytes that a document has at hand. They must stay as they are for as long as it is used. */
export class KernelReader {
  readonly #kernel: Kernel;
  readonly #state: ReaderState;
  #host: DocumentHost | undefined;
  // The range of the document that is in the window.
  #windowStart = 0;
  #windowStop = 0;

  constructor(kernel: Kernel, state: ReaderState) {
    this.#kernel = kernel;
    this.#state = state;
    this.#host = hosts.get(state);
  }

  /** Reads from the document's position for as long as the markup is ordinary. */
  read(): void {
    if (!this.#canStart()) return;
    do {
      const host = this.#takeKernel();
      if (this.#isWindowSpent()) this.#fillWindow();
      this.#run(host);
    } while (this.#isWindowSpent() && this.#canStart());
  }

  /** The kernel reads only inside the root element, and cannot go on with a text that has a row already. */
  #canStart(): boolean {
    const state = this.#state;
    const { bytes, position, end } = state.document;
    if (state.open === 0 || state.isInEntity || position >= end) return false;
    const isTag = bytes[position] === LESS_THAN && bytes[position + 1] !== EXCLAMATION_MARK;
    return isTag || !endsInText(state);
  }

  /** Starts afresh if another document has used the kernel, or its names are of no more use. */
  #takeKernel(): DocumentHost {
    const { exports, memory } = this.#kernel;
    const known = this.#host;
    if (known?.serial === lastSerial && known.isCurrent && !exports.isTableFull()) return known;
    const host = new DocumentHost(this.#state, memory);
    hosts.set(this.#state, host);
    exports.forgetNames();
    lastSerial = host.serial;
    this.#windowStop = 0;
    return (this.#host = host);
  }

  /** Whether the window has to move on. A piece that starts in its second half may have been cut by its edge. */
  #isWindowSpent(): boolean {
    const { position, end } = this.#state.document;
    return this.#windowStop < Math.min(position + (this.#kernel.windowLength >> 1), end);
  }

  #fillWindow(): void {
    const { window, windowLength } = this.#kernel;
    const { bytes, position, end } = this.#state.document;
    this.#windowStart = position;
    this.#windowStop = Math.min(position + windowLength, end);
    window.set(bytes.subarray(position, this.#windowStop));
    window[this.#windowStop - position] = 0;
  }

  #run(host: DocumentHost): void {
    const kernel = this.#kernel;
    const state = this.#state;
    const { document, rows, scopes, keepsMarkup } = state;
    const { position } = document;
    kernel.host = host;
    try {
      document.position = kernel.exports.run(
        this.#windowStart,
        position,
        rows.size,
        scopes.scope,
        keepsMarkup,
      );
    } finally {
      kernel.host = undefined;
    }
    if (document.position > position) this.#takeRows();
  }

  #takeRows(): void {
    const { exports } = this.#kernel;
    const state = this.#state;
    const { document, rows } = state;
    const first = rows.size;
    const count = exports.countRows();
    if (first + count > rows.name.length) {
      const expected = estimateRows(document.bytes, document.position, document.end);
      rows.reserve(first + count + Math.max(expected, first >> 2));
    }
    if (count <= FEW_ROWS) this.#copyFewRows(first, count);
    else this.#copyColumns(first, count);
    rows.size += count;

    for (let level = 0, depth = exports.countOpen(); level < depth; level++) {
      const element = first + exports.openRowAt(level);
      rows.open(element, state.open);
      state.open = element;
    }
    // A text can go on only if nothing stands between it and the position.
    if (rows.stopOf(rows.size - 1) !== document.position) state.sizeAtEndTag = rows.size;
  }

  #copyColumns(first: number, count: number): void {
    const { end, start, name, length, flags } = this.#kernel;
    const { rows } = this.#state;
    rows.end.set(end.subarray(0, count), first);
    rows.start.set(start.subarray(0, count), first);
    rows.name.set(name.subarray(0, count), first);
    rows.length.set(length.subarray(0, count), first);
    rows.flags.set(flags.subarray(0, count), first);
  }

  #copyFewRows(first: number, count: number): void {
    const { end, start, name, length, flags } = this.#kernel;
    const { rows } = this.#state;
    for (let i = 0; i < count; i++) {
      rows.end[first + i] = end[i];
      rows.start[first + i] = start[i];
      rows.name[first + i] = name[i];
      rows.length[first + i] = length[i];
      rows.flags[first + i] = flags[i];
    }
  }
}
