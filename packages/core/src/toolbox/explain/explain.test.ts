import { BaseXPath, explain } from '@anyxpath/core';
import { explainWith } from '@anyxpath/core/internal';
import { ObjectXPath } from '@anyxpath/object';
import { parseXml, XmlXPath } from '@anyxpath/xml';
import { MAIN_TREES } from '../../../../tests/src/trees.js';

const XML =
  '<r xmlns:p="urn:p"><a id="x" n="10" class="big red"><b> one  two </b></a><a n="9" ref="x"><b>B</b></a><a n="9"><b>A</b></a>' +
  '<p:c p:k="&lt;&quot;&#10;">1 &amp; 2</p:c><table><tr/></table></r>';

describe.each(MAIN_TREES.filter(([name]) => name !== 'createNavigator'))(
  'on %s',
  (_name, parse, navigator) => {
    const root = parse(XML);
    const query = (text, options?) =>
      new BaseXPath(text, navigator, { namespaces: { p: 'urn:p' }, ...options });

    it('counts the nodes after each step and predicate', () => {
      const { steps, text } = explain(query('count(//a[@n = 9][2]/b)'), root);
      expect(steps.map((step) => `${step.text} ${step.count}`)).toEqual([
        'a 3',
        '[@n = 9] 2',
        '[2] 1',
        'b 1',
      ]);
      expect(text).toContain('2  //a[@n = 9]\n');
    });

    it.each([
      ['/r/c', `p:c with { namespaces: { 'p': "urn:p" } }`],
      ['//p:a', 'no namespace'],
      ['//A', 'case-sensitive'],
      ['/r/tabel', 'Did you mean "table"'],
      ['/r/b', 'deeper'],
      ['//a[b = "one two"]', "normalize-space(b) = 'one two'"],
      ['//table/tbody/tr', 'no tbody'],
      ['//a/ref', 'Write @ref'],
      ['//a[@clas = "x"]', '"@class"'],
      ['//a[0]', 'from 1'],
      ['//b[. = "b"]', 'differs in case'],
      ['/r/nothing', 'only a, c, table'],
    ])('explains why %s is empty', (text, hint) => {
      expect(explain(query(text), root).hints).toEqual([expect.stringContaining(hint)]);
    });
  },
);

const PAGE = parseXml(
  '<html xmlns:dc="urn:dc"><div class="item new"><h1/><p on="2024-03-01">a</p><ul><li/></ul></div><dc:date/><feed xmlns="urn:feed"/></html>',
);

it.each([
  [
    '//p[@on > "2024-01-01"]',
    "write compare(@on, '2024-01-01') > 0. It needs { functions: extraFunctions }.",
  ],
  ['//p[@on >= 2024-01-01]', "write compare(@on, '2024-01-01') >= 0"],
  ['//p[$since < @on]', 'write compare($since, @on) < 0'],
  ['//p/@on > "12:30"', 'compare('],
  ['//div.item', "write //div[contains(concat(' ', @class, ' '), ' item ')]."],
  ['div.item.new', "' item ')][contains(concat(' ', @class, ' '), ' new ')]."],
  ['//ul.li', 'write ul/li.'],
  ['div > ul > li', 'write //div/ul/li.'],
  ['//h1 + p', 'write //h1/following-sibling::*[1]/self::p.'],
  ['//date', 'namespacesFromContext binds dc'],
  ['//feed', 'defaultElementNamespace sets and namespacesFromContext does not'],
])('has a hint for %s', (text, hint) => {
  const { hints } = explain(new XmlXPath(text), PAGE, { variables: { since: '2024-01-01' } });
  expect(hints).toContainEqual(expect.stringContaining(hint));
});

it.each(['//p[@on = "2024-03-01"]', 'count(//p) > 0', '//p > html', '//div[@class]'])(
  'has no hint for %s',
  (text) => {
    expect(explain(new XmlXPath(text), PAGE).hints).toEqual([]);
  },
);

it.each([
  ['/rows[ok]', 1],
  ['/rows[not(ok)]', 1],
  ['/rows[n and ok = false()]', 1],
  ['/rows[ok = "true"]', 0],
  ['/rows[n]', 0],
])('says of %s that false is a node too, %i time(s)', (text, count) => {
  const { hints } = explain(new ObjectXPath(text), { rows: [{ ok: true, n: 1 }, { ok: false }] });
  expect(hints).toEqual(Array(count).fill(expect.stringContaining("Write ok = 'true' or")));
});

it('lets a program word the advice', () => {
  const { hints } = explainWith(new XmlXPath('//date'), PAGE, (advice) => JSON.stringify(advice));
  expect(hints).toEqual([
    '"date" is in the namespace urn:dc. {"option":"namespaces","value":{"dc":"urn:dc"}}',
  ]);
});

it('keeps to the time limit while it reads texts for a hint', () => {
  const nested = parseXml(`<a>${'x '.repeat(50)}`.repeat(5000) + '</a>'.repeat(5000));
  expect(() => explain(new XmlXPath('//a[. = "y"]'), nested, { timeoutMs: 200 })).toThrow(
    expect.objectContaining({ code: 'TIMEOUT' }),
  );
});
