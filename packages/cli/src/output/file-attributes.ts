// What a file has beside its content, and must pass on to the file that replaces it.
import { fchmodSync, fchownSync, fstatSync } from 'node:fs';
import { copyExtendedAttributes } from './extended-attributes.js';

function copyOwner(from: number, to: number): void {
  const [old, fresh] = [fstatSync(from), fstatSync(to)];
  if (old.uid === fresh.uid && old.gid === fresh.gid) return;
  try {
    fchownSync(to, old.uid, old.gid);
  } catch (cause) {
    throw new Error(`its ${old.uid === fresh.uid ? 'group' : 'owner'} cannot be kept`, { cause });
  }
}

/** Gives one open file the owner, group, mode and extended attributes of another, or throws. */
export async function copyAttributes(from: number, to: number): Promise<void> {
  // A change of owner clears some of the others, so it comes first.
  copyOwner(from, to);
  await copyExtendedAttributes(from, to);
  const { mode } = fstatSync(from);
  if (mode !== fstatSync(to).mode) fchmodSync(to, mode);
}
