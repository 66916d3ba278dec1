// The fast paths of the compact document, with every table and with none, against the plain path on xmldom.
import { getUniquePaths, quote } from '@anyxpath/core';
import { withTablePolicy } from '@anyxpath/core/internal';
import * as dom from '@anyxpath/dom';
import { parseXml, XmlXPath } from '@anyxpath/xml';
import fc from 'fast-check';
import { documents, expressions, NAMESPACES, runs } from '../../../tests/src/arbitraries.js';
import { anyXml } from '../../../tests/src/xml-arbitraries.js';

const { constantFrom: anyOf, oneof, tuple, array } = fc;

function expectAsPlain(xml, text, variables = {}) {
  const evaluate = (XPath, doc, optimize) => {
    const xpath = new XPath(text, { namespaces: NAMESPACES, variables, optimize });
    const value = xpath.evaluate(doc);
    return Array.isArray(value) ? getUniquePaths(value, xpath.getNavigator()) : value;
  };
  const plain = evaluate(dom.DOMXPath, dom.parseXml(xml), false);
  for (const policy of ['always', 'never']) {
    const doc = withTablePolicy(policy, () => parseXml(xml));
    expect([policy, evaluate(XmlXPath, doc, true)]).toEqual([policy, plain]);
  }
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
  '//*[@k = preceding-sibling::*[1]/@k or following-sibling::a[2]/* > *]',
  '//*[. = b or .//@k != *[1]/@n or @* <= text()]',
  '//*[preceding-sibling::*[1] = "1" or following-sibling::a[1]/@k > 1]',
  '//*[*/*/@k = "1"] | //a/*[node() = "c"] | //b[text() = "y z"]',
  '//node()/following-sibling::*[1] | //@*/following-sibling::node()[1]',
  '(//node() | //@* | //namespace::*)/preceding-sibling::node()[1]',
  '(//node() | //@* | //namespace::*)/parent::a | //b/../..',
  '//node()[name(following-sibling::*[1]) = "a" or not(preceding-sibling::b[1]/@k)]',
  '(//node() | //@* | //namespace::*)[../b or string(../*[1]/../@k) = "1" or *[1]/text()]',
  '(//node() | //@*)[../@k = "1" or ../../@* > 1 or @n = ../@k]',
  '//*/*[not(position() = last())][not(2 < position())] | //*[not(position() > 0 div 0)]',
  '//*[not(b) and @p:k and text() and not(@n)]',
  '//*[*/@k = "1" or .//b >= 2 or @* != "x"]',
  '(//node() | //@* | //namespace::*)[starts-with(name(), "p") or local-name(.) = "k"]',
  '//*[name() = "a" and string() = "1" or namespace-uri() != "" and lang("en")]',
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
      tuple(anyOf('before', 'after'), tie('text'), fixed).map(
        ([side, inner, mark]) => `substring-${side}(${inner}, ${mark})`,
      ),
      array(oneof(tie('text'), fixed), { minLength: 2, maxLength: 3 }).map(
        (parts) => `concat(${parts.join(', ')})`,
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
    text,
    tuple(text, anyOf('=', '!='), oneof(text, fc.constant('""'))).map((parts) => parts.join(' ')),
    tuple(text, anyOf('=', '!=', '<', '>='), anyOf('1', '0.5')).map((parts) => parts.join(' ')),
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

it.each(['\ud83d', '\ude00', 'x\ud83d'])('finds half a character as strings do: %j', (part) => {
  for (const name of ['contains', 'starts-with', 'ends-with'])
    for (const subject of ['.', 'normalize-space()'])
      for (const wanted of ['$part', quote(part)])
        expectAsPlain('<r><a>😀</a><a>x😀</a></r>', `//a[${name}(${subject}, ${wanted})]`, {
          part,
        });
});

it.each([
  ['-.5', '-.5'],
  ['1234567890123456789', '1234567890123456789'],
  [`${' '.repeat(47)}12`, '12'],
  [`${'0'.repeat(60)}7`, '7'],
])('compares a part of a text, %j, as the number %s', (text, number) => {
  const doc = parseXml(`<r><a>n:${text}</a><a>n:${text}x</a></r>`);
  expect(new XmlXPath(`count(//a[substring-after(., ":") = ${number}])`).evaluate(doc)).toBe(1);
});

it('reads numbers from bytes as from strings', () => {
  const number = array(anyOf(...'0123456789012345-. e\n', '&#49;', '<b>1</b>', ' '.repeat(45)), {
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

it('never joins invalid bytes into a character', () => {
  const bytes = Buffer.from('<r>\xc3<b/>\xa9&lt;</r>', 'latin1');
  const doc = parseXml(bytes, { recover: true });
  expect(new XmlXPath('concat(/r, string-length(/r), /r = "é<")').evaluate(doc)).toBe(
    '\ufffd\ufffd<3false',
  );
});

it('undoes line ends and references in bytes as in strings', () => {
  const piece = anyOf(
    '\r',
    '\n',
    '\r\n',
    '&lt;',
    '&gt;',
    '&amp;',
    '&quot;',
    '&apos;',
    '&#13;',
    'é',
    '<![CDATA[&lt;\r]]>',
    '<b/>',
  );
  fc.assert(
    fc.property(array(piece, { maxLength: 6 }), (pieces) =>
      expectAsPlain(
        `<r>${pieces.join('')}<b/></r>`,
        'concat(/r, string-length(/r), /*[. = "<"], /*[. = ""], /*[. = "é\n"])',
      ),
    ),
    runs(200),
  );
});

it('searches and trims escaped texts as their values', () => {
  const piece = anyOf(
    ...[
      'a',
      'm',
      'p',
      ';',
      ' ',
      '\r\n',
      '&amp;',
      '&#97;',
      '&#32;',
      '<![CDATA[m]]>',
      '<![CDATA[ ]]>',
      '<b/>',
      '<b>a</b>',
    ],
  );
  const part = array(anyOf('a', 'm', 'p', ';', ' ', '\n', '\r', '&'), {
    minLength: 1,
    maxLength: 3,
  });
  fc.assert(
    fc.property(array(piece, { maxLength: 6 }), part, (pieces, letters) =>
      expectAsPlain(
        `<r>${pieces.join('')}</r>`,
        'concat(count(//node()[contains(., $part)]), " ", count(//node()[normalize-space()]))',
        { part: letters.join('') },
      ),
    ),
    runs(400),
  );
});
