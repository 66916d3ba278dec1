import { loadKernel } from './instance.js';

/** The line ends in a range, in which the return of a CRLF counts. `undefined` if there is no kernel, or the range is too long for it. */
export function countLineEndsInKernel(
  bytes: Uint8Array,
  from: number,
  to: number,
): number | undefined {
  const kernel = loadKernel();
  if (!kernel || to - from >= kernel.lines.length) return undefined;
  kernel.lines[0] = from > 0 ? bytes[from - 1] : 0;
  kernel.lines.set(bytes.subarray(from, to), 1);
  return kernel.exports.countLineEnds(to - from);
}
