import { parseNumber } from '@anyxpath/core/internal';
import { Utf8Text } from '@anyxpath/reader/encoding/utf8';
import type { TextView } from './text-view.js';

const ZERO = 0x30;
const POINT = 0x2e;
const MINUS = 0x2d;

/** Up to this many digits, a mantissa and its power of ten are exact, and so is their quotient. */
const EXACT_DIGITS = 15;

/** `number()` of a view. Short decimals, which are nearly all, are read from their bytes. */
export function numberIn({ bytes, start, stop }: TextView): number {
  if (start === stop) return NaN;
  const first = bytes[start] === MINUS ? start + 1 : start;
  let mantissa = 0;
  let scale = 0;
  let at = first;
  for (const limit = Math.min(stop, first + EXACT_DIGITS); at < limit; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >= 0 && digit <= 9) {
      mantissa = mantissa * 10 + digit;
      scale *= 10;
    } else if (bytes[at] === POINT && scale === 0 && at > first) scale = 1;
    else break;
  }
  if (at > first && at === stop) return (first > start ? -mantissa : mantissa) / (scale || 1);
  const isLetter = at < stop && bytes[at] > ZERO + 9;
  return isLetter ? NaN : parseNumber(new Utf8Text(bytes).decode(start, stop));
}
