import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkAnswer } from './report.js';
import { ROOT } from './workloads.js';

/** The milliseconds of a query on a document that was just parsed, and when it is repeated. */
export interface Timing {
  readonly first: number;
  readonly repeated: number;
}

/** Times a query, after checking that it gives a value: the same number, or as many nodes. */
export type PugixmlTimer = (expression: string, value: unknown) => Timing;

/** Builds `pugi.cpp` in a folder, and gives what times queries on a document; nothing if it cannot be built. */
export function buildPugixml(folder: string): ((xml: string) => PugixmlTimer) | undefined {
  const [program, file] = [join(folder, 'pugi'), join(folder, 'input.xml')];
  const source = join(ROOT, 'packages/bench/pugi.cpp');
  if (spawnSync('g++', ['-O2', source, '-lpugixml', '-o', program]).status !== 0) return undefined;
  return (xml) => {
    writeFileSync(file, xml);
    return (expression, value) => {
      const { stdout } = spawnSync(program, [file], { input: `${expression}\n`, encoding: 'utf8' });
      const [first, repeated, answer] = stdout.split('\t').map(Number);
      const expected = Array.isArray(value) ? value.length : value;
      checkAnswer(`pugixml on ${expression}`, String(answer), String(expected));
      return { first, repeated };
    };
  };
}
