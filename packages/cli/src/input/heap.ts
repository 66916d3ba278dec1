// How much of an input the heap can take. Overflowing it ends a worker thread, but aborts the main one.
import { MEGABYTE } from '@anyxpath/core/internal';
import type { Format } from '@anyxpath/documents/formats';

/** In megabytes, under a heap of the usual size. */
const SAFE_SIZES: Record<Format, number> = { xml: 16, html: 2, json: 2, jsonl: 2 };
const USUAL_HEAP = 2048 * MEGABYTE;
const SMALLEST_HEAP = 64 * MEGABYTE;

/** What is left of this thread's heap, in bytes. */
function freeHeap(): number {
  const { getHeapStatistics } = require('node:v8') as typeof import('node:v8');
  return getHeapStatistics().total_available_size;
}

/** Whether an input is so small that its tree and its results cannot fill the heap. */
export function cannotFillHeap(format: Format, size: number): boolean {
  const heapNeeded = (size / (SAFE_SIZES[format] * MEGABYTE)) * USUAL_HEAP;
  return heapNeeded <= SMALLEST_HEAP || (heapNeeded <= USUAL_HEAP && heapNeeded <= freeHeap());
}

/** The bytes of heap that `JSON.parse` needs, at most, for each character that starts or ends a value. */
const JSON_COSTS = { '{': 64, '[': 64, ',': 16, ':': 16, '"': 12 };
const COST_OF_TEXT = 2;

/** Throws if JSON would overflow the heap, since `JSON.parse` cannot be stopped once it does. */
export function requireHeapForJson(bytes: Uint8Array): void {
  if (bytes.length * JSON_COSTS['{'] <= SMALLEST_HEAP) return;
  const free = freeHeap();
  if (bytes.length * JSON_COSTS['{'] <= free) return;
  const costs = new Uint8Array(256).fill(COST_OF_TEXT);
  for (const [character, cost] of Object.entries(JSON_COSTS)) costs[character.charCodeAt(0)] = cost;
  let needed = 0;
  for (let i = 0; i < bytes.length; i++) needed += costs[bytes[i]];
  if (needed > free)
    throw new Error(
      `out of memory: this JSON needs about ${Math.ceil(needed / MEGABYTE)} MB of heap, and ${Math.floor(free / MEGABYTE)} MB are free`,
    );
}
