// The cap on what entities and attribute defaults add to a document. It grows with the bytes that have
// been read so far, not with those that follow, so a stream meets it just where the whole document does.
import { shorten } from '../faults.js';
import type { ReaderState } from '../state.js';

const FREE_CHARACTERS = 10_000_000;
const CHARACTERS_PER_BYTE = 10;

/** A node costs far more than its characters, so nodes have a cap of their own: these, and one for each byte. */
const FREE_NODES = 250_000;

/** What the DTD expands is kept on the heap, so it earns no allowance by its own length. */
function bytesSoFar({ hasRoot, dropped, document }: ReaderState): number {
  return hasRoot ? dropped + document.position : 0;
}

function refuse(state: ReaderState, what: string, limit: string, offset: number): never {
  throw state.error('ENTITY_LIMIT', `${what} takes expansion past the limit of ${limit}`, offset);
}

/** Throws unless there is room for some more characters, from the entity or the default of a name. */
export function checkRoom(
  state: ReaderState,
  origin: 'the entity' | 'the default of',
  name: string,
  length: number,
  offset: number,
): void {
  const limit = FREE_CHARACTERS + CHARACTERS_PER_BYTE * bytesSoFar(state);
  if (state.addedCharacters + length > limit)
    refuse(state, `${origin} ${shorten(name)}`, `${limit} characters`, offset);
}

/** Counts a node that is not written in the document. */
export function countAddedNode(state: ReaderState): void {
  const limit = FREE_NODES + bytesSoFar(state);
  if (++state.addedNodes > limit)
    refuse(state, 'a node from the DTD', `${limit} nodes`, state.source.position);
}
