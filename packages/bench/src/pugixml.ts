import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './workloads.js';

/** A query's time, and its answer: a number, or how many nodes it selects. */
export interface Timing {
  readonly ms: number;
  readonly answer: number;
}

/** Builds `pugi.cpp` in a folder, and gives what times a query on a document; nothing if it cannot be built. */
export function buildPugixml(
  folder: string,
  xml: string,
): ((expression: string) => Timing) | undefined {
  const [program, file] = [join(folder, 'pugi'), join(folder, 'input.xml')];
  const source = join(ROOT, 'packages/bench/pugi.cpp');
  if (spawnSync('g++', ['-O2', source, '-lpugixml', '-o', program]).status !== 0) return undefined;
  writeFileSync(file, xml);
  return (expression) => {
    const { stdout } = spawnSync(program, [file], {
      input: `query\t${expression}\n`,
      encoding: 'utf8',
    });
    const [, ms, answer] = stdout.split('\t').map(Number);
    return { ms, answer };
  };
}
