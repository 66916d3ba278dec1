import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ROOT } from './case-files.js';

/** The built command. */
export const BIN = join(ROOT, 'packages/cli/dist/cjs/bin.js');

/** A folder with the samples and some more files, in which the command runs. */
export function createWorkbench(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'anyxpath-cli-'));
  cpSync(join(ROOT, 'packages/cli/samples'), folder, { recursive: true });
  afterAll(() => rmSync(folder, { recursive: true }));

  function write(name, content) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return path;
  }
  for (const [name, content] of Object.entries(files)) write(name, content);

  /** Splits a line at spaces; `~` stands for a space inside an argument. */
  function anyxpath(line, input = '') {
    const args = Array.isArray(line)
      ? line
      : line.split(' ').map((arg) => arg.replaceAll('~', ' '));
    const options = { cwd: folder, input, encoding: 'utf8', maxBuffer: 1e8 };
    const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], options);
    return { status, stdout, stderr };
  }

  /** Runs a script in which `anyxpath` is the command. */
  const shell = (script, env?) =>
    spawnSync('bash', ['-c', `anyxpath() { node '${BIN}' "$@"; }\n${script}`], {
      cwd: folder,
      encoding: 'utf8',
      timeout: 50_000,
      env: { ...process.env, TERM: 'xterm', NO_COLOR: '', ...env },
    });

  return { folder, write, anyxpath, shell };
}
