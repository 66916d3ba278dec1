// Expressions that must end promptly, with an answer or a limit's error, in a process with a small heap.
import { spawnSync } from 'node:child_process';
import { ROOT } from './case-files.js';

const SCRIPT = `
  const { extraFunctions } = require('anyxpath');
  const { DOMXPath, parseXml } = require('anyxpath/dom');
  const { xml, text, options } = JSON.parse(require('node:fs').readFileSync(0, 'utf8'));
  try {
    const xpath = new DOMXPath(text, { functions: extraFunctions, extendedSyntax: true, ...options });
    const value = xpath.evaluate(parseXml(xml));
    console.log(Array.isArray(value) ? value.length : value);
  } catch (error) {
    console.log(error.code);
  }`;

const chain = (count, make, separator = '') =>
  Array.from({ length: count }, (_, i) => make(i)).join(separator);
const nest = (count, open, inner, close) => open.repeat(count) + inner + close.repeat(count);
const items = `<r>${chain(5000, (i) => `<i id="k${i % 4990}"/>`)}</r>`;
const prose = `<a>${'é 𝒳 ab '.repeat(12_500)}</a>`;
const deep = nest(20_000, '<a>x', '', '</a>');
const copies = (count) => `concat(${chain(count, () => '/', ',')})`;

it.each([
  ['a join with an axis of an ancestor', items, '//i/@id[. = ../preceding-sibling::i/@id]', 10],
  ['the same with !=', items, '//i/@id[. != ../preceding-sibling::i/@id]', 4999],
  ['a list for each ancestor', items, '//i/@id[(../preceding-sibling::i | ../x)[last()]]', 4999],
  ['digits that are no number', `<a>${'1'.repeat(1e6)}x</a>`, '//a[. > 5]', 0],
  ['spaces that are no number', `<a>${' '.repeat(1e6)}x</a>`, '//a[. > 5]', 0],
  [
    'nested sideways comparisons',
    '<a/>',
    `//a[${nest(100, 'string(following::a = ', '.', ')')}]`,
    1,
  ],
  [
    'nested sideways counts',
    '<a/>',
    `//a[${nest(80, 'count(../following::a[', '1', ']) = 0')}]`,
    1,
  ],
  ['many prefixes', '<a/>', chain(50_000, (i) => `p${i}:a`, '|'), 1, { ignoreNamespaces: true }],
  ['a long concatenation', prose, `translate('a', ${copies(1500)}, '')`, 'TOO_LARGE'],
  ['long operands that wait', prose, nest(100, `contains(${copies(100)}, `, '1', ')'), 'TOO_LARGE'],
  [
    'a long separator',
    prose.replace('</a>', `${'<b/>'.repeat(5000)}</a>`),
    'string-join(//b, /)',
    'TOO_LARGE',
  ],
  ['a growing replacement', prose, 'replace(/, ".", /)', 'TOO_LARGE'],
  ['a replacement that copies its context', prose, 'replace(/, ".", "$`")', 'TOO_LARGE'],
  [
    'a long string for each node',
    prose.replace('</a>', `${'<b/>'.repeat(5000)}</a>`),
    '//b/concat(/, position())',
    'TOO_LARGE',
  ],
  [
    'the characters of a long string',
    prose,
    `string-length(substring(${copies(300)}, 2))`,
    26_249_999,
  ],
  ['the words of a long string', prose, `count(id(normalize-space(${copies(200)})))`, 0],
  [
    'the texts of every level',
    deep,
    '//a = //a/@k | //a[not(a)]/b or string-join(//a) = ""',
    'TOO_LARGE',
  ],
  [
    'slow string functions',
    prose,
    nest(200, 'translate(', copies(20), ', "a", "b")'),
    'TIMEOUT',
    { timeoutMs: 50 },
  ],
  ['slow compiling', '<a/>', chain(90_000, () => 'a[b=c]/d', '|'), 'TIMEOUT', { timeoutMs: 1 }],
])('survives %s', (_what, xml, text, outcome, options = {}) => {
  const { stdout, status } = spawnSync(
    process.execPath,
    ['--max-old-space-size=256', '-e', SCRIPT],
    {
      cwd: ROOT,
      input: JSON.stringify({ xml, text, options }),
      encoding: 'utf8',
      timeout: 50_000,
    },
  );
  expect([status, stdout.trim()]).toEqual([0, String(outcome)]);
});
