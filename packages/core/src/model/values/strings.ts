import { checkStringLength, MAX_STRING_LENGTH } from './string-limit.js';

const SURROGATE = /[\ud800-\udfff]/;

/** Long texts are rewritten in pieces of this length, since V8 keeps a record of every match. */
const PIECE_LENGTH = 1 << 16;

/** The code units that the character at an offset takes. */
export function widthAt(text: string, offset: number): 1 | 2 {
  return text.codePointAt(offset)! > 0xffff ? 2 : 1;
}

/** The number of characters, which in XPath are code points. */
export function countCharacters(text: string): number {
  if (!SURROGATE.test(text)) return text.length;
  let count = 0;
  for (let offset = 0; offset < text.length; offset += widthAt(text, offset)) count++;
  return count;
}

/** As `slice`, but counting characters. */
export function sliceCharacters(text: string, start: number, end: number): string {
  if (!SURROGATE.test(text)) return text.slice(start, end);
  const advance = (offset: number, count: number): number => {
    for (; count > 0 && offset < text.length; count--) offset += widthAt(text, offset);
    return offset;
  };
  const from = advance(0, start);
  return text.slice(from, advance(from, end - start));
}

/** Rewrites a text piece by piece, never cutting a character. `rewrite` also gets the last result that was not empty. */
export function rewriteInPieces(
  text: string,
  rewrite: (piece: string, before: string) => string,
): string {
  if (text.length <= PIECE_LENGTH) return rewrite(text, '');
  let result = '';
  let before = '';
  for (let start = 0; start < text.length;) {
    const last = start + PIECE_LENGTH;
    const end = last + widthAt(text, last);
    const piece = rewrite(text.slice(start, end), before);
    result += piece;
    before = piece || before;
    checkStringLength(result.length, Math.max(text.length, MAX_STRING_LENGTH));
    start = end;
  }
  return result;
}

function collapseSpace(piece: string, before: string): string {
  // A single space is left unmatched: in prose, replacing each with itself is most of the work.
  const spaced = piece.replace(/[\t\r\n][ \t\r\n]*| [ \t\r\n]+/g, ' ');
  const dropsFirst = spaced.startsWith(' ') && before.endsWith(' ');
  return dropsFirst ? spaced.slice(1) : spaced;
}

/** Trims XML white space, and collapses each inner run of it to one space. */
export function normalizeSpace(text: string): string {
  const trimmed = trimSpace(text);
  return trimmed && rewriteInPieces(trimmed, collapseSpace);
}

/** Whether a code unit is white space in XML, which has fewer kinds of it than JavaScript. */
function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d;
}

/** As `trim`, but for XML white space alone. */
export function trimSpace(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

/** Gives a string back, ready to be kept: V8 joins its pieces, which take far more room than it does. */
export function flatten(text: string): string {
  text.charCodeAt(0);
  return text;
}

/** Calls `visit` for each word of a text that XML white space separates. */
export function eachToken(text: string, visit: (token: string) => void): void {
  const word = /[^ \t\r\n]+/g;
  for (let match = word.exec(text); match; match = word.exec(text)) visit(match[0]);
}

/** Lowers A to Z alone, as HTML does for names. */
export function asciiLowerCase(text: string): string {
  return text.toLowerCase() === text ? text : text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
}

/** Comparing two names takes time and memory quadratic in their length. */
const MAX_COMPARED_LENGTH = 100;

/** The candidate that `name` is most likely a misspelling of, if any is close. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = Math.min(4, 1 + Math.ceil(name.length / 4));
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= least) continue;
    if (candidate.length > MAX_COMPARED_LENGTH) continue;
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
