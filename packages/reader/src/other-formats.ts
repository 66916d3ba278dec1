// What people hand to an XML reader by mistake. No repair helps there, so the error says what it is.
import { InputError } from '@anyxpath/core';
import { LESS_THAN } from './bytes.js';
import { asLatin1 } from './encoding/detect.js';

/** A binary format, which its first bytes show. */
export interface BinaryFormat {
  /** A stable name, such as `gzip`, `bzip2`, `xz`, `zstd` or `zip`. */
  readonly name: string;
  /** Its first bytes, each as one character. None is a `>`, so the bytes up to the first `>` are enough to tell. */
  readonly signature: RegExp;
  /** What the input is, in words that follow "the input is". */
  readonly description: string;
  readonly remedy: string;
}

/** This many bytes are enough to tell a binary format. */
export const SIGNATURE_LENGTH = 10;

const compressed = (name: string, signature: RegExp): BinaryFormat => ({
  name,
  signature,
  description: `compressed with ${name}`,
  remedy: 'decompress it first',
});

const archive = (name: string, signature: RegExp): BinaryFormat => ({
  name,
  signature,
  description: `a ${name} archive`,
  remedy: 'unpack it, and read one of its files',
});

const other = (
  name: string,
  signature: RegExp,
  description: string,
  remedy = 'convert it to XML first',
): BinaryFormat => ({
  name,
  signature,
  description,
  remedy,
});

/* eslint-disable no-control-regex -- signatures are binary */
// Where a file was read into a string first, a byte that is no UTF-8 has become U+FFFD: EF BF BD.
const BINARY_FORMATS = [
  compressed('gzip', /^\x1f(?:\x8b|\xef\xbf\xbd\x08)/),
  compressed('bzip2', /^BZh[1-9](?:1AY&SY|\x17rE8P\x90)/),
  compressed('xz', /^(?:\xfd|\xef\xbf\xbd)7zXZ\0/),
  compressed('zstd', /^\((?:\xb5\/\xfd|\xef\xbf\xbd\/\xef\xbf\xbd)/),
  compressed('compress', /^\x1f\x9d/),
  compressed('lz4', /^\x04"M\x18/),
  archive('zip', /^PK(?:\x03\x04|\x05\x06|\x07\x08)/),
  archive('7z', /^7z\xbc\xaf'\x1c/),
  other('pdf', /^%PDF-/, 'a PDF file'),
  other('image', /^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a)/, 'an image'),
  other('office', /^\xd0\xcf\x11\xe0/, 'a binary Office file'),
  other('ebcdic', /^Lo\xa7\x94/, 'in the encoding EBCDIC', 'save the file as UTF-8'),
  other('plist', /^bplist0/, 'a binary property list'),
  other('android', /^\x03\0\x08\0/, "in Android's binary XML format"),
];
/* eslint-enable no-control-regex */

/** The binary format that some bytes start with, if it is a known one. */
export function binaryFormatOf(bytes: Uint8Array): BinaryFormat | undefined {
  if (bytes[0] === LESS_THAN) return undefined;
  const head = asLatin1(bytes.subarray(0, SIGNATURE_LENGTH));
  return BINARY_FORMATS.find(({ signature }) => signature.test(head));
}

/** Throws if some bytes start with a known binary format. */
export function refuseOtherFormat(bytes: Uint8Array): void {
  const format = binaryFormatOf(bytes);
  if (!format) return;
  const reason = `cannot read the XML: the input is ${format.description}`;
  throw new InputError('MALFORMED_XML', reason, 1, 1, { remedy: format.remedy });
}
