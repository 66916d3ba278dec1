import { BaseXPath, getUniquePath, indexDocument, toXml, XPathLimitError } from '@anyxpath/core';
import { DocumentNavigator, DOMXPath, parseXml } from '@anyxpath/dom';
import { DOMImplementation } from '@xmldom/xmldom';
import { MAIN_TREES } from './trees.js';

const navigator = DocumentNavigator.getInstance();
const chain = (count, make, separator) =>
  Array.from({ length: count }, (_, i) => make(i)).join(separator);

describe('a document 100,000 levels deep', () => {
  const DEPTH = 100_000;
  const xml = `${'<a>'.repeat(DEPTH)}x${'</a>'.repeat(DEPTH)}`;
  const doc = parseXml(xml);
  const index = indexDocument(doc, navigator);

  it.each([
    ['count(//a//a)', DEPTH - 1],
    ['string(/)', 'x'],
    ['count(//a/ancestor::a)', DEPTH - 1],
    ['count(//a | //a/..)', DEPTH + 1],
    ['count(//a[ancestor::b or following::b])', 0],
    ['count(//a/preceding::*)', 0],
    ['count(//a/a[last()])', DEPTH - 1],
    ['count(//a[/a])', DEPTH],
    ['count(//text()/../namespace::*)', 1],
  ])('answers %s', (text, value) => {
    expect([new DOMXPath(text).evaluate(doc), new DOMXPath(text).evaluate(index)]).toEqual([
      value,
      value,
    ]);
  });

  it('has a path to its bottom, and can be written', () => {
    const text = new DOMXPath('//text()').selectSingleNode(doc);
    expect(new DOMXPath(getUniquePath(text, navigator)).selectSingleNode(doc) === text).toBe(true);
    expect(toXml(doc, navigator) === xml).toBe(true);
  });
});

it('answers on a million siblings', () => {
  const doc = new DOMImplementation().createDocument(null, 'r');
  for (let i = 0; i < 1e6; i++) doc.documentElement.appendChild(doc.createElement('i'));
  expect(new DOMXPath('//i').selectNodes(doc)).toHaveLength(1e6);
  expect(new DOMXPath('count(//i[last()]/preceding-sibling::i | /r)').evaluate(doc)).toBe(1e6);
});

describe('a long expression', () => {
  const doc = parseXml('<r><a n="9999"/></r>');

  it.each([
    ['or', `count(//a[${chain(10_000, (i) => `@n = ${i}`, ' or ')}])`, 1],
    ['|', `count(${chain(10_000, (i) => `//a[@n = ${i}]`, ' | ')})`, 1],
    ['+', chain(10_000, () => 1, ' + '), 10_000],
    ['=', chain(10_000, () => 1, ' = '), true],
    ['/', `count(/r${'/a/..'.repeat(5000)})`, 1],
    ['[]', `count(/r${'[1][a]'.repeat(5000)})`, 1],
    [',', `string-length(concat(${chain(10_000, () => 1, ',')}))`, 10_000],
    ['nested predicates', `count(/r${'[self::r/a/parent::r'.repeat(250)}${']'.repeat(250)})`, 1],
    ['nested calls', `${'not('.repeat(250)}1${')'.repeat(250)}`, true],
  ])('of %s works', (_what, text, value) => {
    expect(new DOMXPath(text).evaluate(doc)).toBe(value);
  });

  it.each(['evaluate($v)', `evaluate("${'('.repeat(300)}")`])(
    'meets the limits through evaluate() too (%#)',
    (text) => {
      expect(() => new DOMXPath(text).evaluate(doc, { variables: { v: text } })).toThrow(
        XPathLimitError,
      );
    },
  );
});

it.each(MAIN_TREES)('answers predicates nested 30 deep on %s', (_name, parse, on) => {
  const root = parse('<a><b/><b/></a>');
  for (const step of ['parent::a/b', 'ancestor::a/b', 'self::b/../b', '(.. | .)/b']) {
    for (const ending of ['> 1', '>= position()']) {
      expect(
        new BaseXPath(
          `//b${`[count(${step}`.repeat(30)}${`) ${ending}]`.repeat(30)}`,
          on,
        ).selectNodes(root),
      ).toHaveLength(2);
    }
  }
});

describe('timeoutMs', () => {
  const doc = parseXml(`<r>${'<a>x</a>'.repeat(20_000)}</r>`);

  it.each([
    '//a[count(following::a[count(preceding::a) = position()]) > 0]',
    '//a[contains(concat(., string(..)), position()) or .]/following::a[position() mod 2 = 1]',
    'evaluate("//a[sum(following::a) = sum(preceding::*)]")',
  ])('stops %s', (text) => {
    for (const context of [doc, indexDocument(doc, navigator)]) {
      expect(() => new DOMXPath(text, { timeoutMs: 20 }).evaluate(context)).toThrow(
        expect.objectContaining({ name: 'XPathLimitError', code: 'TIMEOUT' }),
      );
    }
  });

  it('leaves a quick evaluation alone', () => {
    expect(new DOMXPath('count(//a[. = "x"])').evaluate(doc, { timeoutMs: 60_000 })).toBe(20_000);
  });
});
