/** Makes an expression whose value is exactly `text`, whichever quotes it holds. */
export function quote(text: string): string {
  if (!text.includes("'")) return `'${text}'`;
  if (!text.includes('"')) return `"${text}"`;
  const partsWithOneKindOfQuote = text.match(/'[^"]*|[^']+/g)!;
  return `concat(${partsWithOneKindOfQuote.map(quote).join(', ')})`;
}

/** Writes a number by XPath 1.0 §4.2: the shortest digits that identify it, without an exponent. */
export function formatNumber(value: number): string {
  const text = String(value);
  if (!text.includes('e')) return text;
  const [mantissa, power] = text.split('e');
  const sign = value < 0 ? '-' : '';
  const digits = mantissa.replace(/[-.]/g, '');
  const exponent = Number(power);
  return exponent < 0
    ? `${sign}0.${'0'.repeat(-exponent - 1)}${digits}`
    : sign + digits.padEnd(exponent + 1, '0');
}
