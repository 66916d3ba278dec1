// Character data. Neighbouring pieces (plain text, references, CDATA sections, the text of entities)
// make one row.
import { ByteSource } from '../byte-source.js';
import { AMPERSAND, CARRIAGE_RETURN, isSpace, LESS_THAN, PLAIN_IN_TEXT } from '../bytes.js';
import { checkCharacters, readCharacter } from '../characters.js';
import { CDATA, TEXT } from '../names.js';
import { readReference } from './references.js';
import { ESCAPED, STORED } from '../rows.js';
import type { ReaderState } from '../state.js';
import { normalizeLineEnds, unescapeText } from '../unescape.js';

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
  const { rows, isInEntity } = state;
  if (isInEntity) value ??= state.source.text.decode(start, stop);
  if (!endsInText(state)) {
    if (value !== '') state.addRow(TEXT, start, stop, flags, value);
    return;
  }
  const last = rows.size - 1;
  // A repair may have dropped markup between the two pieces.
  if (value !== undefined || rows.flags[last] & STORED || rows.stopOf(last) !== start)
    rows.store(
      last,
      rows.valueOf(last) + (value ?? unescapeText(state.source.text.decode(start, stop))),
    );
  rows.setStop(last, isInEntity ? state.referenceStop : stop);
  rows.flags[last] |= flags;
}

/** Adds what the current source holds from an offset up to its position, as text that holds no markup. */
export function addLiteralText(state: ReaderState, start: number): void {
  const { source } = state;
  addText(state, start, source.position, 0, normalizeLineEnds(source.textFrom(start)));
}

/** Reads a reference in content. */
export function readReferenceInText(state: ReaderState): void {
  const { source } = state;
  const start = source.position;
  const { value, isStandard } = readReference(state);
  if (typeof value !== 'string') state.enter(value.name, ByteSource.of(value.text!), start);
  else
    addText(
      state,
      start,
      source.position,
      ESCAPED,
      isStandard && !state.isInEntity ? undefined : value,
    );
}

/** Reads text up to the next markup or reference. */
export function readPlainText(state: ReaderState): void {
  const { source } = state;
  const { bytes, end, position: start } = source;
  let flags = 0;
  while (source.position < end) {
    let at = source.position;
    while (at < end && PLAIN_IN_TEXT[bytes[at]] === 1) at++;
    source.position = at;
    if (at === end || bytes[at] === LESS_THAN || bytes[at] === AMPERSAND) break;
    if (source.sees(']]>')) state.fault('MISPLACED_DELIMITER', ']]> must be written as ]]&gt;');
    // A line feed that belongs to a carriage return must be in the same piece.
    if (bytes[at] === CARRIAGE_RETURN) source.peekOrEnd(1);
    flags |= readCharacter(state);
  }
  addText(state, start, source.position, flags);
}

/** Reads a CDATA section, after its opening. */
export function readCdata(state: ReaderState, markupStart: number): void {
  const { source } = state;
  const start = source.position;
  const isCutOff = source.isWhole && !state.isInEntity && source.indexOf(']]>') < 0;
  if (isCutOff) source.position = source.end;
  const stop = isCutOff ? source.end : source.skipPast(']]>');
  const flags = checkCharacters(state, start, stop);
  if (state.keepsMarkup) {
    state.addRow(CDATA, start, stop, flags);
  } else if (state.isInEntity || isCutOff || start === stop) {
    const text = source.text.decode(start, stop);
    addText(
      state,
      markupStart,
      source.position,
      0,
      state.isInEntity ? text : normalizeLineEnds(text),
    );
  } else {
    addText(state, markupStart, source.position, flags | ESCAPED);
  }
}

/** Reads text before or after the root element, up to the next markup. */
export function readTextOutsideRoot(state: ReaderState): void {
  const { source } = state;
  const start = source.position;
  while (isSpace(source.peekOrEnd())) source.position++;
  const next = source.peekOrEnd();
  if (next === LESS_THAN || next < 0) {
    if (state.keepsMarkup && state.hasMarkup) addText(state, start, source.position, ESCAPED);
    return;
  }
  state.fault('OUTSIDE_ROOT', 'text stands outside the root element');
  while (source.peekOrEnd() >= 0 && source.peek() !== LESS_THAN) source.position++;
}
