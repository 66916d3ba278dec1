// The work goes into the URL's fragment, which a browser never sends to a server.
import { asLatin1 } from '@anyxpath/reader/encoding/detect';
import { toWork, type Work } from './work.js';

/** Longer links are cut off by too many programs. */
const MAX_LINK_LENGTH = 100_000;

/** A link may unpack to this many bytes, and a file to ten times as many. */
export const MAX_UNPACKED_BYTES = 50_000_000;

/** Packs or unpacks bytes, up to a length. */
export async function transform(
  blob: Blob,
  stream: CompressionStream | DecompressionStream,
  limit: number,
): Promise<Uint8Array<ArrayBuffer>> {
  let length = 0;
  const limiter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      length += chunk.length;
      if (length > limit) controller.error(new Error('It is too large.'));
      else controller.enqueue(chunk);
    },
  });
  return new Uint8Array(
    await new Response(blob.stream().pipeThrough(stream).pipeThrough(limiter)).arrayBuffer(),
  );
}

/** The fragment for some work, or nothing if it would be too long. */
export async function toFragment(work: Work): Promise<string | undefined> {
  try {
    const packed = await transform(
      new Blob([JSON.stringify(work)]),
      new CompressionStream('deflate-raw'),
      0.75 * MAX_LINK_LENGTH,
    );
    return `#1:${btoa(asLatin1(packed)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
  } catch {
    return undefined;
  }
}

/** The work in a fragment, or nothing if that is damaged. */
export async function fromFragment(fragment: string): Promise<Work | undefined> {
  try {
    const base64 = fragment.replace(/^#1:/, '').replaceAll('-', '+').replaceAll('_', '/');
    const packed = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const bytes = await transform(
      new Blob([packed]),
      new DecompressionStream('deflate-raw'),
      MAX_UNPACKED_BYTES,
    );
    return toWork(JSON.parse(new TextDecoder().decode(bytes)));
  } catch {
    return undefined;
  }
}
