import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { BIN, createWorkbench } from '../../../tests/src/command.js';
import { replaceFile } from './replace-file.js';

const XML = '<r><v>1</v></r>';
const EDITED = '<r><v>2</v></r>';
const BIG = `<r><v>1</v>${'<a>some text here</a>\n'.repeat(30_000)}</r>`;
const { anyxpath, shell, write, folder } = createWorkbench({ 'big.xml': BIG, 'bad.xml': '<r>' });

const read = (path) => fs.readFileSync(path, 'utf8');
const edit = (path) => anyxpath(['-i', '//v', '--set', '2', path]);
const onLinux = process.platform === 'linux' ? it : it.skip;
const asRoot = process.getuid?.() === 0 ? it : it.skip;
const hasAcl = process.platform === 'linux' && !spawnSync('setfacl', ['--version']).error;

describe('standard output', () => {
  it.each([
    '/r/a[position()<200] big.xml',
    '//v --set 2 big.xml',
    '--stream //a big.xml',
    '--help',
  ])('is an error if it is cut off: %s', (args) => {
    const line = args.replace(/\S*\[\S*/, "'$&'");
    expect(shell(`ulimit -f 1; anyxpath ${line} > out.txt`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('the output is incomplete'),
    });
  });

  onLinux('ends the run when the disk is full', () => {
    const { status, stderr } = shell('anyxpath //v big.xml big.xml > /dev/full');
    expect([status, stderr.match(/no space/g).length]).toEqual([2, 1]);
  });

  it.each([
    ['//a bad.xml big.xml', 2],
    ['--json //a missing.xml big.xml', 2],
    ['--delete //none big.xml', 1],
    ['--delete //v big.xml', 0],
  ])('keeps the status when its pipe closes: %s', (args, status) => {
    expect(shell(`set -o pipefail; anyxpath ${args} | head -c 1`).status).toBe(status);
  });
});

describe('-i', () => {
  it('writes the file that it read, wherever links lead', () => {
    const [near, far] = [write('t.xml', '<near/>'), write('deep/t.xml', XML)];
    fs.mkdirSync(join(folder, 'deep/sub'));
    fs.symlinkSync('deep/sub', join(folder, 'lk'));
    expect(edit('lk/../t.xml').status).toBe(0);
    expect([read(near), read(far)]).toEqual(['<near/>', EDITED]);
  });

  it('refuses a named pipe without opening it', () => {
    shell('mkfifo pipe.xml');
    expect(edit('pipe.xml')).toMatchObject({ status: 2, stderr: expect.stringMatching(/regular/) });
    expect(fs.statSync(join(folder, 'pipe.xml')).isFIFO()).toBe(true);
  });

  it.each([
    ['read-only', (path) => fs.chmodSync(path, 0o444)],
    ['hard links', (path) => fs.linkSync(path, `${path}.other`)],
  ])('refuses a file with the reason "%s"', (reason, prepare) => {
    const path = write(`${reason}.xml`, XML);
    prepare(path);
    expect(edit(path)).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) });
    expect(read(path)).toBe(XML);
  });

  asRoot('keeps the owner, the group and the special bits', () => {
    const path = write('owned.xml', XML);
    fs.chownSync(path, 1234, 5678);
    fs.chmodSync(path, 0o2775);
    edit(path);
    const { uid, gid, mode } = fs.statSync(path);
    expect([read(path), uid, gid, mode & 0o7777]).toEqual([EDITED, 1234, 5678, 0o2775]);
  });

  (hasAcl ? it : it.skip)('keeps an access control list, and inherits none', () => {
    const paths = [write('acl/with.xml', XML), write('acl/without.xml', XML)];
    shell('setfacl -m u:1234:rw acl/with.xml; setfacl -d -m u:5678:r acl');
    const before = shell('getfacl acl/*').stdout;
    anyxpath(['-i', '//v', '--set', '2', ...paths]);
    expect([...paths.map(read), shell('getfacl acl/*').stdout]).toEqual([EDITED, EDITED, before]);
  });

  it('leaves the original, and nothing else, if the new file cannot be written', () => {
    const path = write('full/a.xml', BIG);
    expect(shell('ulimit -f 8; anyxpath -i //v --set 2 full/a.xml').status).toBe(2);
    expect([read(path), fs.readdirSync(dirname(path))]).toEqual([BIG, ['a.xml']]);
  });

  it('leaves a file that was changed meanwhile', async () => {
    const path = write('busy/a.xml', XML);
    const asRead = fs.statSync(path, { bigint: true });
    fs.writeFileSync(path, '<theirs/>');
    await expect(replaceFile(path, Buffer.from(EDITED), asRead)).rejects.toThrow('changed it');
    expect([read(path), fs.readdirSync(dirname(path))]).toEqual(['<theirs/>', ['a.xml']]);
  });

  onLinux.each(['SIGINT', 'SIGTERM'])('leaves only whole files at %s', async (signal) => {
    const paths = Array.from({ length: 100 }, (_, i) => write(`${signal}/${i}.xml`, XML));
    const child = spawn(process.execPath, [BIN, '-i', '//v', '--set', '2', ...paths]);
    const watcher = fs.watch(dirname(paths[0]), () => {
      watcher.close();
      child.kill(signal);
    });
    expect(await once(child, 'exit')).toEqual([null, signal]);
    expect(fs.readdirSync(dirname(paths[0]))).toHaveLength(paths.length);
    for (const path of paths) expect([XML, EDITED]).toContain(read(path));
  });
});

it.each(['--pretty', '--pretty --stream'])(
  'obeys the nearest xml:space above a result: %s',
  (flags) => {
    const xml = '<r xml:space="preserve"><a> <b/></a><d xml:space="default"><a> <b/></a></d></r>';
    expect(anyxpath(`${flags} //a`, xml).stdout).toBe('<a> <b/></a>\n<a>\n  <b/>\n</a>\n');
  },
);
