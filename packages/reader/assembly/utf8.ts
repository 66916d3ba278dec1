// Checks UTF-8 a block at a time, by the method of Keiser and Lemire, "Validating UTF-8 in less than one
// instruction per byte" (2021). Each way in which a byte can be wrong after another has a bit. Three
// tables give the ways that each of three nibbles allows, and a fault is one that all three allow.
import { allLanes, highNibbles, lookUp, lowNibbles } from './blocks';

/** A lead byte, and no continuation. */
const CUT: u8 = 1;
/** ASCII, and a continuation. */
const STRAY: u8 = 2;
/** C0 or C1, and a continuation. */
const OVERLONG_2: u8 = 4;
/** E0, and 80 to 9F. */
const OVERLONG_3: u8 = 8;
/** ED, and A0 to BF. */
const SURROGATE: u8 = 16;
/** F4 or more, and 90 to BF. */
const TOO_HIGH: u8 = 32;
/** F0, or F5 or more, and 80 to 8F. */
const BAD_80: u8 = 64;
/** Two continuations, which is right just where a long character needs it. */
const CONTINUED: u8 = 128;

const ANY_LOW: u8 = CUT | STRAY | CONTINUED;
const PAST_F4: u8 = ANY_LOW | TOO_HIGH | BAD_80;
const CONTINUATION: u8 = STRAY | OVERLONG_2 | CONTINUED;

// prettier-ignore
const BY_FIRST_HIGH = memory.data<u8>([
  STRAY, STRAY, STRAY, STRAY, STRAY, STRAY, STRAY, STRAY,
  CONTINUED, CONTINUED, CONTINUED, CONTINUED,
  CUT | OVERLONG_2, CUT, CUT | OVERLONG_3 | SURROGATE, CUT | TOO_HIGH | BAD_80,
], 16);

// prettier-ignore
const BY_FIRST_LOW = memory.data<u8>([
  ANY_LOW | OVERLONG_2 | OVERLONG_3 | BAD_80, ANY_LOW | OVERLONG_2, ANY_LOW, ANY_LOW,
  ANY_LOW | TOO_HIGH, PAST_F4, PAST_F4, PAST_F4,
  PAST_F4, PAST_F4, PAST_F4, PAST_F4,
  PAST_F4, PAST_F4 | SURROGATE, PAST_F4, PAST_F4,
], 16);

// prettier-ignore
const BY_SECOND_HIGH = memory.data<u8>([
  CUT, CUT, CUT, CUT, CUT, CUT, CUT, CUT,
  CONTINUATION | OVERLONG_3 | BAD_80, CONTINUATION | OVERLONG_3 | TOO_HIGH,
  CONTINUATION | SURROGATE | TOO_HIGH, CONTINUATION | SURROGATE | TOO_HIGH,
  CUT, CUT, CUT, CUT,
], 16);

/** Marks the last bytes of U+FFFE and U+FFFF, which XML forbids. They are EF BF BE and EF BF BF. */
// @inline
function nonCharacters(at: usize): v128 {
  const isBeOrBf = i8x16.eq(v128.or(v128.load(at), allLanes(1)), allLanes(0xbf));
  const isAfterBf = i8x16.eq(v128.load(at - 1), allLanes(0xbf));
  const isAfterEf = i8x16.eq(v128.load(at - 2), allLanes(0xef));
  return v128.and(isBeOrBf, v128.and(isAfterBf, isAfterEf));
}

/** A bit for each byte of a block that cannot follow the three before it. */
// @inline
export function invalidBytes(at: usize): i32 {
  const before = v128.load(at - 1);
  const faults = v128.and(
    v128.and(lookUp(BY_FIRST_HIGH, highNibbles(before)), lookUp(BY_FIRST_LOW, lowNibbles(before))),
    lookUp(BY_SECOND_HIGH, highNibbles(v128.load(at))),
  );
  // The highest bit is left just where E0 or more stands two bytes back, or F0 or more three bytes back.
  const isThird = i8x16.sub_sat_u(v128.load(at - 2), allLanes(0xe0 - 0x80));
  const isFourth = i8x16.sub_sat_u(v128.load(at - 3), allLanes(0xf0 - 0x80));
  const expected = v128.and(v128.or(isThird, isFourth), allLanes(CONTINUED));
  const isValid = v128.andnot(i8x16.eq(faults, expected), nonCharacters(at));
  return i8x16.bitmask(isValid) ^ 0xffff;
}
