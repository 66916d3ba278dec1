const NUMBER = /^[ \t\r\n]*-?(\d+\.?\d*|\.\d+)[ \t\r\n]*$/;

/** Up to this many digits, a mantissa and its power of ten are exact, and so is their quotient. */
const EXACT_DIGITS = 15;

/** Reads a number by XPath 1.0 §4.4: no exponent, no plus sign, and NaN for anything else. */
export function parseNumber(text: string): number {
  const { length } = text;
  let mantissa = 0;
  let scale = 0;
  let i = 0;
  for (; i < length && i < EXACT_DIGITS; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit >= 0 && digit <= 9) {
      mantissa = mantissa * 10 + digit;
      scale *= 10;
    } else if (digit === -2 && scale === 0 && i > 0) scale = 1;
    else break;
  }
  if (i > 0 && i === length) return mantissa / (scale || 1);
  return NUMBER.test(text) ? Number(text) : NaN;
}

/** Writes a number by XPath 1.0 §4.2: the shortest digits that identify it, without an exponent. */
export function formatNumber(value: number): string {
  const text = String(value);
  const parts = /^(-?)(\d)\.?(\d*)e(.+)/.exec(text);
  if (!parts) return text;
  const digits = parts[2] + parts[3];
  const exponent = Number(parts[4]);
  return (
    parts[1] +
    (exponent < 0 ? `0.${'0'.repeat(-exponent - 1)}${digits}` : digits.padEnd(exponent + 1, '0'))
  );
}
