// npm does not link the packages of a pnpm workspace to one another, so this does.
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { published, ROOT } from './workspace.mjs';

for (const { name, path } of published) {
  const link = join(ROOT, 'node_modules/@anyxpath', name);
  if (existsSync(link)) continue;
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(
    process.platform === 'win32' ? path : relative(dirname(link), path),
    link,
    'junction',
  );
}
