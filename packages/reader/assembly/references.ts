// The references that a row can keep in its source: the five predefined entities, and legal characters.
import { byteAt, HASH, isSpace, sees, SEMICOLON, SPACE } from './bytes';
import { DOUBT } from './window';

const LETTER_X: u32 = 0x78;
const LAST_CHARACTER: u32 = 0x10ffff;

/** The value of a hexadecimal digit, or 16 for any other byte. */
function digitValue(byte: u32): u32 {
  if (byte >= 0x30 && byte <= 0x39) return byte - 0x30;
  const letter = byte | 0x20;
  return letter >= 0x61 && letter <= 0x66 ? letter - 0x61 + 10 : 16;
}

/** XML 1.0 §2.2: whether a code point may stand in a document. */
function isXmlCharacter(code: u32): bool {
  if (code < SPACE) return isSpace(code);
  return (
    code < 0xd800 ||
    (code >= 0xe000 && code <= 0xfffd) ||
    (code >= 0x10000 && code <= LAST_CHARACTER)
  );
}

function skipCharacterReference(ampersand: usize): usize {
  const isHexadecimal = byteAt(ampersand + 2) === LETTER_X;
  const radix: u32 = isHexadecimal ? 16 : 10;
  let at = ampersand + (isHexadecimal ? 3 : 2);
  let code: u32 = 0;
  for (; code <= LAST_CHARACTER; at++) {
    const digit = digitValue(byteAt(at));
    if (digit >= radix) break;
    code = code * radix + digit;
  }
  return byteAt(at) === SEMICOLON && isXmlCharacter(code) ? at + 1 : DOUBT;
}

/** The address past a reference. */
export function skipReference(at: usize): usize {
  if (sees(at, 0x26_6c_74_3b /* &lt; */) || sees(at, 0x26_67_74_3b /* &gt; */)) return at + 4;
  if (sees(at, 0x26_61_6d_70_3b /* &amp; */)) return at + 5;
  if (sees(at, 0x26_71_75_6f_74_3b /* &quot; */)) return at + 6;
  if (sees(at, 0x26_61_70_6f_73_3b /* &apos; */)) return at + 6;
  return byteAt(at + 1) === HASH ? skipCharacterReference(at) : DOUBT;
}
