import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { INPUT_CASES, INPUTS } from '../../../tests/src/case-files.js';
import { createWorkbench } from '../../../tests/src/command.js';

const { anyxpath, shell, write } = createWorkbench({
  'tree/b.xml': '<a>2</a>',
  'tree/a/z.json.gz': gzipSync('{"a": 1}'),
  'tree/c.html': '<a>3</a>',
  'tree/notes.txt': '<a>no</a>',
});

(INPUT_CASES ? it : it.skip).each(INPUT_CASES ?? [{}])('reads $file', ({ file, args, output }) => {
  expect(anyxpath([...args, join(INPUTS, file)])).toMatchObject({ status: 0, stdout: output });
});

it.each([
  ['<r xmlns:a="u"><a:link/><link>U</link></r>', 'string(/r/link)', 'U'],
  [
    '<r xmlns="d" xmlns:a="d"><a:link/><link>U</link></r>',
    'count(/r/link|/r/a:none)+count(//*:link)',
    '3',
  ],
  ['<r xmlns:a="u"><a:link>A</a:link></r>', 'string(//link)', 'A'],
  ['<r xml:lang="a"><b lang="b"/></r>', 'string(//@lang)', 'b'],
  ['<html><svg><use xlink:href="#a"/></svg><a href="b">', 'concat(//@href,//@xlink:href)', 'b#a'],
  ['<tr><td>a<br></td></tr>', '//td', '<td>a<br></td>'],
  [
    '<html><body><noscript>&lt;<img></noscript><template><i>',
    '//body/*',
    '<noscript>&lt;<img></noscript>\n<template><i></i></template>',
  ],
  ['<html><body>\n<noscript>\n<img\nsrc="a"></noscript>', '-n //@src', '4:a'],
  ['{"id":1}\n{"id":2}\n', 'sum(/item/id)', '3'],
  ['// c\n{"b":1,"10":2,}', '/', '{"b":1,"10":2}'],
  [gzipSync('<a>x</a>'), '-t /a', 'x'],
])('reads %s', (input, args, output) => {
  expect(anyxpath(args, input)).toEqual({ status: 0, stdout: `${output}\n`, stderr: '' });
});

it.each([
  ['XML', `${'<a>'.repeat(30_000)}x${'</a>'.repeat(30_000)}`],
  [
    'HTML',
    `<html><head></head><body>${'<q>'.repeat(12_000)}${'</q>'.repeat(12_000)}</body></html>`,
  ],
  ['JSON', `${'{"1":['.repeat(30_000)}${']}'.repeat(30_000)}`],
])('prints %s of any depth', (_format, input) => {
  expect(anyxpath('/', input).stdout).toBe(`${input}\n`);
});

it('names --recover, and under it shows the first repairs and counts them', () => {
  const xml = `<r>${'& '.repeat(8)}</r>`;
  expect(anyxpath('/', xml).stderr).toContain('--recover');
  const { status, stderr } = anyxpath('--recover /', xml);
  expect([status, stderr.match(/line 1/g).length]).toEqual([0, 5]);
  expect(stderr).toContain('8 faults');
});

it('names --encoding, and heeds it', () => {
  const bytes = Buffer.from('["é"]', 'latin1');
  expect(anyxpath('/item', bytes).stderr).toContain('--encoding');
  expect(anyxpath('--encoding latin1 /item', bytes).stdout).toBe('é\n');
});

it('reads a large file whole, in a thread of its own', () => {
  write('large.xml', `<r>${`<a>${'é'.repeat(500)}</a>`.repeat(20_001)}</r>`);
  expect(anyxpath('count(//a[string-length()=500]) large.xml').stdout).toBe('20001\n');
});

it('loads a parser after it has looked at a pipe', () => {
  const script = 'cat books.html | anyxpath -c //a books.xml - <(cat books.html) books.html | cat';
  expect(shell(script)).toMatchObject({ stdout: expect.stringMatching(/(:3\n.*){3}/), stderr: '' });
});

it('walks folders in sorted order', () => {
  expect(anyxpath('-r -t //a tree').stdout).toBe(
    'tree/a/z.json.gz:1\ntree/b.xml:2\ntree/c.html:3\n',
  );
});

describe.each([
  ['xz', 'xz -k it\\ is.xml', 'it is.xml.xz'],
  ['bzip2', 'bzip2 -k it\\ is.xml', 'it is.xml.bz2'],
  ['unzip', 'python3 -m zipfile -c a.zip it\\ is.xml', 'a.zip'],
])('a file that needs %s', (tool, pack, name) => {
  write('it is.xml', '<a k="1">x</a>');
  const isAvailable = shell(`command -v ${tool} && ${pack}`).status === 0;

  (isAvailable ? it : it.skip)('is refused with a pipe that works', () => {
    const { status, stderr } = anyxpath(['-t', "//a[@k = '1']", name]);
    expect([status, shell(stderr.split('\n')[1]).stdout]).toEqual([2, 'x\n']);
  });
});

describe('a refusal', () => {
  const sparse = (name, megabytes) => {
    truncateSync(write(name, '<r><a>1</a>'), megabytes * 2 ** 20);
    return name;
  };

  it('counts unpacked bytes, and tells damaged gzip', () => {
    const packed = gzipSync(`<a>${' '.repeat(2 ** 21)}</a>`);
    expect(anyxpath('--max-size 1 /', packed).stderr).toContain('larger than 1 MB');
    expect(anyxpath('/', packed.subarray(0, 100)).stderr).toContain('cut off');
  });

  it('names --max-size only where that helps', () => {
    expect(anyxpath(`/ ${sparse('large.html', 100)}`).stderr).toContain('--max-size');
    expect(anyxpath(`/ ${sparse('huge.json', 600)}`).stderr).toMatch(
      /at most 500 MB of JSON can be read whole\n$/,
    );
  });

  it('gives way to a stream for XML, or says why not', () => {
    expect(anyxpath(`-1 //a ${sparse('huge.xml', 3000)}`)).toMatchObject({
      status: 0,
      stdout: '<a>1</a>\n',
    });
    expect(anyxpath('//a[last()] huge.xml').stderr).toMatch(
      /larger than .* cannot be streamed: last\(\)/,
    );
  });
});
