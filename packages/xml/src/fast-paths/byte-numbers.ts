import { parseNumber } from '@anyxpath/core/internal';
import { isSpace } from '@anyxpath/reader/bytes';
import type { TextView } from '../text-view.js';

const ZERO = 0x30;
const POINT = 0x2e;
const MINUS = 0x2d;

/** Up to this many digits, a mantissa and its power of ten are exact, and so is their quotient. */
const EXACT_DIGITS = 15;

/** This much of a long text nearly always shows that it is no number. */
const TELLING_LENGTH = 48;

/** What stands for a number that needs the whole text. No short decimal is so large. */
const UNDECIDED = Infinity;

/** `number()` of a node. */
export function numberAt(view: TextView, node: number): number {
  view.loadStart(node, TELLING_LENGTH);
  const number = readShortNumber(view);
  if (number !== UNDECIDED) return number;
  view.load(node);
  return parseNumber(view.toString());
}

/** `number()` of the text in a view. */
export function numberIn(view: TextView): number {
  const number = readShortNumber(view);
  return number === UNDECIDED ? parseNumber(view.toString()) : number;
}

/** Reads a short decimal, as nearly all are, from the first bytes of a text. */
function readShortNumber(view: TextView): number {
  const { bytes, start } = view;
  const stop = Math.min(view.stop, start + TELLING_LENGTH);
  let at = start;
  while (at < stop && isSpace(bytes[at])) at++;
  const isNegative = at < stop && bytes[at] === MINUS;
  if (isNegative) at++;
  const first = at;
  let mantissa = 0;
  let scale = 0;
  for (; at < stop; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >= 0 && digit <= 9) {
      mantissa = mantissa * 10 + digit;
      scale *= 10;
    } else if (bytes[at] === POINT && scale === 0) scale = 1;
    else break;
  }
  const digits = at - first - (scale === 0 ? 0 : 1);
  while (at < stop && isSpace(bytes[at])) at++;
  if (at < stop) return NaN;
  if (stop - start === TELLING_LENGTH || digits > EXACT_DIGITS) return UNDECIDED;
  return digits === 0 ? NaN : (isNegative ? -mantissa : mantissa) / (scale || 1);
}
