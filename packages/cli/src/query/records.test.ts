import { createWorkbench } from '../../../tests/src/command.js';

const { anyxpath } = createWorkbench({ 'a.xml': '<a>1</a>' });
const XML = '<r><b id="1"><t> One\n</t><k n="x">2</k><k n="y">3</k></b></r>';

it.each([
  ['-f @id -f t/text() //b', '{"id":"1","t":" One\\n"}'],
  ['-f k[@n="y"] -f count(k) -f is=@id=1 //b', '{"k":"3","count(k)":2,"is":true}'],
  ["-f Ana's~(€)=@id //b", `{"Ana's (€)":"1"}`],
  ['--objects //k', '{"@n":"x","#text":"2"}\n{"@n":"y","#text":"3"}'],
  ['--objects -j //t|//@id', '["1"," One\\n"]'],
  ['--objects -f t -f k/@n -f none //b', '{"t":" One\\n","n":["x","y"],"none":null}'],
  ['--objects -1 /*/*[1]|/a - a.xml', expect.stringContaining('{"file":"a.xml","value":"1"}')],
  ['--trim -t //t', 'One'],
  ['--trim --csv -f t //b', 't\nOne'],
  ['--trim --objects //b', expect.stringContaining('"t":"One","k":[{')],
  ['--trim --template {"all":["t"]} //b', '{"all":["One"]}'],
  ['--tsv -f @id -f t -f none //b', 'id\tt\tnone\n1\t One\\n\t'],
])('prints records for %s', (args, lines) => {
  const { stdout, ...rest } = anyxpath(args, XML);
  expect([stdout.replace(/\n$/, ''), rest]).toEqual([lines, { status: 0, stderr: '' }]);
});

it('keeps each cell of TSV in its place, and as text', () => {
  const cells = ['a\tb\r\n\\', '=1+1', '"=1"', '-5', '"a"'];
  expect(anyxpath('--tsv -f v=. /item', JSON.stringify(cells)).stdout).toBe(
    `v\na\\tb\\r\\n\\\\\n'=1+1\n'"=1"\n-5\n"a"\n`,
  );
});

it('trims the strings of JSON', () => {
  expect(anyxpath('--trim /a', '{"a":" x "}').stdout).toBe('x\n');
  expect(anyxpath('--trim -j /', '{"b":[" x "],"1":" "}').stdout).toBe('[{"b":["x"],"1":""}]\n');
});

it.each([
  ['-f k //b', XML, '{"k":"2"}', 'several nodes'],
  ['--stream -f k //b', `<r>${'<b/>'.repeat(200)}${XML}${XML}</r>`, '{"k":"2"}', 'several nodes'],
  ['-f k /', '{"k":{"a":1,"b":2}}', '{"k":"12"}', 'an object'],
])('warns once where %s flattens a field', (args, input, record, reason) => {
  const { status, stdout, stderr } = anyxpath(args, input);
  expect([status, stdout.endsWith(`${record}\n`)]).toEqual([0, true]);
  expect(stderr).toMatch(new RegExp(`^warning: .*"k" selects ${reason}.*\n$`));
});

describe('on many matches', () => {
  const COUNT = 30_000;
  const numbers = Array.from({ length: COUNT }, (_, i) => i + 1);
  const xml = `<r>${numbers.map((n) => `<i>${n}</i>`).join('')}</r>`;
  // Worked out afresh for each match, the sum would take minutes.
  const TEXT = 'concat(position(),"/",last(),"/",sum(//i)-.)';
  const texts = numbers.map((n) => `${n}/${COUNT}/${(COUNT * (COUNT + 1)) / 2 - n}`);

  it.each([
    ['a template', ['--template', JSON.stringify({ v: TEXT })], xml],
    ['a field', ['-f', `v=${TEXT}`], xml],
    ['a field of JSON', ['-f', `v=${TEXT}`], JSON.stringify({ i: numbers })],
  ])('%s keeps its positions, and shares what is the same for all', (_name, args, input) => {
    const { stdout } = anyxpath(['//i', ...args], input);
    expect(stdout).toBe(texts.map((v) => `{"v":"${v}"}\n`).join(''));
  });

  it('so does --set-expr', () => {
    const { stdout } = anyxpath(['//i', '--set-expr', TEXT], xml);
    expect(stdout).toBe(`<r>${texts.map((text) => `<i>${text}</i>`).join('')}</r>`);
  });
});
