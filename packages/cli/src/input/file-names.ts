// A file's name is bytes, which need not be UTF-8. Here it is a string in which each byte of such a
// name above 0x7F is a lone surrogate, U+DC80 to U+DCFF, so that no name is changed on its way.
import { isUtf8 } from 'node:buffer';
import { realpathSync, statSync, type BigIntStats } from 'node:fs';

const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;

/**
 * The options of every `stat` that may meet a pipe. After an ordinary one has, Node 20's `require` stops
 * following symbolic links, and a parser that is loaded on first use cannot find its own dependencies.
 */
export const STAT_OPTIONS = { bigint: true } as const;

/** The name for some bytes that the system gave. */
export function decodeName(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return String.fromCharCode(...Array.from(bytes, (b) => (b < 0x80 ? b : ESCAPE_BASE + b)));
}

/** A name, or a text that holds one, as the system needs it. */
export function encodeName(text: string): string | Buffer {
  if (!ESCAPED_BYTE.test(text)) return text;
  const toBytes = (part: string, i: number): Buffer =>
    i % 2 === 0 ? Buffer.from(part) : Buffer.of(part.charCodeAt(0) - ESCAPE_BASE);
  return Buffer.concat(text.split(ESCAPED_BYTE).map(toBytes));
}

/** Where a path leads. The system must say, since `link/..` is not the folder that holds the link. */
export function realPathOf(path: string): string {
  return decodeName(realpathSync.native(encodeName(path), 'buffer'));
}

/** What a path leads to, or nothing if that cannot be found out. */
export function tryStat(path: string): BigIntStats | undefined {
  try {
    return statSync(encodeName(path), STAT_OPTIONS);
  } catch {
    return undefined;
  }
}
