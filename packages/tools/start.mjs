// `npm start`: the command on the sample, or with the user's own arguments.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './workspace.mjs';

const SAMPLE = 'packages/cli/samples/books.xml';
const TOUR = [
  ['//book[price > 30]/title', SAMPLE],
  ['sum(//price)', SAMPLE],
  ['//book', '--field', 'title=title', '--field', 'by=dc:creator', '--csv', SAMPLE],
  ['--explain', '/library/title', SAMPLE],
];

function anyxpath(args, cwd) {
  return (
    spawnSync(process.execPath, [join(ROOT, 'dist/cjs/bin.js'), ...args], {
      cwd,
      stdio: 'inherit',
    }).status ?? 2
  );
}

if (process.argv.length > 2) process.exit(anyxpath(process.argv.slice(2), process.env.INIT_CWD));
for (const args of TOUR) {
  console.log(
    `\n$ anyxpath ${args.map((arg) => (/[ ()[]/.test(arg) ? `'${arg}'` : arg)).join(' ')}`,
  );
  if (anyxpath(args, ROOT) > 1) process.exit(2);
}
console.log('\nNow try your own: npm start -- EXPRESSION FILE');
