import {
  closeSync,
  constants,
  createReadStream,
  fstatSync,
  openSync,
  readFileSync,
  readSync,
  statSync,
  type PathLike,
} from 'node:fs';
import type { Readable } from 'node:stream';
import { HEAD_LENGTH } from '@anyxpath/documents/formats';
import type { Settings } from '../settings.js';
import { encodeName, STAT_OPTIONS } from './file-names.js';
import { PipedInput, type Input } from './piped-input.js';

const CHUNK_LENGTH = 1 << 20;
const LARGE_FILE = 8 << 20;

/** Reads into two buffers by turns, so that the next chunk comes while one is used. A chunk is good until the next is asked for. */
async function* readAhead(path: PathLike): AsyncGenerator<Uint8Array> {
  const { open } = require('node:fs/promises') as typeof import('node:fs/promises');
  const file = await open(path);
  try {
    let spare = Buffer.allocUnsafe(CHUNK_LENGTH);
    let { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(CHUNK_LENGTH));
    while (bytesRead > 0) {
      const next = file.read(spare);
      // An error is thrown where the chunk is awaited, and is of no matter if it never is.
      next.catch(() => {});
      yield buffer.subarray(0, bytesRead);
      spare = buffer;
      ({ buffer, bytesRead } = await next);
    }
  } finally {
    await file.close();
  }
}

/** Most of the time of a large read goes into touching fresh memory, which two threads can share. */
async function readWhole(path: PathLike, size: number): Promise<Uint8Array> {
  if (size < LARGE_FILE) return readFileSync(path);
  const { open } = require('node:fs/promises') as typeof import('node:fs/promises');
  const bytes = Buffer.allocUnsafeSlow(size);
  const file = await open(path);
  const fill = async (start: number, end: number): Promise<void> => {
    while (start < end) {
      const { bytesRead } = await file.read(bytes, start, end - start, start);
      if (bytesRead === 0) throw new Error('the file became shorter while it was read');
      start += bytesRead;
    }
  };
  try {
    const middle = Math.floor(size / 2);
    await Promise.all([fill(0, middle), fill(middle, size)]);
    return bytes;
  } finally {
    await file.close();
  }
}

function openFile(path: PathLike, size: number): Input {
  const head = Buffer.allocUnsafe(Math.min(size, HEAD_LENGTH));
  const descriptor = openSync(path, 'r');
  try {
    return {
      head: head.subarray(0, readSync(descriptor, head)),
      size,
      readAll: async (limit) => (size > limit ? undefined : readWhole(path, size)),
      chunks: () => readAhead(path),
      close() {},
    };
  } finally {
    closeSync(descriptor);
  }
}

async function* copiesOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) yield Buffer.from(chunk);
}

function unpack(packed: Input): PipedInput {
  const { pipeline } = require('node:stream') as typeof import('node:stream');
  const { createGunzip } = require('node:zlib') as typeof import('node:zlib');
  const unpacked = createGunzip({ chunkSize: CHUNK_LENGTH / 4 });
  // Errors reach whoever reads the unpacked bytes.
  pipeline(copiesOf(packed.chunks()), unpacked, () => {});
  unpacked.once('close', () => packed.close());
  const input = new PipedInput(unpacked);
  input.isGzipped = true;
  return input;
}

/**
 * A file stream waits for a named pipe in a thread that nothing can stop, and keeps the process alive.
 * A socket can be closed at any time. Only Linux tells it reliably when the pipe has ended.
 */
function openNamedPipe(path: PathLike): Readable {
  if (process.platform !== 'linux') return createReadStream(path);
  const { Socket } = require('node:net') as typeof import('node:net');
  const fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  return new Socket({ fd, readable: true, writable: false });
}

async function openBytes(file: string, headLength: number, timeoutMs?: number): Promise<Input> {
  const piped = (stream: Readable, canStall: boolean): Promise<Input> =>
    new PipedInput(stream, canStall ? timeoutMs : undefined).readHead(headLength);
  if (file === '-')
    return piped(process.stdin, !process.stdin.isTTY && !fstatSync(0, STAT_OPTIONS).isFile());
  const path = encodeName(file);
  const stats = statSync(path, STAT_OPTIONS);
  if (stats.isFIFO()) return piped(openNamedPipe(path), true);
  // A device, or a file of /proc, has no size to go by.
  if (!stats.isFile() || stats.size === 0n) return piped(createReadStream(path), false);
  return openFile(path, Number(stats.size));
}

/** Opens a file, or standard input for `-`, and unpacks it if it is gzipped. */
export async function openInput(file: string, { stream, timeout }: Settings): Promise<Input> {
  // A stream waits for only a few bytes, since its source may be slow.
  const headLength = stream ? 4 : HEAD_LENGTH;
  // Without a stream, the time limit is for evaluations alone, however slowly the input comes.
  const input = await openBytes(file, headLength, stream ? timeout : undefined);
  const isGzipped = input.head[0] === 0x1f && input.head[1] === 0x8b;
  return isGzipped ? unpack(input).readHead(headLength) : input;
}
