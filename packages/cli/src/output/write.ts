// All that the command writes goes through this file.
import { fstatSync, writeSync } from 'node:fs';
import { STAT_OPTIONS } from '../input/file-names.js';

/** Writes all of some data, or throws. The system may take only a part, and tell why at the next call. */
export function writeAll(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let done = 0; done < bytes.length;) {
    const written = writeSync(descriptor, bytes, done);
    if (written === 0) throw new Error('the device takes no more bytes');
    done += written;
  }
}

type StandardStream = typeof process.stdout | typeof process.stderr;

/** Node's own stream for a file or a device does not notice when a write is cut short. */
function isUnchecked({ fd, isTTY }: StandardStream): boolean {
  if (isTTY || fd === undefined) return false;
  const stats = fstatSync(fd, STAT_OPTIONS);
  return stats.isFile() || stats.isCharacterDevice();
}

/** Writes to standard output or error, and waits for the reader, so that a slow one does not fill the memory. */
export async function writeTo(stream: StandardStream, data: string | Uint8Array): Promise<void> {
  if (isUnchecked(stream)) return writeAll(stream.fd, data);
  return new Promise((resolve, reject) =>
    stream.write(data, (error) => (error ? reject(error) : resolve())),
  );
}

/** Writes to standard error. If that fails, there is nowhere left to say so. */
export function writeMessage(text: string | Uint8Array): void {
  writeTo(process.stderr, text).catch(() => {});
}
