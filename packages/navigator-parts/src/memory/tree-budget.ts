// A process that runs out of heap aborts, and no `catch` can help. So the size of a tree is estimated
// before or while it is built. The estimate is set against the heap's limit, not against what is
// free, so that the outcome does not depend on what ran before or on when garbage was collected.
import { fullHeapError, heapLimit } from '@anyxpath/core/internal';

/** The bytes of heap for a node of a library and for what a query adds to it, as measured on 64-bit Node. */
export interface NodeSizes {
  readonly element: number;
  readonly attribute: number;
  /** A text, a comment or an instruction, without its characters. */
  readonly leaf: number;
  /** A CDATA section, where that takes more than a text. */
  readonly cdata?: number;
}

/** The rest is left for the program, and for queries on the tree. */
const SHARE_OF_HEAP = 0.75;

/** A character may take two bytes. */
const CHARACTER_SIZE = 2;

/** The heap that is left for one tree. */
export class TreeBudget {
  readonly #alternative: string | undefined;
  #left = heapLimit() * SHARE_OF_HEAP;

  /** `characters` is the length of the document, and `alternative` a way to read it in less memory. */
  constructor(characters: number, alternative?: string) {
    this.#alternative = alternative;
    this.spend(characters * CHARACTER_SIZE);
  }

  /** Whether so many more bytes fit. */
  hasRoomFor(bytes: number): boolean {
    return bytes <= this.#left;
  }

  /** Takes bytes from the budget, which must have room for them. */
  spend(bytes: number): void {
    this.requireRoomFor(bytes);
    this.#left -= bytes;
  }

  /** Throws `TREE_TOO_LARGE` unless so many more bytes fit. */
  requireRoomFor(bytes: number): void {
    if (this.hasRoomFor(bytes)) return;
    throw fullHeapError(
      'TREE_TOO_LARGE',
      'the tree of this document would not fit in',
      this.#alternative,
    );
  }
}
