import { encodeUtf8, joinBytes } from '@anyxpath/reader/encoding/utf8';
import { CARRIAGE_RETURN, isSpace, LINE_FEED } from '@anyxpath/reader/bytes';

/** A range of a document's UTF-8, and what takes its place. */
export interface Replacement {
  readonly start: number;
  readonly stop: number;
  readonly text: string;
  /** Whether the lines go too, if nothing else stands on them. */
  readonly takesLines?: boolean;
}

const isLineEnd = (byte: number): boolean => byte === LINE_FEED || byte === CARRIAGE_RETURN;
const isBlank = (byte: number): boolean => isSpace(byte) && !isLineEnd(byte);

/** The range of the lines on which a range stands alone, with their line end; else the range itself. */
function linesOf(bytes: Uint8Array, range: Replacement): Pick<Replacement, 'start' | 'stop'> {
  let { start, stop } = range;
  while (isBlank(bytes[start - 1])) start--;
  while (isBlank(bytes[stop])) stop++;
  if (!(start === 0 || isLineEnd(bytes[start - 1])) || !isLineEnd(bytes[stop])) return range;
  return {
    start,
    stop: stop + (bytes[stop] === CARRIAGE_RETURN && bytes[stop + 1] === LINE_FEED ? 2 : 1),
  };
}

/** Applies replacements that do not overlap. */
export function replaceRanges(bytes: Uint8Array, replacements: readonly Replacement[]): Uint8Array {
  const sorted = replacements.toSorted((a, b) => a.start - b.start || a.stop - b.stop);
  const parts: Uint8Array[] = [];
  let done = 0;
  sorted.forEach((replacement, i) => {
    const lines = replacement.takesLines ? linesOf(bytes, replacement) : replacement;
    // The white space around it may have an edit of its own.
    const isFree = lines.start >= done && lines.stop <= (sorted[i + 1]?.start ?? bytes.length);
    const { start, stop } = isFree ? lines : replacement;
    parts.push(bytes.subarray(done, start), encodeUtf8(replacement.text));
    done = stop;
  });
  parts.push(bytes.subarray(done));
  return parts.length > 1 ? joinBytes(parts) : bytes.slice();
}
