// Fresh memory is dear, and so is copying columns that turn out too short. So the rows that some
// bytes will need are estimated from samples that are spread evenly over them.
import { GREATER_THAN, LESS_THAN, SLASH } from './bytes.js';

const SAMPLE_LENGTH = 128;
const MIN_SAMPLES = 4;
const MAX_SAMPLES = 1024;
const BYTES_PER_SAMPLE = 8192;
const MARGIN = 1.2;

/** About how many rows a range of a document makes: somewhat too many, as a rule. */
export function estimateRows(bytes: Uint8Array, from: number, to: number): number {
  const length = to - from;
  const samples = Math.min(MAX_SAMPLES, MIN_SAMPLES + Math.floor(length / BYTES_PER_SAMPLE));
  let seen = 1;
  let rows = 0;
  for (let i = 0; i < samples; i++) {
    const start = from + Math.floor((length * i) / samples);
    const stop = Math.min(start + SAMPLE_LENGTH, to - 1);
    for (let at = start; at < stop; at++) {
      const byte = bytes[at];
      if (byte < LESS_THAN || byte > GREATER_THAN) continue;
      const startsNothing =
        byte === LESS_THAN ? bytes[at + 1] === SLASH : bytes[at + 1] === LESS_THAN;
      if (!startsNothing) rows++;
    }
    seen += Math.max(stop - start, 0);
  }
  return Math.ceil((MARGIN * length * rows) / seen) + 32;
}
