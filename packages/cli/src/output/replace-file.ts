import {
  accessSync,
  closeSync,
  constants,
  fstatSync,
  fsyncSync,
  openSync,
  renameSync,
  rmSync,
  type BigIntStats,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { encodeName, realPathOf, tryStat } from '../input/file-names.js';
import { copyAttributes } from './file-attributes.js';
import { explained } from './messages.js';
import { holdingSignals } from './signals.js';
import { writeAll } from './write.js';

const ANYONE_MAY_WRITE = 0o222n;

/** Replacing needs only the right to the folder, so the file's own protection is looked at here. */
function requireReplaceable(path: string, { mode, nlink }: BigIntStats): void {
  if ((mode & ANYONE_MAY_WRITE) === 0n) throw new Error('it is read-only');
  accessSync(encodeName(path), constants.W_OK);
  if (nlink > 1n) throw new Error(`it has ${nlink} hard links, and the others would stay behind`);
}

function requireUnchanged(path: string, asRead: BigIntStats): void {
  const now = tryStat(path);
  const marks = ['dev', 'ino', 'size', 'mtimeNs', 'ctimeNs'] as const;
  if (!now || marks.some((mark) => now[mark] !== asRead[mark]))
    throw new Error('another program has changed it since it was read');
}

async function withDescriptor(
  descriptor: number,
  use: (descriptor: number) => Promise<void>,
): Promise<void> {
  try {
    await use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Writes a new file beside the target and renames it, so that a reader or a crash sees the old bytes or the new. */
function swapIn(target: string, bytes: Uint8Array, asRead: BigIntStats): Promise<void> {
  const temporary = encodeName(join(dirname(target), `.anyxpath-${process.pid}-${Date.now()}`));
  return holdingSignals(async (isInterrupted) => {
    const created = openSync(temporary, 'wx', 0o600);
    try {
      await withDescriptor(created, async (fresh) => {
        writeAll(fresh, bytes);
        await withDescriptor(openSync(encodeName(target), 'r'), (old) =>
          copyAttributes(old, fresh),
        );
        // Old versions of `cp` empty the file whose attributes they set.
        if (fstatSync(fresh).size !== bytes.length) throw new Error('the new file is incomplete');
        fsyncSync(fresh);
      });
      if (await isInterrupted()) throw new Error('the command was interrupted');
      requireUnchanged(target, asRead);
      renameSync(temporary, encodeName(target));
    } catch (error) {
      rmSync(temporary, { force: true });
      throw error;
    }
  });
}

/**
 * Changes the content of a file and nothing else, or throws and leaves it whole. A symbolic link stays
 * one. `asRead` is the file's state from before its content was read.
 */
export async function replaceFile(
  path: string,
  bytes: Uint8Array,
  asRead: BigIntStats,
): Promise<void> {
  try {
    const target = realPathOf(path);
    requireReplaceable(target, asRead);
    await swapIn(target, bytes, asRead);
  } catch (error) {
    throw explained(error, 'the file is left as it was: ');
  }
}
