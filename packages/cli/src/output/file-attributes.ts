// What a file has beside its content, and must pass on to the file that replaces it.
import { existsSync, fchmodSync, fchownSync, fstatSync } from 'node:fs';

const CP = '/bin/cp';
const DESCRIPTORS = '/proc/self/fd';

function copyOwner(from: number, to: number): void {
  const [old, fresh] = [fstatSync(from), fstatSync(to)];
  if (old.uid === fresh.uid && old.gid === fresh.gid) return;
  try {
    fchownSync(to, old.uid, old.gid);
  } catch (cause) {
    throw new Error(`its ${old.uid === fresh.uid ? 'group' : 'owner'} cannot be kept`, { cause });
  }
}

/** Node has no call for access control lists and extended attributes. GNU's `cp` has, where it is there. */
function copyExtendedAttributes(from: number, to: number): void {
  if (process.platform !== 'linux' || !existsSync(DESCRIPTORS) || !existsSync(CP)) return;
  const { spawnSync } = require('node:child_process') as typeof import('node:child_process');
  const { status, stderr } = spawnSync(
    CP,
    ['--attributes-only', '--preserve=mode,xattr', `${DESCRIPTORS}/3`, `${DESCRIPTORS}/4`],
    { stdio: ['ignore', 'ignore', 'pipe', from, to] },
  );
  if (status === 0) return;
  const isOtherCp = spawnSync(CP, ['--help']).stdout?.includes('--attributes-only') === false;
  if (!isOtherCp)
    throw new Error(`its extended attributes cannot be kept (${String(stderr).trim()})`);
}

/** Gives one open file the owner, group, mode and extended attributes of another, or throws. */
export function copyAttributes(from: number, to: number): void {
  // A change of owner clears some of the others, so it comes first.
  copyOwner(from, to);
  copyExtendedAttributes(from, to);
  const { mode } = fstatSync(from);
  if (mode !== fstatSync(to).mode) fchmodSync(to, mode);
}
