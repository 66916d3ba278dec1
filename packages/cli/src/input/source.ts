import { closeSync, createReadStream, openSync, readFileSync, readSync, statSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { HEAD_LENGTH } from '@anyxpath/documents/formats';

const CHUNK_LENGTH = 1 << 20;

/** A file or standard input, unpacked if it is gzipped. */
export interface Input {
  /** Its first bytes. */
  readonly head: Uint8Array;
  /** Its length, if that is known in advance. */
  readonly size?: number;
  readonly isGzipped?: boolean;
  /** All of it; or nothing if it is longer than a limit, and then `chunks` still gives all of it. */
  readAll(limit: number): Promise<Uint8Array | undefined>;
  chunks(): AsyncIterable<Uint8Array>;
  close(): void;
}

/** An input that can be read only once, so that what was looked at is kept for whoever reads on. */
class PipedInput implements Input {
  head: Uint8Array = new Uint8Array(0);
  readonly #iterator: AsyncIterator<Buffer>;
  #kept: Buffer[] = [];
  #keptLength = 0;

  constructor(
    readonly stream: Readable,
    readonly isGzipped = false,
  ) {
    this.#iterator = stream[Symbol.asyncIterator]();
  }

  /** Reads until more than `length` bytes are kept. False if the input ends first. */
  async #readPast(length: number): Promise<boolean> {
    while (this.#keptLength <= length) {
      const { done, value } = await this.#iterator.next();
      if (done) return false;
      this.#kept.push(value);
      this.#keptLength += value.length;
    }
    return true;
  }

  async readHead(length: number): Promise<this> {
    await this.#readPast(length - 1);
    this.head = Buffer.concat(this.#kept);
    return this;
  }

  async readAll(limit: number): Promise<Uint8Array | undefined> {
    return (await this.#readPast(limit)) ? undefined : Buffer.concat(this.#kept.splice(0));
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    this.#kept.reverse();
    for (let chunk; (chunk = this.#kept.pop());) yield chunk;
    for (let next; !(next = await this.#iterator.next()).done;) yield next.value;
  }

  close(): void {
    this.stream.destroy();
  }
}

/** Reads into two buffers by turns, so that the next chunk comes while one is used. A chunk is good until the next is asked for. */
async function* readAhead(path: string): AsyncGenerator<Uint8Array> {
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

function openFile(path: string, size: number): Input {
  const head = Buffer.allocUnsafe(Math.min(size, HEAD_LENGTH));
  const descriptor = openSync(path, 'r');
  try {
    return {
      head: head.subarray(0, readSync(descriptor, head)),
      size,
      readAll: async (limit) => (size > limit ? undefined : readFileSync(path)),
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
  return new PipedInput(unpacked, true);
}

/** Opens a file, or standard input for `-`. A stream waits for only a few bytes, since its source may be slow. */
export async function openInput(file: string, isStream: boolean): Promise<Input> {
  const headLength = isStream ? 4 : HEAD_LENGTH;
  const stats = file === '-' ? undefined : statSync(file);
  // A pipe or a device has no size to go by.
  const input =
    stats?.isFile() && stats.size > 0
      ? openFile(file, stats.size)
      : await new PipedInput(stats ? createReadStream(file) : process.stdin).readHead(headLength);
  const isGzipped = input.head[0] === 0x1f && input.head[1] === 0x8b;
  return isGzipped ? unpack(input).readHead(headLength) : input;
}
