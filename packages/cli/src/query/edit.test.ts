import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { createWorkbench } from '../../../tests/src/command.js';

const { anyxpath, write, folder } = createWorkbench();
const XML = "\ufeff<r k='1'>\r\n  <v>1.0</v>\r\n  <a><a/></a>\r\n</r>";

it.each([
  ['--set <2> /r/v', 0, XML.replace('1.0', '&lt;2&gt;')],
  ['--set= //@k', 0, XML.replace("'1'", "''")],
  ['--delete //a', 0, XML.replace('  <a><a/></a>\r\n', '')],
  ['--delete //none', 1, XML],
  ['--set x //a', 2, ''],
  ['--delete 1', 2, ''],
])('prints the document for %s', (args, status, stdout) => {
  expect(anyxpath(args, XML)).toMatchObject({ status, stdout });
});

it('replaces a file behind a link, and keeps its mode', () => {
  const path = write('real/a.xml', XML);
  chmodSync(path, 0o640);
  symlinkSync(path, join(folder, 'link.xml'));
  expect(anyxpath('-i --set 2.0 /r/v link.xml')).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(readFileSync(path, 'utf8')).toBe(XML.replace('1.0', '2.0'));
  expect([
    statSync(path).mode & 0o777,
    lstatSync(join(folder, 'link.xml')).isSymbolicLink(),
  ]).toEqual([0o640, true]);
  expect(readdirSync(dirname(path))).toEqual(['a.xml']);
});

it('packs a gzipped file again', () => {
  const path = write('a.xml.gz', gzipSync(XML));
  anyxpath('-i --set 2.0 /r/v a.xml.gz');
  expect(String(gunzipSync(readFileSync(path)))).toBe(XML.replace('1.0', '2.0'));
});

it.each([
  ['--delete //none', 1],
  ['--delete /r', 2],
])('leaves the file untouched for %s', (args, status) => {
  const path = write('kept.xml', XML);
  const { ino } = statSync(path);
  expect(anyxpath(`-i ${args} kept.xml`).status).toBe(status);
  expect([statSync(path).ino, readFileSync(path, 'utf8')]).toEqual([ino, XML]);
});

it.each(['-i /r a.xml', '-i --delete /r', '--delete /r a.xml b.xml', '--delete //a books.html'])(
  'refuses %s',
  (args) => {
    expect(anyxpath(args, XML)).toMatchObject({ status: 2, stdout: '' });
  },
);
