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

const POM = `<project xmlns="urn:maven">
  <version>1</version>
  <deps>
    <dep>a</dep>
    <dep>b</dep>
  </deps>
</project>
`;
const read = (path) => readFileSync(path, 'utf8');

it.each([
  ['//version --set-expr .+1', '>1<', '>2<'],
  ['//dep --set-expr concat(.,position(),last())', />a<([^]*)>b</, '>a12<$1>b22<'],
  ['-1 //dep --set-expr ../../version', '>a<', '>1<'],
  ['//version --set @a', '>1<', '>@a<'],
  ['//version --rename v', /version/g, 'v'],
  ['//deps --append <dep>c</dep>', '  </deps>', '    <dep>c</dep>\n  </deps>'],
  ['//deps --prepend <!--c-->', '<deps>', '<deps>\n    <!--c-->'],
  ['//deps --before <x/>', '<deps>', '<x/>\n  <deps>'],
  ['//version --after <x/>', '</version>', '</version>\n  <x/>'],
  ['//deps|//dep --replace <x/>', /<deps>[^]*<\/deps>/, '<x/>'],
  ['/project/p/x --put <', '</deps>', '</deps>\n  <p>\n    <x>&lt;</x>\n  </p>'],
  ['--var k=z /project/s[@k=$k]/@v --put 1', '</deps>', '</deps>\n  <s k="z" v="1"/>'],
  ['-e //version --rename v -e //v --set 2', '<version>1</version>', '<v>2</v>'],
  ['--allow-empty -e //none --delete -e //version --set 2', '>1<', '>2<'],
  ['//version --set 2 --set 2', '>1<', '>2<'],
])('makes the edit %s', (args, old, fresh) => {
  expect(anyxpath(args, POM)).toEqual({ status: 0, stdout: POM.replace(old, fresh), stderr: '' });
});

it('takes markup from a file in any encoding', () => {
  write('part.xml', Buffer.from('\ufeff<?xml version="1.0"?>\r\n<a>é</a>\r\n', 'utf16le'));
  expect(anyxpath('/r --append @part.xml', '<r/>').stdout).toBe('<r><a>é</a></r>');
});

it.each([
  ['//deps --set x', 'drops the children of deps on line 3'],
  ['/project/deps --put x', 'drops the children'],
  ['//dep --set-expr @none', 'empties the value of dep on line 4, and of 1 more'],
])('warns at %s', (args, warning) => {
  expect(anyxpath(args, POM)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining(warning),
  });
});

it.each([
  ['-e //version --set 2 -e //none --delete', 1, '//none matches nothing'],
  ['-e //version --set 2 -e //deps --append <a>', 2, '-e //deps: '],
  ['-e //version --set 2 -e //dep --set-expr .+1', 2, 'NaN for dep on line 4'],
  ['-e //version --set 2 -e //deps --append @missing.xml', 2, 'missing.xml: no such file'],
  ['//version --set A //dep --set B', 2, 'start each edit with -e'],
  ['//version --delete //dep --delete', 2, 'start each edit with -e'],
  ['//version --set A --delete', 2, 'one action'],
  ['-e //version --set A --rename b', 2, 'one action'],
  ['//version --set A -e //dep --set B', 2, 'must follow an -e'],
  ['-e //version -e //dep --delete', 2, 'needs an action'],
  ['//version --set 2 --encoding latin1 a.xml --encoding utf-8', 2, 'given twice'],
  ['//dep[not(typo:x)] --delete a.xml', 2, '--ns typo=URI'],
])('makes no edit at all for %s', (args, status, reason) => {
  const path = write('whole.xml', POM);
  expect(anyxpath(`-i ${args} whole.xml`)).toMatchObject({
    status,
    stderr: expect.stringContaining(reason),
  });
  expect(read(path)).toBe(POM);
});

describe('with several files', () => {
  it.each([
    ['//v --set 2', 0],
    ['-e //v --set 2', 1],
    ['-e //v --set 2 --allow-empty', 0],
  ])('names those that %s changed, and writes no other', (args, status) => {
    const contents = { a: '<v>1</v>', same: '<v>2</v>', without: '<w/>' };
    const paths = Object.entries(contents).map(([name, xml]) => write(`many/${name}.xml`, xml));
    const inodes = paths.map((path) => statSync(path).ino);
    const result = anyxpath(`-r -i ${args} many`);
    expect([result.status, result.stderr.match(/^changed.*/gm)]).toEqual([
      status,
      ['changed many/a.xml'],
    ]);
    expect(paths.map((path, i) => statSync(path).ino === inodes[i])).toEqual([false, true, true]);
  });

  it('edits a file once, however many paths lead to it', () => {
    const path = write('twice/a.xml', '<v>1</v>');
    symlinkSync('a.xml', join(folder, 'twice/b.xml'));
    anyxpath('-r -i //v --set-expr .+1 twice twice/a.xml');
    expect(read(path)).toBe('<v>2</v>');
  });
});

it('passes over files with another root when --put is made in several', () => {
  write('mixed/pom.xml', '<project/>');
  write('mixed/other.xml', '<x/>');
  const { status, stderr } = anyxpath('-r -i /project/v --put 1 mixed');
  expect([status, stderr]).toEqual([0, expect.stringMatching(/other.xml.*matches nothing/)]);
  expect(anyxpath('-r / mixed --no-filename').stdout).toBe('<x/>\n<project><v>1</v></project>\n');
});
