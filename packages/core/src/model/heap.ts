// What the runtime tells of its heap. Node and Deno do; a browser and Bun do not.
import { XPathLimitError } from '../errors.js';

/** The least that is needed of the module `v8`. */
interface V8 {
  getHeapStatistics(): { heap_size_limit: number };
  getHeapSpaceStatistics(): { space_name: string; space_size: number }[];
}

/** The least that is needed of Node's `process`, which a browser lacks. */
interface Process {
  readonly versions: { readonly v8?: string; readonly bun?: string };
  getBuiltinModule?(name: 'v8'): V8;
}

/** The bytes in a megabyte, as `--max-old-space-size` counts them. */
export const MEGABYTE = 2 ** 20;

function findProcess(): Process | undefined {
  return (globalThis as { process?: Process }).process;
}

function findV8(): V8 | undefined {
  const process = findProcess();
  // Bun has the module, but its answer is no limit.
  return process?.getBuiltinModule && !process.versions.bun
    ? process.getBuiltinModule('v8')
    : undefined;
}

function readHeapLimit(): number {
  const limit = findV8()?.getHeapStatistics().heap_size_limit;
  if (limit === undefined) return Infinity;
  // That figure includes the space for new objects, which V8 13 made four times as large.
  const newSpace = (parseInt(findProcess()?.versions.v8 ?? '') >= 13 ? 192 : 48) * MEGABYTE;
  return Math.max(limit - newSpace, limit / 4);
}

let known: number | undefined;

/** The bytes that lasting objects may take in all, or `Infinity` where the runtime does not tell. */
export function heapLimit(): number {
  return (known ??= readHeapLimit());
}

/**
 * The bytes that count against that limit now, or 0 where the runtime does not tell. V8 counts whole
 * pages, with their garbage and their gaps; values of 70 to 90 kB leave a third of a page empty.
 */
export function heapInUse(): number {
  let bytes = 0;
  for (const space of findV8()?.getHeapSpaceStatistics() ?? [])
    if (space.space_name !== 'new_space') bytes += space.space_size;
  return bytes;
}

/**
 * The error for something that would fill the heap. `fact` reads on with "a heap of 256 MB", and
 * `alternative` is a way to do the same work in less memory.
 */
export function fullHeapError(code: string, fact: string, alternative?: string): XPathLimitError {
  return new XPathLimitError(code, `${fact} a heap of ${Math.round(heapLimit() / MEGABYTE)} MB`, {
    advice: { option: 'max-old-space-size' },
    remedy: `give Node more with --max-old-space-size${alternative ? `, or ${alternative}` : ''}`,
  });
}
