// The lint of imports must fail on what it is there to forbid, so faults are planted in a small project.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ROOT } from './case-files.js';

const TOOLS = join(ROOT, 'packages/tools');
const DEPCRUISE = join(TOOLS, 'node_modules/dependency-cruiser/bin/dependency-cruise.mjs');

/** The lines of the lint's report that name an error. */
function errorsIn(config, files) {
  const folder = mkdtempSync(join(tmpdir(), 'layers-'));
  try {
    writeFileSync(join(folder, 'tsconfig.json'), '{}');
    for (const [name, source] of Object.entries(files)) {
      const path = join(folder, 'packages/core/src', name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, source);
    }
    const { stdout, status } = spawnSync(
      process.execPath,
      [DEPCRUISE, 'packages', '--config', join(TOOLS, config)],
      { cwd: folder, encoding: 'utf8', env: { ...process.env, NO_COLOR: '1' } },
    );
    expect(status).toBeGreaterThan(0);
    return stdout.replaceAll('packages/core/src/', '').match(/(?<=error ).*/g);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

it('finds a run-time circle among circles of types, and lets those be', () => {
  const uses = (own, other) =>
    `import type { Hub } from './hub.js'; import { ${other} } from './${other}.js';
     export const ${own} = (hub: Hub) => ${other}(hub);`;
  const errors = errorsIn('circles.config.mjs', {
    'compile/hub.ts': `import { a } from './a.js'; export class Hub { run = a; }`,
    'compile/a.ts': uses('a', 'b'),
    'compile/b.ts': uses('b', 'c'),
    'compile/c.ts': uses('c', 'a'),
  });
  expect(errors).toEqual([expect.stringMatching(/^no-run-time-circle: compile\/a\.ts/)]);
});

it('finds a type that is imported from a higher layer', () => {
  const usesContext = `import type { Context } from '../api/context/context.js'; export type C = Context;`;
  const errors = errorsIn('dependency-cruiser.config.mjs', {
    'api/context/context.ts': 'export class Context {}',
    'syntax/expr.ts': usesContext,
    'model/axes.ts': usesContext,
  });
  expect(errors).toEqual(['model-imports-only-downwards: model/axes.ts → api/context/context.ts']);
});
