import { MEGABYTE } from '@anyxpath/core/internal';
import { pathInDiff } from '../edit/path-in-diff.js';
import { tryStat } from '../input/file-names.js';
import { chooseFormat } from '../input/format.js';
import { sizeLimit } from '../input/limits.js';
import { refuseOtherFormat } from '../input/other-formats.js';
import type { Input } from '../input/piped-input.js';
import { openInput } from '../input/source.js';
import { wantsColour, type Progress } from '../output/terminal.js';
import type { Runner } from '../runner.js';
import { isEditing, type Settings } from '../settings.js';
import type { Job, Outcome, Piece } from './job.js';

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
      const { streamInput } = await import('./stream-input.js');
      return yield* streamInput(job, input, progress, streams ? undefined : limit);
    }
    const { newContent, ...outcome } = yield* runner.run(job, bytes);
    if (!newContent) return outcome;
    const { replaceFile } = await import('../output/replace-file.js');
    await replaceFile(file, packedLike(input, newContent), asRead!);
    return { ...outcome, isWritten: true };
  } finally {
    input.close();
  }
}
