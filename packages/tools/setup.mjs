// Installs and builds whatever is missing or stale, so that `npm start` and `npm test` need nothing first.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { packages, PNPM, root, ROOT } from './workspace.mjs';

function run(command) {
  // Standard output is kept for the results of the command that follows.
  const { status } = spawnSync(command, { cwd: ROOT, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

function isStale() {
  const built = statSync(join(ROOT, 'dist/cjs/core.js'), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return (
    !existsSync(join(ROOT, 'node_modules/@anyxpath/core/dist')) ||
    packages.some(({ name, path }) => {
      const folder = join(path, 'src');
      if (name === 'tests' || !existsSync(folder)) return false;
      return readdirSync(folder, { recursive: true }).some(
        (file) => /(?<!\.test)\.ts$/.test(file) && statSync(join(folder, file)).mtimeMs > built,
      );
    })
  );
}

function isInstalled({ path, manifest }) {
  return Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }).every((name) =>
    existsSync(join(path, 'node_modules', name)),
  );
}

if (![root, ...packages].every(isInstalled)) {
  run(`npx -y ${PNPM} install --frozen-lockfile --prod=false --config.confirmModulesPurge=false`);
}
if (process.argv.includes('--rebuild') || isStale()) run('npm run --silent prepare');
