// A process that runs out of heap aborts, and no `catch` can help. The size of a result cannot be
// estimated well, since its strings may be shared and a user's function may give anything. So the
// heap itself is looked at while a result grows.
import { fullHeapError, heapInUse, heapLimit } from '../model/heap.js';

const BYTES_BETWEEN_LOOKS = 1 << 16;

/** V8 collects garbage long before the heap is this full, so most of what is there is alive. */
const FULL_SHARE = 0.9;

/** A result that has added less than this share of the heap is not to blame, and goes on. */
const BLAMED_SHARE = 0.25;

/** Watches the heap while one result is built. */
export class HeapWatch {
  #sinceLook = 0;
  #leastInUse = Infinity;
  #lastUnknownAt = 0;

  /** Notes that the result has grown by about so many bytes. Throws `TOO_LARGE` if it is filling the heap. */
  add(bytes: number): void {
    this.#sinceLook += bytes;
    if (this.#sinceLook >= BYTES_BETWEEN_LOOKS) this.#look();
  }

  /** Notes a value of unknown size. A large one takes time to make, so one look a millisecond is enough. */
  addUnknown(): void {
    const now = Date.now();
    if (this.#lastUnknownAt !== 0 && this.#lastUnknownAt !== now) this.#look();
    this.#lastUnknownAt = now;
  }

  #look(): void {
    const [inUse, limit] = [heapInUse(), heapLimit()];
    this.#sinceLook = 0;
    this.#leastInUse = Math.min(this.#leastInUse, inUse);
    if (inUse < limit * FULL_SHARE || inUse - this.#leastInUse < limit * BLAMED_SHARE) return;
    throw fullHeapError(
      'TOO_LARGE',
      'the result is too large for',
      'take one record at a time with extractStream',
    );
  }
}
