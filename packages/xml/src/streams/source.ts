import { XPathTypeError } from '@anyxpath/core';
import { toBytes, type Source } from '@anyxpath/reader/encoding/detect';

/** A web stream, as far as it is used. */
export interface WebStream {
  /** Locks the stream to a reader. */
  getReader(): {
    read(): Promise<{ done: boolean; value?: Uint8Array | ArrayBuffer | string }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** What a stream reads: chunks that are all bytes or all strings. */
export type XmlSource =
  | AsyncIterable<Uint8Array | ArrayBuffer | string>
  | Iterable<Uint8Array | ArrayBuffer | string>
  | WebStream;

/** Longer chunks are cut, so that the rows of one stay in the processor's cache. */
const MAX_CHUNK_LENGTH = 1 << 19;

type Chunks = AsyncIterator<Source> | Iterator<Source>;

/** A stream of Node, as far as it is used. */
interface NodeStream {
  on(event: 'error', listener: () => void): unknown;
  destroy(): unknown;
}

const ignore = (): void => {};

function isNodeStream(source: unknown): source is NodeStream {
  const { on, destroy } = (source ?? {}) as Partial<NodeStream>;
  return typeof on === 'function' && typeof destroy === 'function';
}

/** Unlike a web stream's own iterator, this one can be ended while it waits. */
function readWebStream(stream: WebStream): Chunks {
  const reader = stream.getReader();
  const end = async (): Promise<IteratorReturnResult<undefined>> => {
    await reader.cancel().catch(ignore);
    reader.releaseLock();
    return { done: true, value: undefined };
  };
  return {
    next: () =>
      reader.read().then<IteratorResult<Source>, never>(
        ({ done, value }) => (done ? end() : { done, value: value! }),
        (error: unknown) => end().then(() => Promise.reject(error)),
      ),
    return: end,
  };
}

function chunksOf(source: unknown): Chunks {
  if (typeof source === 'string' || ArrayBuffer.isView(source)) return [source as Source].values();
  if (typeof source === 'object' && source !== null) {
    if ('getReader' in source) return readWebStream(source as WebStream);
    if (Symbol.asyncIterator in source)
      return (source as AsyncIterable<Source>)[Symbol.asyncIterator]();
    if (Symbol.iterator in source) return (source as Iterable<Source>)[Symbol.iterator]();
  }
  throw new XPathTypeError(
    'WRONG_TYPE',
    'a stream must be an async iterable of bytes or strings, or a web stream',
  );
}

/** Reads a source in chunks, none of them long, and can close it at any time. */
export class ChunkSource {
  readonly #source: XmlSource;
  #chunks: Chunks | undefined;
  #rest: string | Uint8Array = '';
  #state: 'unread' | 'waiting' | 'idle' | 'ended' = 'unread';

  constructor(source: XmlSource) {
    this.#source = source;
  }

  /** The next chunk, or nothing at the end. */
  async next(): Promise<Source | undefined> {
    while (this.#rest.length === 0) {
      const given = await this.#pull();
      if (given.done) return undefined;
      // As in `for await`, a plain iterable may give promises.
      const value = await given.value;
      this.#rest = typeof value === 'string' ? value : toBytes(value);
    }
    const rest = this.#rest;
    const cut = (start: number, stop?: number): string | Uint8Array =>
      typeof rest === 'string' ? rest.slice(start, stop) : rest.subarray(start, stop);
    this.#rest = cut(MAX_CHUNK_LENGTH);
    return cut(0, MAX_CHUNK_LENGTH);
  }

  async #pull(): Promise<IteratorResult<Source>> {
    let given: IteratorResult<Source> = { done: true, value: undefined };
    if (this.#state === 'ended') return given;
    this.#state = 'waiting';
    try {
      return (given = await (this.#chunks ??= chunksOf(this.#source)).next());
    } finally {
      if (this.#state === 'waiting') this.#state = given.done ? 'ended' : 'idle';
    }
  }

  /** Closes the source, unless it has ended or failed. It never throws, and never waits for a source that has stalled. */
  async close(): Promise<void> {
    const [source, state] = [this.#source, this.#state];
    if (state === 'ended') return;
    this.#state = 'ended';
    // The iterator of a Node stream destroys it only when it is ended between two chunks.
    if (state !== 'idle' && isNodeStream(source)) {
      source.on('error', ignore);
      source.destroy();
    }
    const end = async (): Promise<unknown> => (this.#chunks ??= chunksOf(source)).return?.();
    const closing = end().catch(ignore);
    if (state !== 'waiting') await closing;
  }
}
