import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folder of the repository. */
export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The pnpm that installs the workspace. Version 11 needs Node 22. */
export const PNPM = 'pnpm@10.34.9';

function readPackage(name, path) {
  return { name, path, manifest: JSON.parse(readFileSync(join(path, 'package.json'), 'utf8')) };
}

/** The package that holds all the others, and that a git URL installs. */
export const root = readPackage('root', ROOT);

/** Every package of the workspace: its folder's name, its path and its manifest. */
export const packages = readdirSync(join(ROOT, 'packages')).map((name) =>
  readPackage(name, join(ROOT, 'packages', name)),
);

/** The packages that users install. */
export const published = packages.filter(({ manifest }) => !manifest.private);

/** A package's entry points, as modules of its `src` such as `index`. */
export function entriesOf({ manifest }) {
  const files = Object.values(manifest.exports ?? {}).flatMap((target) => target.default ?? []);
  return [...new Set(files)].map((file) => basename(file, '.js'));
}

/** Core's `internal` serves its siblings alone. */
export function isPublicEntry(entry) {
  return entry !== 'internal';
}

/** Runs a command in the repository, and ends this process if it fails. */
export function run(command) {
  // Standard output is kept for the results of the command that follows.
  const { status } = spawnSync(command, { cwd: ROOT, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}
