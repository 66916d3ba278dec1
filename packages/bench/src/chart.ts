import { times } from './report.js';

const WIDTH = 720;
const LABEL_WIDTH = 200;
const VALUE_WIDTH = 70;
const ROW_HEIGHT = 34;
const TOP = 48;

/** Draws ratios as an SVG bar chart on a logarithmic scale. This project's bars are coloured. */
export function drawChart(
  title: string,
  bars: readonly (readonly [label: string, ratio: number])[],
): string {
  const logs = bars.map(([, ratio]) => Math.log10(ratio));
  const least = Math.floor(Math.min(...logs));
  const scale = (WIDTH - LABEL_WIDTH - VALUE_WIDTH) / (Math.max(...logs) - least);
  const rows = bars.map(([label, ratio], i) => {
    const y = TOP + i * ROW_HEIGHT;
    const width = Math.round((logs[i] - least) * scale);
    return (
      `<text x="${LABEL_WIDTH - 10}" y="${y + 17}" text-anchor="end">${label}</text>` +
      `<rect x="${LABEL_WIDTH}" y="${y}" width="${width}" height="24" fill="${label.startsWith('anyxpath') ? '#1f6feb' : '#8c959f'}"/>` +
      `<text x="${LABEL_WIDTH + width + 8}" y="${y + 17}">${times(ratio)}</text>`
    );
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${TOP + bars.length * ROW_HEIGHT + 8}" font-family="sans-serif" font-size="14">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="16" y="28" font-weight="bold">${title}</text>`,
    ...rows,
    '</svg>\n',
  ].join('\n');
}
