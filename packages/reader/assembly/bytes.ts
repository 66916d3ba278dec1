// The bytes that mean something in XML.
export const TAB: u32 = 0x09;
export const LINE_FEED: u32 = 0x0a;
export const CARRIAGE_RETURN: u32 = 0x0d;
export const SPACE: u32 = 0x20;
export const EXCLAMATION_MARK: u32 = 0x21;
export const QUOTE: u32 = 0x22;
export const HASH: u32 = 0x23;
export const AMPERSAND: u32 = 0x26;
export const APOSTROPHE: u32 = 0x27;
export const HYPHEN: u32 = 0x2d;
export const SLASH: u32 = 0x2f;
export const COLON: u32 = 0x3a;
export const SEMICOLON: u32 = 0x3b;
export const LESS_THAN: u32 = 0x3c;
export const EQUALS: u32 = 0x3d;
export const GREATER_THAN: u32 = 0x3e;
export const RIGHT_BRACKET: u32 = 0x5d;

/** The byte at an address. */
// @inline
export function byteAt(at: usize): u32 {
  return load<u8>(at);
}

/** Whether up to eight bytes stand at an address. They are given as a number, the first byte highest. */
// @inline
export function sees(at: usize, bytes: u64): bool {
  const unusedBits = clz(bytes) & ~7;
  return load<u64>(at) << unusedBits === bswap<u64>(bytes);
}

/** Whether a byte is XML white space. */
// @inline
export function isSpace(byte: u32): bool {
  return byte === SPACE || byte === LINE_FEED || byte === TAB || byte === CARRIAGE_RETURN;
}

/** The address past any white space. */
export function skipSpace(at: usize): usize {
  while (isSpace(byteAt(at))) at++;
  return at;
}
