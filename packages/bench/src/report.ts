/** A number to three significant digits. */
export function figure(value: number): string {
  return Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 6 });
}

/** A ratio, as `12.3x`. */
export function times(value: number): string {
  return `${figure(value)}x`;
}

/** Prints a Markdown table whose first row is its head. */
export function printTable(title: string, rows: readonly (readonly string[])[]): void {
  const widths = rows[0].map((_, i) => Math.max(3, ...rows.map((row) => row[i].length)));
  const line = (row: readonly string[]): string =>
    `| ${row.map((cell, i) => (i ? cell.padStart(widths[i]) : cell.padEnd(widths[i]))).join(' | ')} |`;
  const [head, ...body] = rows;
  console.log(
    `\n## ${title}\n\n${[head, widths.map((width) => '-'.repeat(width)), ...body].map(line).join('\n')}`,
  );
}

/** Stops the benchmark if two answers differ, since the time of a wrong answer means nothing. */
export function checkAnswer(what: string, actual: string, expected: string): void {
  if (actual !== expected)
    throw new Error(
      `${what} gives ${actual.slice(0, 200)} where ${expected.slice(0, 200)} is expected`,
    );
}
