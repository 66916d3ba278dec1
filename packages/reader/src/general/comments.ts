import { checkCharacters } from '../characters.js';
import type { ReaderState } from '../state.js';

/** Reads a comment after its opening, and gives the range and the flags of its text. */
export function readCommentText(state: ReaderState): [start: number, stop: number, flags: number] {
  const { source } = state;
  const start = source.position;
  const hyphens = source.indexOf('--');
  const stop = source.skipPast('-->');
  if (hyphens < stop) state.fault('MISPLACED_DELIMITER', 'a comment may not hold --', hyphens);
  return [start, stop, checkCharacters(state, start, stop)];
}
