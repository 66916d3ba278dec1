import { parentPort } from 'node:worker_threads';
import { answer, type Job } from './query.js';

parentPort?.on('message', (job: Job) => {
  try {
    parentPort!.postMessage({ answer: answer(job) });
  } catch (error) {
    parentPort!.postMessage({ failure: (error as Error).message });
  }
});
