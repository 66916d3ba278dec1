import type { ParseOptions } from '@anyxpath/reader/faults';
import type { Batch } from './batch.js';
import { StreamEvaluator, type SupportFor } from './evaluator.js';
import type { StreamPlan } from './plan.js';
import type { SizeOptions } from './size-limit.js';
import { ChunkSource, type XmlSource } from './source.js';
import { settlesWithin, unlessStalled } from './time-limits.js';

/** A source has paused once it is silent for this many milliseconds, and for as long as the last batch took. */
const PAUSE_MS = 20;

/** Reads chunks as far as their batches are asked for. Any error comes after the results that precede it. */
export async function* batchesOf(
  chunks: ChunkSource,
  evaluator: StreamEvaluator,
  timeoutMs?: number,
): AsyncGenerator<Batch, void> {
  let longestStep = 0;
  function* take(step: () => Batch | undefined): Generator<Batch, void> {
    const start = Date.now();
    const batch = step();
    longestStep = Math.max(longestStep, Date.now() - start);
    if (batch) yield batch;
    if (evaluator.failure) throw evaluator.failure.error;
  }

  try {
    for (let isAtEnd = false; !isAtEnd;) {
      const next = chunks.next();
      // A batch that was put off does not wait for a source that has paused.
      if (evaluator.hasNewRows && !(await settlesWithin(next, PAUSE_MS + longestStep)))
        yield* take(() => evaluator.takeBatch());
      let step: () => Batch | undefined;
      try {
        const chunk = await unlessStalled(next, timeoutMs);
        isAtEnd = chunk === undefined;
        step = () => evaluator.read(chunk);
      } catch (error) {
        step = () => evaluator.fail(error);
      }
      yield* take(step);
    }
  } finally {
    await chunks.close();
  }
}

/** The batches of a source, for a program that changes its bindings as the document shows its names. */
export async function* readBatches(
  source: XmlSource,
  plan: StreamPlan,
  supportFor: SupportFor,
  options: ParseOptions & SizeOptions & { timeoutMs?: number },
): AsyncGenerator<Batch, void> {
  const chunks = new ChunkSource(source);
  try {
    const evaluator = new StreamEvaluator(plan, supportFor, options);
    yield* batchesOf(chunks, evaluator, options.timeoutMs);
  } finally {
    await chunks.close();
  }
}
