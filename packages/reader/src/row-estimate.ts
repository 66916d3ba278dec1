// Fresh memory is dear, and so is copying columns that turn out too short. So the rows that some bytes
// will need are estimated from samples that are spread over them. The samples are few and short, since
// for the first document of a process this loop runs in the interpreter.
import { GREATER_THAN, LESS_THAN, SLASH } from './bytes.js';

const SAMPLE_LENGTH = 32;
const MIN_SAMPLES = 8;
const MARGIN = 1.25;

/** The fractions of its multiples shift the samples, so that they do not fall in step with records of one length. */
const GOLDEN_RATIO = 1.618033988749895;

/** Samples say little of a document with few rows, so there is a spare row for each so many bytes. */
const BYTES_PER_SPARE_ROW = 256;

/** Counts the starts of tags, of attributes and of texts in a range. */
function countStarts(bytes: Uint8Array, start: number, stop: number): number {
  let count = 0;
  for (let at = start; at < stop; at++) {
    const byte = bytes[at];
    if (byte < LESS_THAN || byte > GREATER_THAN) continue;
    if (bytes[at + 1] !== (byte === LESS_THAN ? SLASH : LESS_THAN)) count++;
  }
  return count;
}

/** About how many rows a range of a document makes: somewhat too many, as a rule. */
export function estimateRows(bytes: Uint8Array, from: number, to: number): number {
  const length = to - from;
  const samples = MIN_SAMPLES + Math.floor(Math.sqrt(length) / 10);
  let seen = 1;
  let rows = 0;
  for (let i = 0; i < samples; i++) {
    const start = from + Math.floor((length * (i + ((i * i * GOLDEN_RATIO) % 1))) / samples);
    const stop = Math.min(start + SAMPLE_LENGTH, to - 1);
    rows += countStarts(bytes, start, stop);
    seen += Math.max(stop - start, 0);
  }
  return Math.ceil((MARGIN * length * rows) / seen + length / BYTES_PER_SPARE_ROW) + 32;
}
