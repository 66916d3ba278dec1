// The `prepare` script: builds what is missing or stale. With --rebuild, builds everything.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { packages, ROOT, run } from './workspace.mjs';

function isStale() {
  const built = statSync(join(ROOT, 'dist/cjs/core.js'), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return packages.some(({ name, path }) => {
    const folder = join(path, 'src');
    if (name === 'tests' || !existsSync(folder)) return false;
    return readdirSync(folder, { recursive: true }).some(
      (file) => /(?<!\.test)\.ts$/.test(file) && statSync(join(folder, file)).mtimeMs > built,
    );
  });
}

if (process.argv.includes('--rebuild') || isStale()) {
  run('tsdown --config packages/tools/tsdown.config.mjs');
}
await import('./link.mjs');
