import { createReadStream, readFileSync, statSync } from 'node:fs';
import { MEGABYTE } from './settings.js';

const REASONS: Record<string, string | undefined> = {
  ENOENT: 'no such file',
  EACCES: 'permission denied',
  EISDIR: 'is a directory',
};

/** Reads a file, or standard input for `-`, and refuses it as soon as it passes `maxSize` megabytes. */
export async function readInput(file: string, maxSize: number): Promise<Uint8Array> {
  const check = (size: number): void => {
    if (size > maxSize * MEGABYTE)
      throw new Error(`the input is larger than ${maxSize} MB; raise the limit with --max-size`);
  };
  const drain = async (stream: AsyncIterable<Buffer>): Promise<Uint8Array> => {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of stream) {
      check((size += chunk.length));
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  };
  try {
    if (file === '-') return await drain(process.stdin);
    const stats = statSync(file);
    check(stats.size);
    // A pipe or a device has no size to go by.
    return stats.isFile() ? readFileSync(file) : await drain(createReadStream(file));
  } catch (error) {
    const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ''];
    throw reason ? new Error(reason) : error;
  }
}
