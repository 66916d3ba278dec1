import { createWorkbench } from '../../../tests/src/command.js';

const { shell, write } = createWorkbench();
const SMALL_HEAP = { NODE_OPTIONS: '--max-old-space-size=64' };

it.each([
  ['dense.html', '<p>x'.repeat(500_000)],
  ['dense.json', `[${'{},'.repeat(4_000_000)}1]`],
  ['lines.jsonl', '{"a":1}\n'.repeat(2_000_000)],
])('refuses %s under a small heap, and goes on to the next file', (name, content) => {
  write(name, content);
  expect(shell(`anyxpath -c //title ${name} books.xml`, SMALL_HEAP)).toMatchObject({
    status: 2,
    stdout: 'books.xml:3\n',
    stderr: expect.stringMatching(/^anyxpath: .*(memory|heap)/),
  });
});

it('reads JSON that fits a small heap', () => {
  write('texts.json', JSON.stringify(Array(5000).fill('x'.repeat(1000))));
  expect(shell('anyxpath -c /item texts.json', SMALL_HEAP).stdout).toBe('5000\n');
});
