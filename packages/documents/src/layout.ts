/** Output is handed on in pieces of about this length. */
export const PIECE_LENGTH = 1 << 16;

/** Deeper levels are indented no further, so that the output stays linear in the input. */
const MAX_INDENTED_DEPTH = 100;

/** The start of a line at a depth. */
export function newLine(depth: number): string {
  return `\n${'  '.repeat(Math.min(depth, MAX_INDENTED_DEPTH))}`;
}
