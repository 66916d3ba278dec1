import type { Readable } from 'node:stream';

/** The bytes of a file or of standard input. */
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

/** A timer cannot wait longer than this. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/** An input that can be read only once, so that what was looked at is kept for whoever reads on. */
export class PipedInput implements Input {
  head: Uint8Array = new Uint8Array(0);
  isGzipped = false;
  readonly #iterator: AsyncIterator<Buffer>;
  #kept: Buffer[] = [];
  #keptLength = 0;

  constructor(
    readonly stream: Readable,
    /** How long the source may stay silent. */
    readonly timeoutMs = Infinity,
  ) {
    this.#iterator = stream[Symbol.asyncIterator]();
  }

  async #next(): Promise<IteratorResult<Buffer>> {
    const next = this.#iterator.next();
    if (this.timeoutMs > MAX_DELAY_MS) return next;
    let timer: NodeJS.Timeout | undefined;
    const silence = new Promise<never>((_resolve, reject) => {
      const giveUp = (): void =>
        reject(new Error('no input came for longer than --timeout allows'));
      // Timers fire before pipes are looked at, and bytes that are there already must win.
      timer = setTimeout(() => setImmediate(giveUp), this.timeoutMs);
    });
    try {
      return await Promise.race([next, silence]);
    } catch (error) {
      this.close();
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  /** Reads until more than `length` bytes are kept. False if the input ends first. */
  async #readPast(length: number): Promise<boolean> {
    while (this.#keptLength <= length) {
      const { done, value } = await this.#next();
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
    for (let next; !(next = await this.#next()).done;) yield next.value;
  }

  close(): void {
    this.stream.destroy();
  }
}
