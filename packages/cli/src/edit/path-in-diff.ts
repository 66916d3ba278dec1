import { isAbsolute, parse, relative, sep } from 'node:path';
import { realPathOf, tryStat } from '../input/file-names.js';

/**
 * The name of a file in a patch. `git apply` follows no link and takes no `..`, so it is the real path:
 * from the current folder, or from the root for a file outside it.
 */
export function pathInDiff(file: string): string {
  if (file === '-' || !tryStat(file)?.isFile()) return 'standard-input';
  const real = realPathOf(file);
  const inner = relative(realPathOf('.'), real);
  const isOutside = inner.startsWith(`..${sep}`) || isAbsolute(inner);
  return (isOutside ? relative(parse(real).root, real) : inner).replaceAll(sep, '/');
}
