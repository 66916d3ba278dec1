// Copies the rows of a run out of the kernel's memory.
import { addText } from '../general/text.js';
import { estimateRows } from '../row-estimate.js';
import type { Rows } from '../rows.js';
import type { ReaderState } from '../state.js';
import type { Kernel } from './instance.js';

/** Up to this many rows, a loop copies faster than five calls into the runtime. */
const FEW_ROWS = 32;

function appendColumns(rows: Rows, kernel: Kernel, first: number, past: number): void {
  const { size } = rows;
  rows.end.set(kernel.end.subarray(first, past), size);
  rows.start.set(kernel.start.subarray(first, past), size);
  rows.name.set(kernel.name.subarray(first, past), size);
  rows.length.set(kernel.length.subarray(first, past), size);
  rows.flags.set(kernel.flags.subarray(first, past), size);
}

function appendOneByOne(rows: Rows, kernel: Kernel, first: number, past: number): void {
  for (let from = first, to = rows.size; from < past; from++, to++) {
    rows.end[to] = kernel.end[from];
    rows.start[to] = kernel.start[from];
    rows.name[to] = kernel.name[from];
    rows.length[to] = kernel.length[from];
    rows.flags[to] = kernel.flags[from];
  }
}

/** Adds the rows of the last run to a document. `joined` is 1 if the first goes on with the document's last text, else 0. */
export function takeRows(kernel: Kernel, state: ReaderState, joined: number): void {
  const { exports } = kernel;
  const { document, rows } = state;
  const firstRow = rows.size - joined;
  const count = exports.countRows();
  if (joined) addText(state, kernel.start[0], kernel.start[0] + kernel.length[0], kernel.flags[0]);

  const size = firstRow + count;
  if (size > rows.name.length) {
    const expected = estimateRows(document.bytes, document.position, document.end);
    rows.reserve(size + Math.max(expected, size >> 2));
  }
  if (count <= FEW_ROWS) appendOneByOne(rows, kernel, joined, count);
  else appendColumns(rows, kernel, joined, count);
  rows.size = size;

  for (let level = 0, depth = exports.countOpen(); level < depth; level++) {
    const element = firstRow + exports.openRowAt(level);
    rows.open(element, state.open);
    state.open = element;
  }
  // A text can go on only if nothing stands between it and the position.
  if (rows.stopOf(size - 1) !== document.position) state.sizeAtEndTag = size;
}
