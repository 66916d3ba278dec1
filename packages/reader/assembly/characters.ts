// Scans text, values, comments and CDATA sections, sixteen bytes at a time, for a byte that needs attention.
import { allLanes, membersOf, spaces } from './blocks';
import { AMPERSAND, APOSTROPHE, byteAt, GREATER_THAN, isSpace, QUOTE, sees } from './bytes';
import { skipReference } from './references';
import { addFlags, ESCAPED, NOT_ASCII } from './rows';
import { invalidBytes } from './utf8';
import { BLOCK, DOUBT } from './window';

// As a rule, control characters need attention and the rest of ASCII does not. Each place has a set of
// exceptions, in the form that `membersOf` takes. A 1 fills the places of no member.

/** `&`, tab, line feed, `<` and `>`. */
export const IN_TEXT = memory.data<u8>(
  [1, 0, 0, 0, 0, 0, 0x26, 0, 0, 9, 10, 0, 0x3c, 0, 0x3e, 0],
  16,
);
/** `"`, `&`, `'` and `<`. */
export const IN_VALUE = memory.data<u8>(
  [1, 0, 0x22, 0, 0, 0, 0x26, 0x27, 0, 0, 0, 0, 0x3c, 0, 0, 0],
  16,
);
/** Tab, line feed and `-`. */
export const IN_COMMENT = memory.data<u8>([1, 0, 0, 0, 0, 0, 0, 0, 0, 9, 10, 0, 0, 0x2d, 0, 0], 16);
/** Tab, line feed and `]`. */
export const IN_CDATA = memory.data<u8>([1, 0, 0, 0, 0, 0, 0, 0, 0, 9, 10, 0, 0, 0x5d, 0, 0], 16);

/** A bit for each byte that needs attention, or is not ASCII. */
// @inline
function stopsIn(block: v128, exceptions: usize): i32 {
  // As signed numbers, the bytes that are not ASCII are below a space too.
  return i8x16.bitmask(v128.xor(i8x16.lt_s(block, spaces()), membersOf(exceptions, block)));
}

/** The address of the first byte that needs attention, or is not ASCII. */
// @inline
function skipPlainAscii(at: usize, exceptions: usize): usize {
  while (true) {
    const stops = stopsIn(v128.load(at), exceptions);
    if (stops !== 0) return at + ctz(stops);
    at += BLOCK;
  }
}

/** The address of the first byte of ASCII that needs attention, if all up to there is valid. */
function skipPlainUnicode(at: usize, exceptions: usize): usize {
  while (true) {
    const block = v128.load(at);
    const stops = i8x16.bitmask(
      v128.xor(i8x16.lt_u(block, spaces()), membersOf(exceptions, block)),
    );
    // A character that is cut short shows at the byte after it, so the first stop is checked too.
    const upToFirstStop = stops ^ (stops - 1);
    if (invalidBytes(at) & upToFirstStop) return DOUBT;
    if (stops !== 0) return at + ctz(stops);
    at += BLOCK;
  }
}

/** The address past a byte of ASCII that needs attention, and what belongs to it. */
// @inline
function skipSpecial(at: usize, row: i32): usize {
  const byte = byteAt(at);
  if (byte === QUOTE || byte === APOSTROPHE) return at + 1;
  if (byte === GREATER_THAN) return sees(at - 2, 0x5d_5d /* ]] */) ? DOUBT : at + 1;
  addFlags(row, ESCAPED);
  if (byte === AMPERSAND) return skipReference(at);
  return isSpace(byte) ? at + 1 : DOUBT;
}

/** As `skipCharacters`, from a byte that needs attention. Most texts never come here. */
function skipUnusual(at: usize, exceptions: usize, closer: u32, row: i32): usize {
  while (at !== DOUBT && byteAt(at) !== closer) {
    if (byteAt(at) >= 0x80) {
      addFlags(row, NOT_ASCII);
      at = skipPlainUnicode(at, exceptions);
    } else {
      at = skipSpecial(at, row);
      if (at !== DOUBT) at = skipPlainAscii(at, exceptions);
    }
  }
  return at;
}

/** The address of the next `closer`, which is one of the exceptions. What stands before it is noted in the flags of a row. */
// @inline
export function skipCharacters(start: usize, exceptions: usize, closer: u32, row: i32): usize {
  for (let at = start; ; at += BLOCK) {
    const block = v128.load(at);
    const stops = stopsIn(block, exceptions);
    if (stops === 0) continue;
    // The answer comes from the shorter test, so that the processor can go on before the longer is done.
    const closers = i8x16.bitmask(i8x16.eq(block, allLanes(closer)));
    if (stops & -stops & closers) return at + ctz(closers);
    return skipUnusual(at + ctz(stops), exceptions, closer, row);
  }
}
