import type { ParseOptions } from '@anyxpath/reader/faults';
import type { Batch } from './batch.js';
import { StreamEvaluator, type SupportFor } from './evaluator.js';
import type { StreamPlan } from './plan.js';
import type { SizeOptions } from './size-limit.js';
import { ChunkSource, type XmlSource } from './source.js';
import { StreamClock } from './stream-clock.js';

/** A source has stalled once it is silent for this many milliseconds, and for as long as the last batch took. */
const STALL_MS = 20;

/** Reads chunks as far as their batches are asked for. Any error comes after the results that precede it. */
export async function* batchesOf(
  chunks: ChunkSource,
  evaluator: StreamEvaluator,
  clock: StreamClock,
): AsyncGenerator<Batch, void> {
  let longestStep = 0;
  function* take(step: () => Batch | undefined): Generator<Batch, void> {
    const start = Date.now();
    const batch = clock.run(step);
    longestStep = Math.max(longestStep, Date.now() - start);
    if (batch) yield batch;
    if (evaluator.failure) throw evaluator.failure.error;
  }

  try {
    for (let isAtEnd = false; !isAtEnd;) {
      const next = chunks.next();
      // A batch that was put off does not wait for a source that has stalled.
      if (evaluator.hasNewRows && !(await clock.wait(next, STALL_MS + longestStep)))
        yield* take(() => evaluator.takeBatch());
      let step: () => Batch | undefined;
      try {
        await clock.wait(next);
        const chunk = await next;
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
    yield* batchesOf(chunks, evaluator, new StreamClock(options.timeoutMs));
  } finally {
    await chunks.close();
  }
}
