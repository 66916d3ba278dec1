import { EXSLT_REGEXP, EXSLT_SETS, extraFunctions } from '@anyxpath/core';
import { SAMPLES } from '../page/work/samples.js';
import { Session } from '../worker/session.js';
import { TOPICS } from './examples.js';
import { findExpressionFault, findTemplateFault } from './faults.js';
import { FUNCTIONS } from './functions.js';
import { placeAtEnd } from './next-step.js';
import { partsOf } from './tokens.js';

const books = { ...SAMPLES.Books, namespaces: [['dc', 'http://purl.org/dc/elements/1.1/']] };
const session = new Session();
session.read(books);

it.each([
  ['div div div', 'name operator name'],
  ['* * *', 'name operator name'],
  [
    'child::a[@b = $c]',
    'axis punctuation name punctuation attribute attribute operator variable punctuation',
  ],
  ['f(1, "x', 'function punctuation number punctuation literal'],
])('tells the parts of %s', (text, roles) => {
  expect(partsOf(text).map(({ role }) => role)).toEqual(roles.split(' '));
});

it.each([
  ['/', 'library'],
  ['//book/', 'title dc:creator price'],
  ['//book/dc:', 'title dc:creator price'],
  ['//book/@', 'id lang'],
  ['//book[price/@', 'currency'],
  ['//book[@id = "b1" and ', 'title dc:creator price'],
  ['//book[contains(., "x") or starts-with(pr', 'title dc:creator price'],
  ['//book[title[../@', 'id lang'],
  ['//book[title][price = /', 'library'],
  ['//price/ancestor::', 'library book'],
  ['count(//title | //book[1]/', 'title dc:creator price'],
  ['(//book)[2]/attribute::', 'id lang'],
  ['//title/', ''],
])('knows the names that can follow %s', (text, names) => {
  const found = session.namesIn({ ...books, expression: placeAtEnd(text).candidates });
  expect(found.map(({ qName }) => qName).join(' ')).toBe(names);
});

it.each([
  ['//a[b an', 'operator'],
  ['//a[$', 'variable'],
  ['//a[$v', 'variable'],
  ['//a[b = "/', undefined],
])('knows what is expected after %s', (text, expects) => {
  expect(placeAtEnd(text)?.expects).toBe(expects);
});

it('lists the 27 functions of XPath 1.0, and every extra one', () => {
  const from = (wanted) => [...FUNCTIONS].filter(([, { origin }]) => origin === wanted);
  const extras = Object.keys(extraFunctions).map((key) =>
    key.replace(`{${EXSLT_SETS}}`, 'set:').replace(`{${EXSLT_REGEXP}}`, 're:'),
  );
  expect(from('standard')).toHaveLength(27);
  expect(new Set(from('extra').map(([name]) => name))).toEqual(new Set(extras));
});

it.each(TOPICS.flatMap(({ mode, entries }) => entries.map(([example]) => [example, mode])))(
  'has a result for the example %s',
  (example, mode) => {
    const { error, count } = session.evaluate({ ...books, mode, [mode]: example });
    expect([error, count === 0]).toEqual([undefined, false]);
  },
);

it.each([
  [findExpressionFault, '//a[b eq 1]', 'eq', 'XPath 2'],
  [findTemplateFault, "['//a', { k: 'b eq 1' }]", 'eq', '"[].k"'],
  [findTemplateFault, '{\n  k: title }', 'itle', 'line 2'],
])('finds the place of a fault (%#)', (find, text, marked, words) => {
  const { from, to, message } = find(text);
  expect(text.slice(from, to)).toBe(marked);
  expect(message).toContain(words);
});
