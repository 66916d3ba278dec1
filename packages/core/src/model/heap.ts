/** The least that is needed of Node's `process`, which a browser lacks. */
interface Process {
  readonly versions: { readonly v8?: string; readonly bun?: string };
  getBuiltinModule?(name: 'v8'): { getHeapStatistics(): { heap_size_limit: number } };
}

/** The bytes in a megabyte, as `--max-old-space-size` counts them. */
export const MEGABYTE = 2 ** 20;

function readHeapLimit(): number {
  const { process } = globalThis as { process?: Process };
  // Bun has the function, but its answer is no limit.
  if (!process?.getBuiltinModule || process.versions.bun) return Infinity;
  const limit = process.getBuiltinModule('v8').getHeapStatistics().heap_size_limit;
  // That figure includes the space for new objects, which V8 13 made four times as large.
  const newSpace = (parseInt(process.versions.v8 ?? '') >= 13 ? 192 : 48) * MEGABYTE;
  return Math.max(limit - newSpace, limit / 4);
}

let known: number | undefined;

/** The bytes that lasting objects may take in all, or `Infinity` where the runtime does not tell. */
export function heapLimit(): number {
  return (known ??= readHeapLimit());
}
