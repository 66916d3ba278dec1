import type { Worker } from 'node:worker_threads';
import type { Format } from '@anyxpath/documents/formats';
import { cannotFillHeap } from './input/heap.js';
import { memorySize } from './input/limits.js';
import type { Job, Outcome, Piece } from './query/job.js';
import { startJob } from './query/start-job.js';

/** The share of the machine's memory that a worker's heap may take. */
const HEAP_SHARE = 0.75;

/** What a worker says to each message: the next piece, the outcome, or a fault. */
export type Reply = IteratorResult<Piece, Outcome> | { readonly failure: string };

/**
 * Answers jobs on whole inputs. A large one runs in a worker thread, whose heap is large and whose death
 * is an ordinary error. So does any that shows progress, since parsing blocks its thread.
 */
export class Runner {
  #worker: Worker | undefined;

  constructor(readonly showsProgress: boolean) {}

  /** The thread for an input, if it needs one. Asked before the input is read, it starts meanwhile. */
  workerFor(format: Format, size: number): Worker | undefined {
    if (!this.showsProgress && cannotFillHeap(format, size)) return undefined;
    const threads = require('node:worker_threads') as typeof import('node:worker_threads');
    return (this.#worker ??= new threads.Worker(`${__dirname}/worker.js`, {
      resourceLimits: { maxOldGenerationSizeMb: memorySize() * HEAP_SHARE },
    }));
  }

  /** Gives the output in pieces, and then how the input turned out. It may take the bytes away. */
  async *run(job: Job, bytes: Uint8Array): AsyncGenerator<Piece, Outcome> {
    const worker = this.workerFor(job.format, bytes.length);
    if (!worker) return yield* await startJob(job, bytes);
    const ownsBuffer = bytes.length === bytes.buffer.byteLength;
    worker.postMessage({ job, bytes }, ownsBuffer ? [bytes.buffer as ArrayBuffer] : []);
    for (;;) {
      const reply = await this.#nextReply(worker, job);
      if ('failure' in reply) throw new Error(reply.failure);
      if (reply.done) return reply.value;
      yield reply.value;
      worker.postMessage(undefined);
    }
  }

  async #nextReply(worker: Worker, { format }: Job): Promise<Reply> {
    const { once } = require('node:events') as typeof import('node:events');
    try {
      return (await once(worker, 'message'))[0] as Reply;
    } catch (error) {
      this.#worker = undefined;
      if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      throw new Error(
        format === 'xml' ? 'out of memory; --stream needs far less' : 'out of memory',
        { cause: error },
      );
    }
  }

  async close(): Promise<void> {
    await this.#worker?.terminate();
  }
}
