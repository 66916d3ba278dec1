// A text may be longer than the kernel's window. The kernel reads it in parts, which must be cut where
// the cut neither hides a fault nor changes the value.
import { AMPERSAND, CARRIAGE_RETURN, RIGHT_BRACKET } from '../bytes.js';

/** A cut is looked for among this many bytes, which is more than the usual references have. */
const REACH = 12;

/** An offset shortly before `stop` that is inside no reference, character, CRLF or `]]>`, or -1. */
export function findTextCut(bytes: Uint8Array, start: number, stop: number): number {
  const least = Math.max(start, stop - REACH);
  for (let at = stop - 1; at > least; at--) if (bytes[at] === AMPERSAND) return at;
  for (let at = stop - 1; at > least; at--) {
    const isInCharacter = (bytes[at] & 0xc0) === 0x80;
    const before = bytes[at - 1];
    if (!isInCharacter && before !== CARRIAGE_RETURN && before !== RIGHT_BRACKET) return at;
  }
  return -1;
}
