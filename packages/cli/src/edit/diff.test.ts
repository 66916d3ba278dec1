import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { applyPatch } from 'diff';
import fc from 'fast-check';
import { createWorkbench } from '../../../tests/src/command.js';
import { changedLines } from './changed-lines.js';
import { unifiedDiff } from './unified-diff.js';

const { anyxpath, shell, write, folder } = createWorkbench();
const hasGit = !spawnSync('git', ['--version']).error;
const xmlWith = (value, label = 'UTF-8') =>
  `<?xml version="1.0" encoding="${label}"?>\n<r>\n  <a>é</a>\n  <v>${value}</v>\n</r>\n`;

it('prints a patch, and writes nothing', () => {
  const path = write('a.xml', xmlWith(1));
  expect(anyxpath('-i --diff //v --set 2 ./a.xml')).toEqual({
    status: 0,
    stdout:
      '--- a/a.xml\n+++ b/a.xml\n@@ -1,5 +1,5 @@\n <?xml version="1.0" encoding="UTF-8"?>\n <r>\n   <a>é</a>\n-  <v>1</v>\n+  <v>2</v>\n </r>\n',
    stderr: '',
  });
  expect(readFileSync(path, 'utf8')).toBe(xmlWith(1));
  expect(anyxpath('--diff //v --set 1 a.xml')).toEqual({ status: 0, stdout: '', stderr: '' });
});

(hasGit ? it : it.skip)('prints what git apply takes, for any bytes and names', () => {
  const files = {
    'crlf.xml': (value) => xmlWith(value).replaceAll('\n', '\r\n'),
    'cr.xml': (value) => xmlWith(value).replaceAll('\n', '\r'),
    'unended.xml': (value) => xmlWith(value).trim(),
    'mark.xml': (value) => `\ufeff<v>${value}</v>\n`,
    'latin1.xml': (value) => Buffer.from(xmlWith(value, 'ISO-8859-1'), 'latin1'),
    'utf16le.xml': (value) => Buffer.from(`\ufeff${xmlWith(value, 'UTF-16')}`, 'utf16le'),
    'utf16be.xml': (value) => Buffer.from(`\ufeff${xmlWith(value, 'UTF-16')}`, 'utf16le').swap16(),
    'a b/c d.xml': xmlWith,
    'é "\\\t\n.xml': xmlWith,
    'z.xml': xmlWith,
  };
  for (const [name, contentOf] of Object.entries(files)) write(`repo/in/${name}`, contentOf(1));
  symlinkSync('z.xml', join(folder, 'repo/in/link.xml'));
  const script = 'git init -q repo; cd repo/in; anyxpath -r --diff //v --set 2 "$PWD" | git apply';
  expect(shell(script).status).toBe(0);
  for (const [name, contentOf] of Object.entries(files))
    expect(readFileSync(join(folder, 'repo/in', name))).toEqual(Buffer.from(contentOf(2)));
});

it('gives a patch from any lines to any others', () => {
  const text = fc
    .tuple(fc.array(fc.nat(40), { minLength: 1, maxLength: 300, size: 'max' }), fc.boolean())
    .map(([lines, isEnded]) => lines.join('\n') + (isEnded ? '\n' : ''));
  const property = fc.property(text, text, (before, after) => {
    const pieces = unifiedDiff('f', Buffer.from(before), Buffer.from(after), false);
    expect(applyPatch(before, String(Buffer.concat([...pieces])))).toBe(after);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

it('marks only the changed lines, however many they are', () => {
  const before = Array.from({ length: 30_000 }, (_, i) => (i % 3 ? '<v>1</v>' : `<i n="${i}">`));
  const after = before.flatMap((line, i) => (i % 3 === 0 ? [line, '<new/>'] : line));
  const changes = changedLines(before, after);
  expect(changes).toHaveLength(10_000);
  expect(changes.every((c) => c.oldEnd === c.oldStart && c.newEnd === c.newStart + 1)).toBe(true);
});
