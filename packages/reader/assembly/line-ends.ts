// Counts line ends. A stream does so for all that it reads, since the bytes are gone by the time that an
// error or a node is asked for its line. It has a window of its own, so that reading is not disturbed.
import { allLanes } from './blocks';
import { CARRIAGE_RETURN, LINE_FEED } from './bytes';
import { BLOCK } from './window';

/** The most bytes that are counted at once. */
export const LINES_LENGTH: i32 = 1 << 11;

/** The host puts the byte before a range here, and then the range. */
export const LINES: usize = memory.data(1 + LINES_LENGTH + <i32>BLOCK);

/** The line ends in a range of this length. Of CRLF the return counts. */
export function countLineEnds(length: i32): i32 {
  const stop = LINES + 1 + length;
  v128.store(stop, allLanes(0));
  let count = 0;
  for (let at = LINES + 1; at < stop; at += BLOCK) {
    const block = v128.load(at);
    const isReturn = i8x16.eq(block, allLanes(CARRIAGE_RETURN));
    const isFeed = i8x16.eq(block, allLanes(LINE_FEED));
    const isAfterReturn = i8x16.eq(v128.load(at - 1), allLanes(CARRIAGE_RETURN));
    count += popcnt(i8x16.bitmask(v128.or(isReturn, v128.andnot(isFeed, isAfterReturn))));
  }
  return count;
}
