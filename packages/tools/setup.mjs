// Installs and builds whatever is missing or stale, so that `npm start` and `npm test` need nothing first.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { packages, PNPM, root, run } from './workspace.mjs';

function isInstalled({ path, manifest }) {
  return Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }).every((name) =>
    existsSync(join(path, 'node_modules', name)),
  );
}

if (![root, ...packages].every(isInstalled)) {
  run(`npx -y ${PNPM} install --frozen-lockfile --prod=false --config.confirmModulesPurge=false`);
}
await import('./build.mjs');
