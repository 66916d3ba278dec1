// The table of names. It keeps what the host has said of each spelling, until the host clears it for
// another document or because it is full. Whether a spelling is a valid name is for the host to say.
import { membersOf, spaces } from './blocks';
import { byteAt, COLON, sees, SLASH, SPACE } from './bytes';
import { BLOCK } from './window';

const SLOT_BITS = 13;
const SLOT_COUNT = 1 << SLOT_BITS;
const MAX_NAMES = SLOT_COUNT / 2;

/** A name is looked for in this many slots in a row, so that no input makes the search slow. */
const MAX_PROBES = 32;

/** Multiplying by this spreads all bits into the highest ones. */
const SPREAD: u64 = ((<u64>0x9e3779b9) << 32) | 0x7f4a7c15;

const STORE_LENGTH = 1 << 19;
const SLOTS = memory.data(4 * SLOT_COUNT, 16);
const STORE = memory.data(STORE_LENGTH + <i32>BLOCK, 16);

const NO_SCOPE = -1;

let nameCount = 0;
let storeEnd = STORE;

let isFull = false;

/** The name that stood at some point the last time. Documents repeat themselves, so it is tried first. */
@unmanaged
export class Guess {
  name: Name | null;
}

/** A spelling, whose bytes follow these fields. */
@unmanaged
export class Name {
  length: i32;
  /** A bit for each byte that it has in its first block. */
  firstBlockBits: i32;
  /** Its number in rows as an element, which holds in one scope. */
  elementId: i32;
  elementScope: i32;
  /** In place of `elementScope`, if it has an attribute list, against which each tag must be checked. */
  listedScope: i32;
  /** Its number as an attribute. A declaration has its number in no scope, since it must be applied each time. */
  attributeId: i32;
  attributeScope: i32;
  /** What no two attributes of a tag may share: the name itself, or its colon and local part. */
  identity: Name;
  /** The last tag that had an attribute of this identity. */
  lastTag: i32;
  private elementAfterStart: Name | null;
  private elementAfterEnd: Name | null;
  private attributeAfterElement: Name | null;
  private attributeAfterAttribute: Name | null;
  /** Its number in the table. */
  index: i32;
  slot: usize;

  // @inline
  get spelling(): usize {
    return changetype<usize>(this) + offsetof<Name>();
  }

  /** The element that follows its start tag. */
  // @inline
  get afterStart(): Guess {
    return changetype<Guess>(changetype<usize>(this) + offsetof<Name>('elementAfterStart'));
  }

  /** The element that follows its end. */
  // @inline
  get afterEnd(): Guess {
    return changetype<Guess>(changetype<usize>(this) + offsetof<Name>('elementAfterEnd'));
  }

  /** Its first attribute, as an element. */
  // @inline
  get firstAttribute(): Guess {
    return changetype<Guess>(changetype<usize>(this) + offsetof<Name>('attributeAfterElement'));
  }

  /** The attribute that follows it, as an attribute. */
  // @inline
  get nextAttribute(): Guess {
    return changetype<Guess>(changetype<usize>(this) + offsetof<Name>('attributeAfterAttribute'));
  }

  /** Whether it is `xmlns`, or has that prefix. */
  get isDeclaration(): bool {
    const hasStart = this.length >= 5 && sees(this.spelling, 0x78_6d_6c_6e_73 /* xmlns */);
    return hasStart && (this.length === 5 || byteAt(this.spelling + 5) === COLON);
  }

  /** Whether these bytes stand at an address. */
  // @inline
  isAt(at: usize): bool {
    const bits = this.firstBlockBits;
    if ((equalBytes(this.spelling, at) & bits) !== bits) return false;
    return this.length <= <i32>BLOCK || this.isRestAt(at);
  }

  private isRestAt(at: usize): bool {
    const lastBlock = <usize>this.length - BLOCK;
    for (let done = BLOCK; done < lastBlock; done += BLOCK)
      if (equalBytes(this.spelling + done, at + done) !== 0xffff) return false;
    return equalBytes(this.spelling + lastBlock, at + lastBlock) === 0xffff;
  }
}

/** A bit for each byte in which two blocks agree. */
// @inline
function equalBytes(one: usize, other: usize): i32 {
  return i8x16.bitmask(i8x16.eq(v128.load(one), v128.load(other)));
}

/** The bytes that a name takes in the store. */
// @inline
function sizeOf(length: i32): usize {
  return (offsetof<Name>() + length + 7) & ~7;
}

/** Whether a name has found no room. */
export function isTableFull(): bool {
  return isFull;
}

/** Empties the table. */
export function forgetNames(): void {
  for (let at = STORE; at < storeEnd; at += sizeOf(changetype<Name>(at).length))
    store<usize>(changetype<Name>(at).slot, 0);
  storeEnd = STORE;
  nameCount = 0;
  isFull = false;
}

function addName(start: usize, length: i32, slot: usize): Name | null {
  if (nameCount === MAX_NAMES || storeEnd + sizeOf(length) > STORE + STORE_LENGTH) {
    isFull = true;
    return null;
  }
  const name = changetype<Name>(storeEnd);
  memory.fill(storeEnd, 0, offsetof<Name>());
  memory.copy(name.spelling, start, length);
  storeEnd += sizeOf(length);
  name.length = length;
  name.firstBlockBits = (1 << min(length, <i32>BLOCK)) - 1;
  name.elementScope = name.listedScope = name.attributeScope = NO_SCOPE;
  name.index = nameCount++;
  name.slot = slot;
  name.identity = name;
  store<Name>(slot, name);
  return name;
}

// @inline
function hashOf(start: usize, length: i32): u32 {
  let hash: u64 = 0;
  for (; length > 8; length -= 8, start += 8)
    hash = rotl<u64>((hash ^ load<u64>(start)) * SPREAD, 32);
  const rest = load<u64>(start) << (64 - 8 * length);
  return <u32>(((hash ^ (rest >> 32) ^ rest) * SPREAD) >> (64 - SLOT_BITS));
}

/** The entry for one or more bytes, which is made if there is none. */
export function intern(start: usize, length: i32): Name | null {
  const hash = hashOf(start, length);
  for (let probe = 0; probe < MAX_PROBES; probe++) {
    const slot = SLOTS + 4 * ((hash + probe) & (SLOT_COUNT - 1));
    const name = load<Name | null>(slot);
    if (!name) return addName(start, length, slot);
    if (name.length === length && name.isAt(start)) return name;
  }
  return null;
}

/** Space, `/`, `<`, `=` and `>`, in the form that `membersOf` takes. */
const AFTER_NAMES = memory.data<u8>(
  [0x20, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x3c, 0x3d, 0x3e, 0x2f],
  16,
);

/** The name at an address: all up to the next white space or delimiter. */
export function findName(start: usize): Name | null {
  for (let at = start; ; at += BLOCK) {
    const block = v128.load(at);
    const stops = i8x16.bitmask(
      v128.or(i8x16.lt_u(block, spaces()), membersOf(AFTER_NAMES, block)),
    );
    if (stops === 0) continue;
    const length = <i32>(at - start) + ctz(stops);
    return length === 0 ? null : intern(start, length);
  }
}

/** As `findName`, but tries a guess first, and keeps that up to date. */
// @inline
export function readName(start: usize, guess: Guess, usualFollower: u32): Name | null {
  const name = guess.name;
  if (name && name.isAt(start)) {
    const follower = byteAt(start + name.length);
    if (follower === usualFollower) return name;
    if (follower <= SPACE || follower === SLASH) return name;
  }
  return (guess.name = findName(start));
}
