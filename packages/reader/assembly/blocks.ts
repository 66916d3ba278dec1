// Tests on sixteen bytes at once. Constants are loaded from memory, since V8 builds a literal vector
// anew, in several instructions, each time that it is used.
const LOW_BITS = memory.data<u32>([0x0f0f0f0f, 0x0f0f0f0f, 0x0f0f0f0f, 0x0f0f0f0f], 16);
const SPACES = memory.data<u32>([0x20202020, 0x20202020, 0x20202020, 0x20202020], 16);

/** A vector with one byte in all its lanes. */
// @inline
export function allLanes(byte: u32): v128 {
  return i8x16.splat(<i8>byte);
}

/** The low four bits of each byte. */
// @inline
export function lowNibbles(block: v128): v128 {
  return v128.and(block, v128.load(LOW_BITS));
}

/** The high four bits of each byte. */
// @inline
export function highNibbles(block: v128): v128 {
  return lowNibbles(i16x8.shr_u(block, 4));
}

/** A space in each lane. */
// @inline
export function spaces(): v128 {
  return v128.load(SPACES);
}

/** For each nibble, the byte at that place in a table of sixteen. */
// @inline
export function lookUp(table: usize, nibbles: v128): v128 {
  return i8x16.swizzle(v128.load(table), nibbles);
}

/** Marks the bytes that are in a set: a table in which each member stands at the place of its low nibble. */
// @inline
export function membersOf(set: usize, block: v128): v128 {
  return i8x16.eq(lookUp(set, lowNibbles(block)), block);
}
