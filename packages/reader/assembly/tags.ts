// Start tags and end tags. Each function reads the tag at an address, and gives the address past it.
import { APOSTROPHE, byteAt, EQUALS, GREATER_THAN, QUOTE, skipSpace, SLASH, SPACE } from './bytes';
import { IN_VALUE, skipCharacters } from './characters';
import * as host from './host';
import { findName, Guess, Name, readName } from './names';
import {
  commitRows,
  MAX_ROWS,
  nextRow,
  offsetOf,
  rowCount,
  setEnd,
  setFlags,
  setLeaf,
  setName,
  setRange,
  setStop,
} from './rows';
import { attributeAt, leaveScopeOf, nextTag, resolveTag, scope, setScope } from './scopes';
import { DOUBT } from './window';

/** An element whose start tag this run has read, and whose end tag it has not. */
@unmanaged
class OpenElement {
  row: i32;
  name: Name;
}

const OPEN_ELEMENTS = memory.data(MAX_ROWS * offsetof<OpenElement>(), 16);
const FIRST_GUESS = changetype<Guess>(memory.data(offsetof<Guess>(), 4));

/** The number of open elements. */
let depth: i32 = 0;

/** The next element. */
let guess: Guess = FIRST_GUESS;

// @inline
function openElementAt(level: i32): OpenElement {
  return changetype<OpenElement>(OPEN_ELEMENTS + level * offsetof<OpenElement>());
}

export function countOpen(): i32 {
  return depth;
}

/** The row of an open element, from 0 for the outermost. */
export function openRowAt(level: i32): i32 {
  return openElementAt(level).row;
}

/** Forgets the tags of the last run. */
export function startTags(): void {
  depth = 0;
  guess = FIRST_GUESS;
  guess.name = null;
}

/** As `skipSpace`, but quick for the one space that parts attributes as a rule. */
// @inline
function skipSeparator(at: usize): usize {
  if (byteAt(at) !== SPACE) return skipSpace(at);
  return byteAt(at + 1) > SPACE ? at + 1 : skipSpace(at);
}

/** Reads `="value"` into a row, which gets the number `id`. */
// @inline
function readValue(at: usize, row: i32, id: i32): usize {
  if (byteAt(at) !== EQUALS) {
    at = skipSpace(at);
    if (byteAt(at) !== EQUALS) return DOUBT;
  }
  let quote = byteAt(++at);
  if (quote !== QUOTE) {
    at = skipSpace(at);
    quote = byteAt(at);
    if (quote !== QUOTE && quote !== APOSTROPHE) return DOUBT;
  }
  setFlags(row, 0);
  const stop = skipCharacters(at + 1, IN_VALUE, quote, row);
  if (stop === DOUBT) return DOUBT;
  setLeaf(row, id, at + 1, stop);
  return stop + 1;
}

// @inline
export function readStartTag(start: usize): usize {
  const name = readName(start + 1, guess, GREATER_THAN);
  if (!name) return DOUBT;
  const row = rowCount;
  let past = row + 1;
  let at = start + 1 + name.length;
  let isResolved = name.elementScope === scope;
  let isEmpty = false;

  if (byteAt(at) !== GREATER_THAN) {
    const tag = nextTag();
    let attributeGuess = name.firstAttribute;
    while (byteAt(at) <= SPACE) {
      at = skipSeparator(at);
      const attribute = readName(at, attributeGuess, EQUALS);
      if (!attribute) break;
      if (attribute.identity.lastTag === tag) return DOUBT;
      attribute.identity.lastTag = tag;
      attributeGuess = attribute.nextAttribute;
      if (attribute.attributeScope !== scope) isResolved = false;
      attributeAt(row, past).name = attribute;
      attributeAt(row, past).start = at;
      at = readValue(at + attribute.length, past++, attribute.attributeId);
      if (at === DOUBT) return DOUBT;
    }
    if (byteAt(at) === SLASH) {
      isEmpty = true;
      at++;
    }
    if (byteAt(at) !== GREATER_THAN) return DOUBT;
  }

  setFlags(row, 0);
  if (!isResolved && !resolveTag(name, row, past)) return DOUBT;
  setName(row, name.elementId);
  setRange(row, start, at + 1);
  commitRows(past);
  if (isEmpty) {
    endElement(name, row);
  } else {
    const open = openElementAt(depth++);
    open.row = row;
    open.name = name;
    guess = name.afterStart;
  }
  return at + 1;
}

// @inline
function endElement(name: Name, row: i32): void {
  setEnd(row, rowCount);
  leaveScopeOf(row);
  guess = name.afterEnd;
}

/** The address past the `>` of an end tag, from the end of its name. */
// @inline
function skipCloser(at: usize): usize {
  if (byteAt(at) === GREATER_THAN) return at + 1;
  at = skipSpace(at);
  return byteAt(at) === GREATER_THAN ? at + 1 : DOUBT;
}

/** Reads the end tag of an element whose row only the host has. */
function readOuterEndTag(start: usize): usize {
  const name = findName(start + 2);
  if (!name) return DOUBT;
  const stop = skipCloser(start + 2 + name.length);
  if (stop === DOUBT) return DOUBT;
  const outer = host.closeOuter(name.index, name.spelling, name.length, offsetOf(stop), nextRow());
  if (outer === host.REFUSED) return DOUBT;
  setScope(outer);
  guess = name.afterEnd;
  return stop;
}

// @inline
export function readEndTag(start: usize): usize {
  if (depth === 0) return readOuterEndTag(start);
  const open = openElementAt(depth - 1);
  const name = open.name;
  if (!name.isAt(start + 2)) return DOUBT;
  const stop = skipCloser(start + 2 + name.length);
  if (stop === DOUBT) return DOUBT;
  depth--;
  setStop(open.row, stop);
  endElement(name, open.row);
  return stop;
}
