// Character data. Neighbouring pieces (plain text, references, CDATA sections, the text of entities)
// make one row.
import {
  AMPERSAND,
  CARRIAGE_RETURN,
  isSpace,
  LESS_THAN,
  LINE_FEED,
  PLAIN_IN_TEXT,
  RIGHT_BRACKET,
} from '../bytes.js';
import { checkCharacters, readCharacter } from '../characters.js';
import { END_OF_INPUT } from '../faults.js';
import { CDATA, TEXT } from '../names.js';
import { checkLeadingText } from './leading-text.js';
import { acceptStandardReference, readOtherReference } from './references.js';
import { ESCAPED, NOT_ASCII, STORED } from '../rows.js';
import type { ReaderState } from '../state.js';
import { decodeReferences, normalizeLineEnds, unescapeText } from '../unescape.js';

/** Nearly always, what a byte of text means is settled by this many after it. */
const LOOKAHEAD = 12;

/** Whether the last row is a text that the next piece would continue. */
export function endsInText({ rows, sizeAtEndTag }: ReaderState): boolean {
  return rows.name[rows.size - 1] === TEXT && rows.size > sizeAtEndTag;
}

/** Adds a piece of text for a range of the current source. `value` is needed if the range does not give it. */
export function addText(
  state: ReaderState,
  start: number,
  stop: number,
  flags: number,
  value?: string,
): void {
  if (endsInText(state)) continueText(state, start, stop, flags, value);
  else if (value !== '') state.addRow(TEXT, start, stop, flags, value);
}

function continueText(
  state: ReaderState,
  start: number,
  stop: number,
  flags: number,
  value: string | undefined,
): void {
  const { rows, source } = state;
  const last = rows.size - 1;
  const isStored = (rows.flags[last] & STORED) !== 0;
  // A repair may have dropped markup between the two pieces.
  if (value !== undefined || isStored || rows.stopOf(last) !== start) {
    if (!isStored) rows.store(last, rows.valueOf(last));
    const text = value ?? source.text.decode(start, stop, (flags & NOT_ASCII) === 0);
    rows.stored.extendLast(
      last,
      value === undefined && flags & ESCAPED ? unescapeText(text) : text,
    );
  }
  rows.setStop(last, state.isInEntity ? state.referenceStop : stop);
  rows.flags[last] |= flags;
}

/** Adds what the current source holds from an offset up to its position, as text that holds no markup. */
export function addLiteralText(state: ReaderState, start: number): void {
  const { source } = state;
  addText(state, start, source.position, 0, normalizeLineEnds(source.textFrom(start)));
}

/** Reads text up to the next markup, or to a reference that is not standard. Gives its flags. */
function readRun(state: ReaderState): number {
  const { source } = state;
  const { bytes, end, position: start } = source;
  let flags = 0;
  for (;;) {
    const at = source.skipAll(PLAIN_IN_TEXT);
    if (at === end || bytes[at] === LESS_THAN) return flags;
    // What has been read so far need not be read again when the next chunk comes.
    if (at + LOOKAHEAD > end && at > start && !source.isWhole) return flags;
    const byte = bytes[at];
    if (byte === AMPERSAND) {
      if (!acceptStandardReference(source)) return flags;
      flags |= ESCAPED;
      continue;
    }
    if (byte === RIGHT_BRACKET && source.sees(']]>'))
      state.fault('MISPLACED_DELIMITER', ']]> must be written as ]]&gt;');
    // A line feed that belongs to a carriage return must be in the same piece.
    const isCrLf = byte === CARRIAGE_RETURN && source.peekOrEnd(1) === LINE_FEED;
    flags |= readCharacter(state);
    if (isCrLf) source.position++;
  }
}

/** Reads a run of text, or one reference that is not standard. */
export function readText(state: ReaderState): void {
  const { source } = state;
  const start = source.position;
  const flags = readRun(state);
  if (source.position > start) {
    const value = state.isInEntity ? decodeReferences(source.textFrom(start)) : undefined;
    addText(state, start, source.position, flags, value);
  } else {
    const value = readOtherReference(state);
    if (value !== undefined) addText(state, start, source.position, ESCAPED, value);
  }
}

/** Reads a CDATA section, after its opening. */
export function readCdata(state: ReaderState, markupStart: number): void {
  const { source } = state;
  const start = source.position;
  const closer = source.indexOf(']]>');
  const isCutOff = closer < 0;
  if (isCutOff && (!source.isWhole || state.isInEntity)) throw END_OF_INPUT;
  const stop = isCutOff ? source.end : closer;
  source.position = isCutOff ? stop : stop + ']]>'.length;
  const flags = checkCharacters(state, start, stop);
  if (state.keepsMarkup) {
    state.addRow(CDATA, start, stop, flags);
  } else if (state.isInEntity || isCutOff || start === stop) {
    const text = source.text.decode(start, stop);
    const value = state.isInEntity ? text : normalizeLineEnds(text);
    addText(state, markupStart, source.position, 0, value);
  } else {
    addText(state, markupStart, source.position, flags | ESCAPED);
  }
}

/** Reads text before or after the root element, up to the next markup. */
export function readTextOutsideRoot(state: ReaderState): void {
  const { source } = state;
  const { bytes, end, position: start } = source;
  while (source.position < end && isSpace(bytes[source.position])) source.position++;
  if (source.position === end || source.peek() === LESS_THAN) {
    if (state.keepsMarkup && state.hasMarkup) addText(state, start, source.position, ESCAPED);
    return;
  }
  if (!state.hasMarkup) checkLeadingText(state);
  state.fault('OUTSIDE_ROOT', 'text stands outside the root element');
  while (source.peekOrEnd() >= 0 && source.peek() !== LESS_THAN) source.position++;
}
