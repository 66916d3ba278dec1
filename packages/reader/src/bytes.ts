// The bytes that mean something in XML, and the class of each byte in each place.
const TAB = 0x09;
export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;
export const SPACE = 0x20;
export const EXCLAMATION_MARK = 0x21;
export const QUOTE = 0x22;
export const HASH = 0x23;
export const PERCENT = 0x25;
export const AMPERSAND = 0x26;
export const APOSTROPHE = 0x27;
export const SLASH = 0x2f;
export const SEMICOLON = 0x3b;
export const LESS_THAN = 0x3c;
export const EQUALS = 0x3d;
export const GREATER_THAN = 0x3e;
export const QUESTION_MARK = 0x3f;
export const LEFT_BRACKET = 0x5b;
export const RIGHT_BRACKET = 0x5d;

/** Whether a byte is XML white space. */
export function isSpace(byte: number): boolean {
  return byte === SPACE || byte === LINE_FEED || byte === TAB || byte === CARRIAGE_RETURN;
}

/** Whether some ASCII stands in some bytes at an offset. */
export function standsAt(ascii: string, bytes: Uint8Array, start: number): boolean {
  for (let i = 0; i < ascii.length; i++) if (bytes[start + i] !== ascii.charCodeAt(i)) return false;
  return true;
}

/** A table with 1 for each byte that passes a test. */
function byteTable(test: (byte: number, character: string) => boolean): Uint8Array {
  const table = new Uint8Array(256);
  for (let byte = 0; byte < 256; byte++)
    table[byte] = test(byte, String.fromCharCode(byte)) ? 1 : 0;
  return table;
}

const isPrintable = (byte: number): boolean => byte >= SPACE && byte < 0x80;

/** The bytes that may stand in a name. One that is not ASCII is checked when its name is first met. */
export const IN_NAME = /* @__PURE__ */ byteTable(
  (byte, character) => byte >= 0x80 || /[\w:.-]/.test(character),
);

/** The bytes that stand for themselves in text. */
export const PLAIN_IN_TEXT = /* @__PURE__ */ byteTable(
  (byte, character) =>
    (isPrintable(byte) && !'<&]'.includes(character)) || byte === LINE_FEED || byte === TAB,
);

/** The bytes that stand for themselves in an attribute's value. */
export const PLAIN_IN_VALUE = /* @__PURE__ */ byteTable(
  (byte, character) => isPrintable(byte) && !'<&"\''.includes(character),
);

/** XML 1.0 §2.2: whether a code point may stand in a document. */
export function isXmlCharacter(code: number): boolean {
  if (code < SPACE) return isSpace(code);
  return (
    code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff)
  );
}

/** Whether the valid UTF-8 at an offset is U+FFFE or U+FFFF, which XML forbids. */
export function isNonCharacter(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === 0xef && bytes[at + 1] === 0xbf && bytes[at + 2] >= 0xbe;
}

/** The value of a hexadecimal digit, or 16 for any other byte. */
export function digitValue(byte: number): number {
  if (byte >= 0x30 && byte <= 0x39) return byte - 0x30;
  const letter = byte | 0x20;
  return letter >= 0x61 && letter <= 0x66 ? letter - 0x61 + 10 : 16;
}
