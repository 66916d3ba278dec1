// The hot loop. It reads what makes up nearly all of real documents: tags, and text with the usual
// references. At anything else, a fault included, it stops where that piece of markup starts, and
// the general reader takes over for one piece.
//
// It never asks whether the bytes have ended. It starts a piece only before the last `<` that a whole
// word follows, and every loop here stops at a `<`.
import {
  APOSTROPHE,
  EQUALS,
  GREATER_THAN,
  IN_NAME,
  isSpace,
  LESS_THAN,
  PLAIN_IN_TEXT,
  PLAIN_IN_VALUE,
  QUOTE,
  SLASH,
} from '../bytes.js';
import { readText, readValue, skipPlain } from './ordinary-text.js';
import { TEXT, UNKNOWN, type Guess, type WrittenName } from '../names.js';
import { DECLARES, NARROW_LIMIT } from '../rows.js';
import { WORD_LENGTH } from './name-words.js';
import { finishStartTag } from '../general/start-tags.js';
import type { ReaderState } from '../state.js';

/** The loop returns after this many bytes, so that V8 can swap in better code while a long document is read. */
const RUN_LENGTH = 1 << 14;

/** The name at an offset, or nothing if none stands there. */
function readName(
  state: ReaderState,
  guess: Guess,
  bytes: Uint8Array,
  view: DataView,
  start: number,
): WrittenName | undefined {
  const guessed = guess.name;
  if (guessed !== undefined) {
    const spelling = guessed.spelling!;
    const stop = start + spelling.length;
    if (
      stop + WORD_LENGTH <= bytes.length &&
      spelling.isAt(view, start) &&
      IN_NAME[bytes[stop]] === 0
    )
      return guessed;
  }
  const length = skipPlain(IN_NAME, view, start) - start;
  return length === 0
    ? undefined
    : (guess.name = state.names.find(state.rows.source, view, start, length));
}

/** The number of an attribute that needs no further look at its tag; else `UNKNOWN`. */
function settledId(attribute: WrittenName, tag: number): number {
  if (attribute.isPlain) return attribute.attributeId;
  const { prefix } = attribute;
  const { namespace } = prefix;
  if (namespace !== attribute.attributeNamespace) return UNKNOWN;
  // Under two prefixes for one namespace, two attributes may be the same.
  if (namespace.lastTag === tag && namespace.lastPrefix !== prefix) return UNKNOWN;
  namespace.lastTag = tag;
  namespace.lastPrefix = prefix;
  return attribute.resolvedAttributeId;
}

/** Writes the attributes of a start tag from a row on, and notes in the state what they are. Gives the offset past them, or -1. */
function readAttributes(
  state: ReaderState,
  bytes: Uint8Array,
  view: DataView,
  position: number,
  element: WrittenName,
  firstRow: number,
): number {
  const { rows } = state;
  const { name, end, start, length, flags } = rows;
  const tag = ++state.tagCount;
  let guess = element.inTag;
  let row = firstRow;
  let areSettled = true;
  let at = position;
  while (isSpace(bytes[at])) {
    do at++;
    while (isSpace(bytes[at]));
    if (IN_NAME[bytes[at]] === 0) break;
    const attribute = readName(state, guess, bytes, view, at);
    if (attribute === undefined || attribute.lastTag === tag) return -1;
    at += attribute.spelling!.length;
    const quote = bytes[at + 1];
    if (bytes[at] !== EQUALS || (quote !== QUOTE && quote !== APOSTROPHE) || row >= name.length)
      return -1;
    let stop = skipPlain(PLAIN_IN_VALUE, view, at + 2);
    if (bytes[stop] === quote) flags[row] = 0;
    else stop = readValue(bytes, view, stop, quote, flags, row);
    if (stop < 0 || stop - at >= NARROW_LIMIT) return -1;
    let id = settledId(attribute, tag);
    if (id === UNKNOWN) {
      areSettled = false;
      id = state.names.attributeId(attribute);
      // A new name may have widened the columns.
      if (rows.name !== name) return -1;
    }
    attribute.lastTag = tag;
    guess = attribute.inTag;
    name[row] = id;
    end[row] = row + 1;
    start[row] = at + 2;
    length[row++] = stop - at - 2;
    at = stop + 1;
  }
  state.attributeCount = row - firstRow;
  state.areAttributesSettled = areSettled;
  return at;
}

