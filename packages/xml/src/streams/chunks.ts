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

async function* readWebStream(stream: WebStream): AsyncGenerator<Source> {
  const reader = stream.getReader();
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read())
      yield chunk.value!;
  } finally {
    await reader.cancel();
    reader.releaseLock();
  }
}

function iterableOf(source: unknown): AsyncIterable<Source> | Iterable<Source> {
  if (typeof source === 'string' || ArrayBuffer.isView(source)) return [source as Source];
  if (typeof source === 'object' && source !== null) {
    if (Symbol.asyncIterator in source || Symbol.iterator in source)
      return source as Iterable<Source>;
    if ('getReader' in source) return readWebStream(source as WebStream);
  }
  throw new XPathTypeError(
    'WRONG_TYPE',
    'a stream must be an async iterable of bytes or strings, or a web stream',
  );
}

/** The chunks of a source, none of them long. Leaving the loop closes the source. */
export async function* chunksOf(source: XmlSource): AsyncGenerator<Source> {
  for await (const given of iterableOf(source)) {
    const chunk = typeof given === 'string' ? given : toBytes(given);
    for (let at = 0; at < chunk.length; at += MAX_CHUNK_LENGTH) {
      const stop = at + MAX_CHUNK_LENGTH;
      yield typeof chunk === 'string' ? chunk.slice(at, stop) : chunk.subarray(at, stop);
    }
  }
}
