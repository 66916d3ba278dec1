import { XPathError } from '@anyxpath/core';
import { pathInDiff } from '../edit/path-in-diff.js';
import { tryStat } from '../input/file-names.js';
import { chooseFormat } from '../input/format.js';
import { describeExcess, sizeLimit } from '../input/limits.js';
import { refuseOtherFormat } from '../input/other-formats.js';
import type { Input } from '../input/piped-input.js';
import { openInput } from '../input/source.js';
import { explained } from '../output/messages.js';
import { replaceFile } from '../output/replace-file.js';
import { wantsColour, type Progress } from '../output/terminal.js';
import type { Runner } from '../runner.js';
import { isEditing, MEGABYTE, type Settings } from '../settings.js';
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

function packedLike({ isGzipped }: Input, bytes: Uint8Array): Uint8Array {
  return isGzipped ? (require('node:zlib') as typeof import('node:zlib')).gzipSync(bytes) : bytes;
}

/** Answers for one file, whole or as a stream. Gives its output in pieces, and then how it turned out. */
export async function* answerFile(
  file: string,
  name: string,
  settings: Settings,
  runner: Runner,
  progress: Progress,
): AsyncGenerator<Piece, Outcome> {
  const asRead = settings.inPlace && !settings.diff ? tryStat(file) : undefined;
  if (asRead && !asRead.isFile() && !asRead.isDirectory())
    throw new Error('-i replaces only regular files, and this is a pipe or a device');
  const input = await openInput(file, settings);
  try {
    refuseOtherFormat(file, input.head, settings);
    const { format, isGuessed } = chooseFormat(name, input.head, settings);
    if (format !== 'xml' && (settings.stream || isEditing(settings)))
      throw new Error(
        `${settings.stream ? '--stream is' : 'edits are'} for XML, and this is read as ${format.toUpperCase()}`,
      );
    if (settings.diff && input.isGzipped)
      throw new Error('a patch cannot change a gzipped file; unpack it first, or use -i');
    const job: Job = {
      name,
      format,
      isGuessed,
      settings,
      pathInDiff: settings.diff ? pathInDiff(file) : undefined,
      isAtTerminal: process.stdout.isTTY,
      wantsHints: process.stdout.isTTY && !settings.recursive && !settings.quiet,
      isColoured: wantsColour(process.stdout),
    };
    const streams = settings.stream || (settings.outline && format === 'xml' && !isGuessed);
    const limit = sizeLimit(format, settings);
    if (!streams && input.size && input.size <= limit * MEGABYTE)
      runner.workerFor(format, input.size);
    const bytes = streams ? undefined : await input.readAll(limit * MEGABYTE);
    if (!bytes) {
      const query = streams ? new StreamedQuery(job) : streamInstead(job, input, limit);
      return yield* query.answer(watched(input, settings, progress));
    }
    const { newContent, ...outcome } = yield* runner.run(job, bytes);
    if (newContent) await replaceFile(file, packedLike(input, newContent), asRead!);
    return { ...outcome, isWritten: newContent !== undefined };
  } finally {
    input.close();
  }
}
