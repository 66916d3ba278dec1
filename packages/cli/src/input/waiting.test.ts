import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { BIN, createWorkbench } from '../../../tests/src/command.js';

const { shell, folder } = createWorkbench();
const START = '<r><a>1</a><a>2</a>';

/** Runs the command with a standard input that gets some bytes, and then stays open. */
async function runWithOpenInput(line, input = '') {
  const child = spawn(process.execPath, [BIN, ...line.split(' ')], { cwd: folder });
  const printed = { stdout: '', stderr: '' };
  child.stdout.on('data', (data) => (printed.stdout += data));
  child.stderr.on('data', (data) => (printed.stderr += data));
  child.stdin.write(input);
  const [status] = await once(child, 'close');
  return { status, ...printed };
}

const timedOut = (stdout) => ({ status: 2, stdout, stderr: expect.stringContaining('--timeout') });

it.each([
  ['--stream', '', ''],
  ['--stream', START, '1\n2\n'],
  ['--stream', gzipSync(START).subarray(0, 12), ''],
])('gives up on a stalled pipe with %s (%#)', async (flag, input, stdout) => {
  expect(await runWithOpenInput(`${flag} --timeout 1000 -t //a`, input)).toEqual(timedOut(stdout));
});

it('waits for a slow pipe that is no stream, since only the evaluation is timed', () => {
  const slow = "(printf '<r><a>1</a>'; sleep 2; printf '</r>')";
  expect(shell(`${slow} | anyxpath --timeout 500 -t //a`)).toMatchObject({
    status: 0,
    stdout: '1\n',
  });
});

(process.platform === 'linux' ? describe : describe.skip)('a named pipe', () => {
  it('is left at the first result, though it stays open', async () => {
    shell('mkfifo open');
    const writer = openSync(join(folder, 'open'), 'r+');
    writeSync(writer, START);
    expect(await runWithOpenInput('--stream -1 -t //a open')).toMatchObject({
      status: 0,
      stdout: '1\n',
    });
    closeSync(writer);
  });

  it('is given up if nobody writes to it', async () => {
    shell('mkfifo unused');
    expect(await runWithOpenInput('--stream --timeout 100 //a unused')).toEqual(timedOut(''));
  });

  it('is read whether its writer comes early or late', () => {
    const late = "mkfifo late; (sleep 1; echo '<a>1</a>' > late) &";
    expect(shell(`${late} anyxpath -t //a late <(echo '<a>2</a>')`).stdout).toMatch(/:1\n.*:2\n/);
  });
});
