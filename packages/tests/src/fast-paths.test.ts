// The fast paths that only the compact document and the first run of a text have, against the plain path.
import { BaseXPath, getUniquePaths, quote } from '@anyxpath/core';
import { parseXml, XmlNavigator, XmlXPath } from '@anyxpath/xml';
import fc from 'fast-check';
import { documents, expressions, NAMESPACES, pages, runs } from './arbitraries.js';
import { MAIN_TREES } from './trees.js';
import { anyXml } from './xml-arbitraries.js';
import * as linkedom from '@anyxpath/linkedom';

const { constantFrom: anyOf, oneof, tuple, array } = fc;

/** Compares on a fresh document and again once its tables are built. */
function expectAsPlain(xml, text, variables = {}) {
  const doc = parseXml(xml);
  const evaluate = (optimize) => {
    const value = new XmlXPath(text, { namespaces: NAMESPACES, variables, optimize }).evaluate(doc);
    return Array.isArray(value) ? getUniquePaths(value, XmlNavigator.getInstance()) : value;
  };
  const results = [evaluate(true), evaluate(true), evaluate(true), evaluate(true)];
  expect(results).toEqual(Array(4).fill(evaluate(false)));
}

it('answers any expression from rows as the plain path does', () => {
  fc.assert(
    fc.property(documents, expressions(), (xml, text) => expectAsPlain(xml, text)),
    runs(500),
  );
});

it.each([
  '//*[@k]',
  '//a//*[@n > 1]',
  '//*[@k = "1"][2]',
  '//@k',
  'count(//a[count(.//b) > 1]//@*)',
  '//b/ancestor::*',
  '//namespace::p/ancestor::a | //@k/ancestor::node()',
  '//*[following-sibling::c or preceding-sibling::comment()]',
  '//*[*/@k < @n]',
  '//node()[. != ../*[2]]',
])('answers %s as the plain path does', (text) => {
  fc.assert(
    fc.property(documents, (xml) => expectAsPlain(xml, text)),
    runs(30),
  );
});

it('finds a rare sibling from each of many', () => {
  const xml = `<r>${'<a/>'.repeat(300)}<b/>${'<a/>'.repeat(200)}</r>`;
  expectAsPlain(
    xml,
    'concat(count(//a[following-sibling::b]), " ", count(//a[preceding-sibling::b[1]]))',
  );
});

it('answers functions of texts from bytes as the plain path does', () => {
  const part = array(anyOf('x', 'y', ' ', 'z', '\n', 'é', '日', '𝒳', '&', '<', ']'), {
    maxLength: 3,
  }).map((parts) => parts.join(''));
  const fixed = oneof(part.map(quote), fc.constant('$part'));
  const number = anyOf(
    '0',
    '1',
    '2',
    '1.5',
    '-1',
    '1 div 0',
    '0 div 0',
    'string-length()',
    'string-length(@k)',
  );
  const { text } = fc.letrec((tie) => ({
    text: oneof(
      { maxDepth: 3 },
      anyOf('.', '.', '@k', '*', 'text()', 'string()', 'normalize-space()', 'none', 'namespace::p'),
      tie('text').map((inner) => `normalize-space(${inner})`),
      tuple(tie('text'), anyOf('"x y", "Yx"', '"xx", "12"', '"é", "e"')).map(
        (args) => `translate(${args.join(', ')})`,
      ),
      tuple(tie('text'), array(number, { minLength: 1, maxLength: 2 })).map(
        ([inner, rest]) => `substring(${[inner, ...rest].join(', ')})`,
      ),
    ),
  }));
  const test = oneof(
    tuple(anyOf('contains', 'contains', 'starts-with', 'ends-with'), text, fixed).map(
      ([name, a, b]) => `${name}(${a}, ${b})`,
    ),
    tuple(text, anyOf('=', '!='), fixed).map((parts) => parts.join(' ')),
    tuple(text, fc.nat(6)).map(([inner, length]) => `string-length(${inner}) mod 7 = ${length}`),
  );
  fc.assert(
    fc.property(anyXml, test, part, (xml, predicate, value) => {
      expectAsPlain(xml, `//node()[${predicate}] | //@*[${predicate}]`, { part: value });
    }),
    runs(600),
  );
});

it('searches long sources, for short and long parts', () => {
  const lines = Array.from(
    { length: 3000 },
    (_, i) => `<l>${'ab'.repeat(i % 90)}<b>${i % 13 ? 'a' : 'c'}</b>b</l>`,
  );
  for (const part of [
    'bc',
    'cb',
    'bcb',
    `${'ab'.repeat(20)}c`,
    `${'ab'.repeat(80)}c`,
    'ab'.repeat(30),
  ])
    expectAsPlain(
      `<r>${lines.join('')}</r>`,
      'concat(count(//l[contains(., $part)]), " ", count(//text()[contains(., $part)]))',
      { part },
    );
});

it('reads numbers from bytes as from strings', () => {
  const number = array(anyOf(...'0123456789012345-. e\n', '&#49;', '<b>1</b>'), {
    maxLength: 19,
  }).map((parts) => parts.join(''));
  fc.assert(
    fc.property(number, (text) => {
      const doc = parseXml(`<r>${text}</r>`);
      expect(new XmlXPath('sum(/r)').evaluate(doc) + 0).toBe(
        new XmlXPath('number(concat(/r, ""))').evaluate(doc) + 0,
      );
    }),
    runs(500),
  );
});

describe.each([
  ...MAIN_TREES.map(([name, parse, navigator]) => [name, parse, navigator, documents]),
  ['HTML', linkedom.parseHtml, linkedom.LinkedomNavigator.getInstance(), pages],
])('the first run of a short path on %s', (_name, parse, navigator, sources) => {
  let serial = 0;

  it('gives what the plain path does', () => {
    const step = tuple(
      anyOf('a', 'b', '*', '*', 'p:a'),
      anyOf('', '', '[1]', '[2]', '[@k = "1"]', '[@p:k = "x"]'),
    ).map((parts) => parts.join(''));
    const path = tuple(
      anyOf('/*/', '*/', '/r/'),
      array(step, { minLength: 1, maxLength: 3 }),
      anyOf('', '', '/@k', '/@*'),
    ).map(([start, steps, last]) => start + steps.join('/') + last);
    const method = anyOf(
      'evaluate',
      'selectSingleNode',
      'stringValueOf',
      'stringValuesOf',
      'booleanValueOf',
      'numberValueOf',
    );
    fc.assert(
      fc.property(
        sources,
        oneof(
          path,
          path.map((text) => `string(${text})`),
        ),
        method,
        (source, text, name) => {
          const tree = parse(source);
          // White space that differs each time makes the text new.
          const unseen = text + (serial++).toString(2).replaceAll('0', ' ').replaceAll('1', '\t');
          const [first, plain] = [true, false].map((optimize) =>
            [
              new BaseXPath(unseen, navigator, { namespaces: NAMESPACES, optimize })[name](tree),
            ].flat(),
          );
          expect(first.map((item, i) => Object.is(item, plain[i]))).toEqual(plain.map(() => true));
        },
      ),
      runs(100),
    );
  });
});
