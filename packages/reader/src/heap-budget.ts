// Nodes and texts stand outside the heap. What the reader does keep there is weighed, since a process
// that runs out of heap aborts. A weight is in units of about 100 bytes.
import { XPathLimitError } from '@anyxpath/core';
import { heapLimit, MEGABYTE } from '@anyxpath/core/internal';
import type { Place } from './places.js';

/** The heap that every process is taken to have, and the weight that fits in it. */
const LEAST_HEAP = 256 * MEGABYTE;
const LEAST_BUDGET = 2_100_000;

/** Beyond this, the names could be more than a `Map` holds. */
const GREATEST_BUDGET = 30_000_000;

/** An entry in a `Map`, with the room that it needs while the map grows. */
export const WEIGHT_OF_ENTRY = 1;

/** A small `Map`. */
export const WEIGHT_OF_MAP = 3;

const NOT_ASCII = /[^\0-\x7f]/;

/** What an object with a text weighs. Its first few characters fit in the object's unit. */
export function weightOf(text: string): number {
  const bytes = NOT_ASCII.test(text) ? 2 * text.length : text.length;
  return 1 + ((bytes + 40) >> 6);
}

/** Whether a weight fits in the heap. Asking for the heap's size takes time, which few documents need. */
export function fitsInHeap(weight: number): boolean {
  if (weight <= LEAST_BUDGET) return true;
  const heap = heapLimit();
  return heap < Infinity && weight <= Math.min((LEAST_BUDGET * heap) / LEAST_HEAP, GREATEST_BUDGET);
}

/** The error for something that does not fit. `fact` says what is too large, and reads on with "for the heap". */
export function heapError(fact: string, { line, column }: Place): XPathLimitError {
  const mayGrow = (LEAST_BUDGET * heapLimit()) / LEAST_HEAP < GREATEST_BUDGET;
  return new XPathLimitError(
    'TOO_LARGE',
    `${fact} for the heap (line ${line}, column ${column})`,
    mayGrow
      ? {
          advice: { option: 'max-old-space-size' },
          remedy: 'give Node more heap with --max-old-space-size',
        }
      : undefined,
  );
}