/**
 * Reads the pieces that start before `stopAt`, and gives the offset at which it stopped. It keeps the
 * columns and its place in local variables, which is worth a third of the reader's time. So it does
 * by hand what the methods of `Rows` do, and leaves whatever might replace a column to its caller.
 */
function readRun(state: ReaderState, from: number, stopAt: number, lastLessThan: number): number {
  const { rows } = state;
  const { bytes, view } = rows.source;
  const { name, end, start, length, flags, names } = rows;
  let { size } = rows;
  let { open, guess, sizeAtEndTag } = state;
  let position = from;
  while (position < stopAt && size < name.length) {
    if (bytes[position] !== LESS_THAN) {
      let stop = skipPlain(PLAIN_IN_TEXT, view, position);
      if (bytes[stop] === LESS_THAN) flags[size] = 0;
      else stop = readText(bytes, view, stop, flags, size);
      if (stop < 0) break;
      name[size] = TEXT;
      end[size] = size + 1;
      start[size] = position;
      if (stop - position < NARROW_LIMIT) length[size] = stop - position;
      else rows.setStop(size, stop);
      size++;
      position = stop;
    } else if (bytes[position + 1] === SLASH) {
      const { spelling, afterEnd } = names[name[open]].written!;
      if (spelling === undefined) break;
      const stop = position + spelling.length + 3;
      if (
        stop > lastLessThan ||
        bytes[stop - 1] !== GREATER_THAN ||
        !spelling.isAt(view, position + 2)
      )
        break;
      const parent = -1 - end[open];
      if (parent === 0) break;
      if (stop - start[open] < NARROW_LIMIT) length[open] = stop - start[open];
      else rows.setStop(open, stop);
      if (flags[open] & DECLARES) state.scopes.leave();
      end[open] = sizeAtEndTag = size;
      open = parent;
      guess = afterEnd;
      position = stop;
    } else {
      const element = readName(state, guess, bytes, view, position + 1);
      if (element === undefined) break;
      let closer = position + 1 + element.spelling!.length;
      let past = size + 1;
      let isSettled = element.elementNamespace === element.prefix.namespace;
      let isEmpty = false;
      if (bytes[closer] !== GREATER_THAN) {
        closer = readAttributes(state, bytes, view, closer, element, past);
        if (closer < 0 || closer - position >= NARROW_LIMIT - 2) break;
        isEmpty = bytes[closer] === SLASH;
        if (isEmpty) closer++;
        if (bytes[closer] !== GREATER_THAN) break;
        past += state.attributeCount;
        isSettled &&= state.areAttributesSettled;
      }
      name[size] = element.elementId;
      start[size] = position;
      length[size] = closer + 1 - position;
      flags[size] = 0;
      if (isEmpty && isSettled) {
        end[size] = past;
      } else {
        end[size] = -1 - open;
        open = size;
      }
      size = past;
      guess = isEmpty ? element.afterEnd : element.afterStart;
      position = closer + 1;
      if (isSettled) continue;
      state.unsettled = element;
      break;
    }
  }
  rows.size = size;
  state.open = open;
  state.guess = guess;
  state.sizeAtEndTag = sizeAtEndTag;
  return position;
}

/** Reads the document from its position, inside the root element, for as long as the markup is common. */
export function readCommonMarkup(state: ReaderState, lastLessThan: number): void {
  const { document } = state;
  while (document.position < lastLessThan) {
    const stopAt = Math.min(document.position + RUN_LENGTH, lastLessThan);
    document.position = readRun(state, document.position, stopAt, lastLessThan);
    const element = state.unsettled;
    state.unsettled = undefined;
    if (element) finishStartTag(state, element, document.bytes[document.position - 2] === SLASH);
    else if (document.position < stopAt) return;
  }
}
