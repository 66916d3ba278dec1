// XPath's string functions on UTF-8. No byte of a longer character is ASCII, so a function that looks
// for ASCII can pass over the others without decoding them.
import { Constant, type Expr } from '@anyxpath/core';
import { tick } from '@anyxpath/core/internal';
import { isSpace, SPACE } from '@anyxpath/reader/bytes';
import { findBytes } from '@anyxpath/reader/encoding/utf8';
import type { TextView } from '../text-view.js';

const isContinuation = (byte: number): boolean => (byte & 0xc0) === 0x80;

/** Each byte as it is, but white space as a space. */
const SPACED = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, byte) =>
  isSpace(byte) ? SPACE : byte,
);

/** `string-length()`. */
export function countCharacters({ bytes, start, stop, isAscii }: TextView): number {
  let count = stop - start;
  if (!isAscii) for (let at = start; at < stop; at++) if (isContinuation(bytes[at])) count--;
  return count;
}

/** The offset of the first byte in a range that is no white space, or the end of the range. */
export function skipSpace(bytes: Uint8Array, start: number, stop: number): number {
  let at = start;
  while (at < stop && isSpace(bytes[at])) at++;
  tick((at - start) >> 8);
  return at;
}

/** Whether a text has no white space but single spaces between words, as most have. */
function isNormalized({ bytes, start, stop }: TextView): boolean {
  let previous = SPACE;
  for (let at = start; at < stop; at++) {
    const byte = bytes[at];
    // Two bytes have no bit beyond those of a space only if both are white space.
    if (byte < SPACE || (byte | previous) === SPACE) return false;
    previous = byte;
  }
  return previous !== SPACE;
}

/** `normalize-space()`. */
export function normalizeSpace(view: TextView): void {
  if (isNormalized(view)) return;
  const { bytes, start, stop } = view;
  const target = view.target();
  let length = 0;
  let wasSpace = 1;
  // Without a branch, since words end too irregularly for the processor to guess.
  for (let at = start; at < stop; at++) {
    const byte = SPACED[bytes[at]];
    const isNowSpace = ((byte ^ SPACE) - 1) >>> 31;
    target[length] = byte;
    length += 1 - (isNowSpace & wasSpace);
    wasSpace = isNowSpace;
  }
  view.showTarget(Math.max(length - wasSpace, 0));
}

/** `translate()`, if both of its tables are constants in ASCII. */
export function createTranslation(from: Expr, to: Expr): ((view: TextView) => void) | undefined {
  const [originals, replacements] = [from, to].map((expr) =>
    expr instanceof Constant ? expr.value : undefined,
  );
  if (
    typeof originals !== 'string' ||
    typeof replacements !== 'string' ||
    /[^\0-\x7f]/.test(originals + replacements)
  )
    return undefined;
  const table = Int16Array.from({ length: 256 }, (_, byte) => byte);
  // Of two places for one character the first counts. One with no replacement is dropped.
  for (let i = originals.length - 1; i >= 0; i--)
    table[originals.charCodeAt(i)] = i < replacements.length ? replacements.charCodeAt(i) : -1;
  return (view) => {
    const { bytes, start, stop } = view;
    const target = view.target();
    let length = 0;
    for (let at = start; at < stop; at++) {
      const byte = table[bytes[at]];
      target[length] = byte;
      length += 1 - (byte >>> 31);
    }
    view.showTarget(length);
  };
}

/** `substring-before()`. */
export function keepBefore(view: TextView, part: Uint8Array): void {
  view.stop = Math.max(findBytes(view.bytes, view.start, view.stop, part), view.start);
}

/** `substring-after()`. */
export function keepAfter(view: TextView, part: Uint8Array): void {
  const at = findBytes(view.bytes, view.start, view.stop, part);
  view.start = at < 0 ? view.stop : at + part.length;
}

/** The offset that is a number of characters past another, or the end of the text. */
function skipCharacters({ bytes, stop, isAscii }: TextView, from: number, count: number): number {
  if (count >= stop - from) return stop;
  if (isAscii) return from + (count | 0);
  let at = from;
  for (let skipped = 0; skipped < count && at < stop; skipped++) {
    do at++;
    while (at < stop && isContinuation(bytes[at]));
  }
  return at;
}

/** `substring()`: keeps the positions from `first` up to, but not including, `end`. */
export function keepCharacters(view: TextView, first: number, end: number): void {
  // Written so that NaN on either side gives the empty string.
  if (!(end > 1 && first < end)) {
    view.stop = view.start;
    return;
  }
  const skipped = Math.max(first - 1, 0);
  view.start = skipCharacters(view, view.start, skipped);
  view.stop = skipCharacters(view, view.start, end - 1 - skipped);
}
