// A patch must hold the file's own bytes, in any encoding. So each byte is one character here.
import { PIECE_LENGTH } from '@anyxpath/documents/layout';
import { encodeName } from '../input/file-names.js';
import { colour, type Colour } from '../output/terminal.js';
import { changedLines, type Ranges } from './changed-lines.js';

const CONTEXT_LINES = 3;
const LINE_FEED = 0x0a;

const COLOURS: Record<string, Colour | undefined> = { '-': 'red', '+': 'green', '@': 'cyan' };

/** The lines of a file, each with its line feed. */
function linesOf({ buffer, byteOffset, length }: Uint8Array): string[] {
  const bytes = Buffer.from(buffer, byteOffset, length);
  const lines: string[] = [];
  for (let start = 0, end; start < length; start = end) {
    end = bytes.indexOf(LINE_FEED, start) + 1 || length;
    lines.push(bytes.toString('latin1', start, end));
  }
  return lines;
}

/** A path as git writes it: quoted as in C if it has odd bytes, and ended by a tab if it has a space. */
function quotedPath(path: string): string {
  const bytes = Buffer.from(encodeName(path)).toString('latin1');
  const escaped = bytes
    .replace(/["\\]/g, '\\$&')
    .replace(/[^ -~]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`);
  return (escaped === bytes ? bytes : `"${escaped}"`) + (bytes.includes(' ') ? '\t' : '');
}

/** Changes whose contexts would touch share a hunk. */
function hunksOf(changes: readonly Ranges[]): Ranges[][] {
  const hunks: Ranges[][] = [];
  for (const [i, change] of changes.entries()) {
    if (i === 0 || change.oldStart - changes[i - 1].oldEnd > 2 * CONTEXT_LINES) hunks.push([]);
    hunks.at(-1)!.push(change);
  }
  return hunks;
}

function* marked(
  mark: string,
  lines: readonly string[],
  start: number,
  end: number,
): Generator<string> {
  for (const line of lines.slice(start, end))
    yield line.endsWith('\n') ? mark + line : `${mark}${line}\n\\ No newline at end of file\n`;
}

function* linesOfPatch(path: string, before: string[], after: string[]): Generator<string> {
  yield `--- ${quotedPath(`a/${path}`)}\n`;
  yield `+++ ${quotedPath(`b/${path}`)}\n`;
  for (const hunk of hunksOf(changedLines(before, after))) {
    const [first, last] = [hunk[0], hunk.at(-1)!];
    const leading = Math.min(CONTEXT_LINES, first.oldStart);
    const trailing = Math.min(CONTEXT_LINES, before.length - last.oldEnd);
    const range = (start: number, end: number): string =>
      `${start - leading + 1},${end - start + leading + trailing}`;
    yield `@@ -${range(first.oldStart, last.oldEnd)} +${range(first.newStart, last.newEnd)} @@\n`;
    let done = first.oldStart - leading;
    for (const { oldStart, oldEnd, newStart, newEnd } of hunk) {
      yield* marked(' ', before, done, oldStart);
      yield* marked('-', before, oldStart, oldEnd);
      yield* marked('+', after, newStart, newEnd);
      done = oldEnd;
    }
    yield* marked(' ', before, done, done + trailing);
  }
}

/** The patch from one content of a file to another, in pieces. Neither content is empty. */
export function* unifiedDiff(
  path: string,
  before: Uint8Array,
  after: Uint8Array,
  isColoured: boolean,
): Generator<Uint8Array> {
  let piece = '';
  for (const line of linesOfPatch(path, linesOf(before), linesOf(after))) {
    const name = isColoured ? COLOURS[line[0]] : undefined;
    piece += name ? `${colour(line.slice(0, -1), name)}\n` : line;
    if (piece.length < PIECE_LENGTH) continue;
    yield Buffer.from(piece, 'latin1');
    piece = '';
  }
  yield Buffer.from(piece, 'latin1');
}
