import { gzipSync } from 'node:zlib';
import { BIN, createWorkbench } from '../../../tests/src/command.js';

const items = Array.from(
  { length: 20_000 },
  (_, i) => `<item id="${i}"><p:n>${i % 7}</p:n><t>é ${i}</t></item>\n`,
).join('');
const xml = `<r v="1"><list xmlns:p="urn:p">\n${items}</list></r>`;
const { anyxpath, shell } = createWorkbench({ 'items.xml': xml, 'items.xml.gz': gzipSync(xml) });

it.each([
  '//item[p:n=3]',
  '-n -t //item[19999]/t',
  '-j //item[n=1]/@id',
  '-j //none',
  '-c //item',
  'count(//t)',
  'sum(//item[@id>5]/p:n)',
  '-j sum(//t)',
  'sum(//none)',
  '-q //t',
  '--objects //item[@id=7]',
  '-t //t[re:test(.,"77$")]',
  '-1 //t',
  '-1 -c //t',
  '-l //t',
  '/r/@v',
  '--csv -f i=position() -f t=t -f v=../../@v //item',
  '--template {"id":"number(../@id)"} //item[n=0]/t',
  '-f n=../n //item/t',
  '//q:none',
])('streams %s as it answers it whole', (args) => {
  const whole = anyxpath(`${args} items.xml`);
  expect(anyxpath(`--stream ${args} items.xml`)).toEqual(whole);
});

it('streams gzip from standard input, with repairs', () => {
  expect(anyxpath('--stream --recover -c //item', gzipSync(xml.slice(0, -5)))).toMatchObject({
    status: 0,
    stdout: '20000\n',
    stderr: expect.stringContaining('1 fault'),
  });
});

it('outlines a stream', () => {
  expect(anyxpath('--outline items.xml.gz').stdout).toBe(
    '    1  /r\n    1  /r/@v\n    1  /r/list\n20000  /r/list/item\n20000  /r/list/item/@id\n20000  /r/list/item/p:n\n20000  /r/list/item/t\n',
  );
});

it('stops reading at --first', () => {
  expect(shell(`(echo '<r>'; yes '<a>1</a>') | node ${BIN} --stream -1 -t //a`)).toMatchObject({
    status: 0,
    stdout: '1\n',
  });
});

it('prints the results before a fault', () => {
  expect(anyxpath('--stream -j -t //a', '<r><a>1</a><a></r>')).toMatchObject({
    status: 2,
    stdout: '["1"]\n',
  });
});

it('remembers which names had no prefix, however many others come', () => {
  const others = Array.from({ length: 100_000 }, (_, i) => `<n${i}/>`).join('');
  const xml = `<r xmlns:p="u"><a/>${others}<p:a/></r>`;
  expect(anyxpath('--stream -c //a', xml)).toEqual({ status: 0, stdout: '1\n', stderr: '' });
});

it('warns if a name turns up without a prefix only late', () => {
  const late = `<r xmlns:p="u">${'<p:a/>'.repeat(100_000)}<a/></r>`;
  expect(anyxpath('--stream -c //a', late).stderr).toContain('without a prefix');
});

it.each([
  ['//item[last()] items.xml', 'last()'],
  ['-f n=../../n //t items.xml', 'cannot be streamed'],
  ['--max-record-size 0.1 //list items.xml', '--max-record-size'],
  ['//a books.json', 'for XML'],
])('refuses to stream %s', (args, reason) => {
  expect(anyxpath(`--stream ${args}`)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(reason),
  });
});
