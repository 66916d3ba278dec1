import { MEGABYTE } from '@anyxpath/core/internal';
import { totalmem } from 'node:os';
import type { Format } from '@anyxpath/documents/formats';
import type { Settings } from '../settings.js';

/** In megabytes: what is read without `--max-size`, and what no flag can raise. docs/command.md has the reasons. */
const LIMITS: Record<Format, { readonly usual: number; readonly most: number }> = {
  xml: { usual: 1900, most: 1900 },
  html: { usual: 64, most: 500 },
  json: { usual: 200, most: 500 },
  jsonl: { usual: 200, most: 500 },
};

/** The densest XML needs about this many times its size. */
const XML_MEMORY_RATIO = 4;

/** The megabytes of memory that the process may use. */
export function memorySize(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity) / MEGABYTE;
}

/** The most megabytes of a format to read whole. */
export function sizeLimit(format: Format, { maxSize }: Settings): number {
  const { usual, most } = LIMITS[format];
  if (maxSize !== undefined) return Math.min(maxSize, most);
  return format === 'xml' ? Math.min(usual, Math.floor(memorySize() / XML_MEMORY_RATIO)) : usual;
}

/** Says that an input is over its limit, and names `--max-size` only if that can help. */
export function describeExcess(format: Format, limit: number, size = 0): string {
  const { most } = LIMITS[format];
  const excess = `the input is larger than ${limit} MB`;
  if (limit < most && size <= most * MEGABYTE) return `${excess}; raise the limit with --max-size`;
  return `${excess}, and at most ${most} MB of ${format.toUpperCase()} can be read whole`;
}
