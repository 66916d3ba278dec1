import { parentPort } from 'node:worker_threads';
import { describeError } from './output/messages.js';
import type { Job, Outcome, Piece } from './query/job.js';
import { startJob } from './query/start-job.js';
import type { Reply } from './runner.js';

let pieces: Generator<Piece, Outcome>;

// A job starts an answer, and each empty message asks for its next piece.
parentPort?.on('message', async (start?: { job: Job; bytes: Uint8Array }) => {
  let reply: Reply;
  try {
    if (start) pieces = await startJob(start.job, start.bytes);
    reply = pieces.next();
  } catch (error) {
    reply = { failure: describeError(error) };
  }
  parentPort!.postMessage(reply);
});
