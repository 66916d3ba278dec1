import type { Worker } from 'node:worker_threads';
import { answer, type Answer, type Job } from './query.js';
import { MEGABYTE } from './settings.js';

/** Up to this size an input cannot fill any heap, and a thread would cost more than it gives. */
const INLINE_BYTES = 2 * MEGABYTE;

/** The heap that the densest input needs, as a multiple of its size. */
const HEAP_RATIO = 340;

/**
 * Answers jobs. A large one runs in a worker thread, whose heap fits the size limit and whose death
 * is an ordinary error. So does any that shows progress, since parsing blocks its thread.
 */
export class Runner {
  #worker: Worker | undefined;

  constructor(readonly showsProgress: boolean) {}

  async run(job: Job): Promise<Answer> {
    if (!this.showsProgress && job.bytes.length <= INLINE_BYTES) return answer(job);
    const threads = require('node:worker_threads') as typeof import('node:worker_threads');
    const { once } = require('node:events') as typeof import('node:events');
    this.#worker ??= new threads.Worker(`${__dirname}/worker.js`, {
      resourceLimits: { maxOldGenerationSizeMb: Math.max(1024, job.settings.maxSize * HEAP_RATIO) },
    });
    this.#worker.postMessage(job);
    const [reply] = (await once(this.#worker, 'message').catch((error: NodeJS.ErrnoException) => {
      this.#worker = undefined;
      throw error.code === 'ERR_WORKER_OUT_OF_MEMORY'
        ? new Error('out of memory; a higher --max-size allows more')
        : error;
    })) as [{ answer?: Answer; failure?: string }];
    if (!reply.answer) throw new Error(reply.failure);
    return reply.answer;
  }

  async close(): Promise<void> {
    await this.#worker?.terminate();
  }
}
