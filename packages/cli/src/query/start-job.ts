import { isEditing } from '../settings.js';
import { answer } from './answer.js';
import type { Job, Outcome, Piece } from './job.js';

/** Starts to query or to edit a whole input. The code for edits is loaded only for an edit. */
export async function startJob(job: Job, bytes: Uint8Array): Promise<Generator<Piece, Outcome>> {
  if (!isEditing(job.settings)) return answer(job, bytes);
  const { editFile } = await import('../edit/edit-file.js');
  return editFile(job, bytes);
}
