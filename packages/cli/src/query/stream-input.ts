import { XPathError } from '@anyxpath/core';
import { MEGABYTE } from '@anyxpath/core/internal';
import { describeExcess } from '../input/limits.js';
import type { Input } from '../input/piped-input.js';
import { explained } from '../output/messages.js';
import type { Progress } from '../output/terminal.js';
import type { Settings } from '../settings.js';
import type { Job, Outcome, Piece } from './job.js';
import { StreamedQuery } from './stream.js';

/** Hands a stream's chunks on, and holds it to `--max-size` and `--timeout`. */
async function* watched(
  input: Input,
  { maxSize = Infinity, timeout = Infinity }: Settings,
  progress: Progress,
): AsyncGenerator<Uint8Array> {
  const deadline = Date.now() + timeout;
  progress.bytesRead = 0;
  for await (const chunk of input.chunks()) {
    progress.bytesRead += chunk.length;
    if (Math.max(progress.bytesRead, input.size ?? 0) > maxSize * MEGABYTE)
      throw new Error(`the input is larger than ${maxSize} MB; raise the limit with --max-size`);
    if (Date.now() > deadline) throw new Error(`the stream took longer than --timeout allows`);
    yield chunk;
  }
}

/** The query for an input that is too large to read whole. Throws if there is none. */
function streamInstead(job: Job, input: Input, limit: number): StreamedQuery {
  const { format, settings } = job;
  const excess = describeExcess(format, limit, input.size);
  const isOverStatedLimit =
    settings.maxSize !== undefined &&
    Math.max(limit, (input.size ?? 0) / MEGABYTE) >= settings.maxSize;
  if (format !== 'xml' || isOverStatedLimit) throw new Error(excess);
  try {
    return new StreamedQuery(job);
  } catch (error) {
    if (error instanceof XPathError && error.code === 'NOT_STREAMABLE')
      throw explained(error, `${excess}; `);
    throw error;
  }
}

/** Answers for an input as a stream. `exceededLimit` is given, in megabytes, if its size is the only reason. */
export function streamInput(
  job: Job,
  input: Input,
  progress: Progress,
  exceededLimit?: number,
): AsyncGenerator<Piece, Outcome> {
  const query =
    exceededLimit === undefined ? new StreamedQuery(job) : streamInstead(job, input, exceededLimit);
  return query.answer(watched(input, job.settings, progress));
}
