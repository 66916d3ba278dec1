const SURROGATE = /[\ud800-\udfff]/;

/** The characters of a text by position: the string itself, unless a character takes two units. */
export function characters(text: string): string | string[] {
  return SURROGATE.test(text) ? [...text] : text;
}

/** Trims XML white space, and collapses each inner run of it to one space. */
export function normalizeSpace(text: string): string {
  // A single space is left unmatched: in prose, replacing each with itself is most of the work.
  const spaced = text.replace(/[\t\r\n][ \t\r\n]*| [ \t\r\n]+/g, ' ');
  return spaced.slice(spaced.startsWith(' ') ? 1 : 0, spaced.endsWith(' ') ? -1 : undefined);
}

/** The words of a text that XML white space separates. */
export function tokens(text: string): string[] {
  return text.match(/[^ \t\r\n]+/g) ?? [];
}

/** Lowers A to Z alone, as HTML does for names. */
export function asciiLowerCase(text: string): string {
  return text.toLowerCase() === text ? text : text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
}

/** The candidate that `name` is most likely a misspelling of, if any is close. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = Math.min(4, 1 + Math.ceil(name.length / 4));
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= least) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < Math.min(least, name.length)) [best, least] = [candidate, distance];
  }
  return best;
}

/** Levenshtein distance in which swapping two neighbours is one edit. */
function editDistance(a: string, b: string): number {
  const rows: number[][] = [];
  for (let i = 0; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = i
        ? Math.min(
            rows[i - 1][j] + 1,
            row[j - 1] + 1,
            swapped ? rows[i - 2][j - 2] + 1 : rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]),
          )
        : j;
    }
  }
  return rows[a.length][b.length];
}
