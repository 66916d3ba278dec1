// The lines of a document's source. A blank is a space or a tab.
import { CARRIAGE_RETURN, isSpace, LINE_FEED } from '@anyxpath/reader/bytes';
import type { Rows } from '@anyxpath/reader/rows';

/** Whether a byte ends a line. */
export const isLineEnd = (byte: number): boolean => byte === LINE_FEED || byte === CARRIAGE_RETURN;

const isBlank = (byte: number): boolean => isSpace(byte) && !isLineEnd(byte);

/** The start of the blanks that end at an offset. */
export function skipBlanksBack(bytes: Uint8Array, offset: number): number {
  let at = offset;
  while (isBlank(bytes[at - 1])) at--;
  return at;
}

/** The end of the blanks that start at an offset. */
export function skipBlanks(bytes: Uint8Array, offset: number): number {
  let at = offset;
  while (isBlank(bytes[at])) at++;
  return at;
}

/** The start of the line, if only blanks precede an offset on it. */
export function lineStartBefore(bytes: Uint8Array, offset: number): number | undefined {
  const at = skipBlanksBack(bytes, offset);
  return at === 0 || isLineEnd(bytes[at - 1]) ? at : undefined;
}

/** The start of the next line, if only blanks follow an offset on its own. */
export function lineStartAfter(bytes: Uint8Array, offset: number): number | undefined {
  const at = skipBlanks(bytes, offset);
  if (!isLineEnd(bytes[at])) return undefined;
  return at + (bytes[at] === CARRIAGE_RETURN && bytes[at + 1] === LINE_FEED ? 2 : 1);
}

/** The blanks before an offset, if nothing else precedes it on its line. */
export function indentAt({ source }: Rows, offset: number): string | undefined {
  const start = lineStartBefore(source.bytes, offset);
  return start === undefined ? undefined : source.decode(start, offset, true);
}

/** The blanks before a node, if it starts its line. */
export function indentOf(rows: Rows, row: number): string | undefined {
  return indentAt(rows, rows.markupStart(row));
}

/** The line end that stands just before the start of a line. */
export function lineEndBefore(bytes: Uint8Array, lineStart: number): string | undefined {
  if (bytes[lineStart - 1] === CARRIAGE_RETURN) return '\r';
  if (bytes[lineStart - 1] !== LINE_FEED) return undefined;
  return bytes[lineStart - 2] === CARRIAGE_RETURN ? '\r\n' : '\n';
}

/** The first line end of a document, or nothing if it is all on one line. */
export function firstLineEnd(bytes: Uint8Array): string | undefined {
  const lineFeed = bytes.indexOf(LINE_FEED);
  if (lineFeed >= 0) return lineEndBefore(bytes, lineFeed + 1);
  return bytes.includes(CARRIAGE_RETURN) ? '\r' : undefined;
}
