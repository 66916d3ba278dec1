const NUMBER = /^[ \t\r\n]*-?(?:\d+(?:\.\d*)?|\.\d+)[ \t\r\n]*$/;

const ZERO = 0x30;
const POINT = 0x2e;

/** Up to this many digits, a mantissa and its power of ten are exact, and so is their quotient. */
const EXACT_DIGITS = 15;

/** Reads a number by XPath 1.0 §4.4: no exponent, no plus sign, and NaN for anything else. */
export function parseNumber(text: string): number {
  const { length } = text;
  let mantissa = 0;
  let scale = 0;
  let i = 0;
  for (; i < length && i < EXACT_DIGITS; i++) {
    const code = text.charCodeAt(i);
    const digit = code - ZERO;
    if (digit >= 0 && digit <= 9) {
      mantissa = mantissa * 10 + digit;
      scale *= 10;
    } else if (code === POINT && scale === 0 && i > 0) scale = 1;
    else break;
  }
  if (i > 0 && i === length) return mantissa / (scale || 1);
  return NUMBER.test(text) ? Number(text) : NaN;
}
