import {
  BaseXPath,
  deserializeXPath,
  getPath,
  getUniquePath,
  indexDocument,
  serializeXPath,
  toXml,
  union,
  XPathSyntaxError,
  XPathTypeError,
} from '@anyxpath/core';
import * as dom from '@anyxpath/dom';
import * as domhandler from '@anyxpath/domhandler';
import * as fastXml from '@anyxpath/fast-xml-parser';
import * as linkedom from '@anyxpath/linkedom';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { MAIN_TREES } from './trees.js';

const XML =
  '<r xmlns:p="urn:p"><a id="x" n="10" class="big red"><b> one  two </b></a><a n="9" ref="x"><b>B</b></a><a n="9"><b>A</b></a>' +
  '<p:c p:k="&lt;&quot;&#10;">1 &amp; 2</p:c><table><tr/></table></r>';

describe.each(MAIN_TREES.filter(([name]) => name !== 'createNavigator'))(
  'on %s',
  (_name, parse, navigator) => {
    const root = parse(XML);
    const query = (text, options?) =>
      new BaseXPath(text, navigator, { namespaces: { p: 'urn:p' }, ...options });
    const node = (text) => query(text).selectSingleNode(root);

    it.each([
      ['b', '//b', true],
      ['a/b', '//b', true],
      ['/r//b', '//b', true],
      ['/b', '//b', false],
      ['a[2]/b', '//b', false],
      ['a[2]/b', '//a[2]/b', true],
      ['@n | c', '//@n', true],
      ['node()', '//@n', false],
      ['node()', '/', false],
      ['/', '/', true],
      ['id("x")/b', '//b', true],
      ['text()', '//b/text()', true],
    ])('the pattern %s on %s is %s', (pattern, target, expected) => {
      expect(query(pattern).matches(node(target))).toBe(expected);
      expect(query(pattern).matches(indexDocument(root, navigator).at(node(target)))).toBe(
        expected,
      );
    });

    it.each([
      ['//a[@n]', '/descendant-or-self::node()/child::a[ attribute::n ]', true],
      ['a | b[c | d]', 'b[d | c] | a', true],
      ['p:c', 'q:c', true],
      ['p:c', 'z:c', false],
      ['a/b', 'b/a', false],
      ['1.0 + "x"', "1 + 'x'", true],
    ])('%s is the same as %s: %s', (a, b, expected) => {
      expect(query(a).sameAs(query(b, { namespaces: { q: 'urn:p', z: 'urn:z' } }))).toBe(expected);
    });

    it('gives paths', () => {
      const target = node('//@ref');
      expect([
        getPath(target, navigator),
        getUniquePath(target, navigator),
        getUniquePath(target, navigator, node('//b')),
      ]).toEqual(['/r/a/@ref', '/r/a[2]/@ref', '../../a[2]/@ref']);
      expect(getUniquePath(node('//p:c/text()'), navigator)).toBe("/r/*[name() = 'p:c']/text()");
    });

    it.each([
      [{ sortBy: '@n' }, 'B,A, one  two '],
      [{ sortBy: 'string(@n)' }, ' one  two ,B,A'],
      [{ sortBy: '-position()' }, 'A,B, one  two '],
      [{ sortBy: 'b' }, ' one  two ,A,B'],
      [{ sortBy: 'number(@n)', distinct: true }, 'B, one  two '],
      [{ sortBy: '@n * $sign', variables: { sign: -1 } }, ' one  two ,B,A'],
    ])('sorts by %j', (options, expected) => {
      expect(
        query('//a')
          .selectNodes(root, options)
          .map((item) => navigator.getStringValue(item))
          .join(),
      ).toBe(expected);
    });

    it('sorts by another XPath object, and drops repeated texts', () => {
      expect(
        query('//a').selectNodes(root, { sortBy: query('@n * $v', { variables: { v: 1 } }) })[2],
      ).toBe(node('//a'));
      expect(query('//@n').selectNodes(root, { distinct: true })).toHaveLength(2);
    });

    it('unites lists in document order', () => {
      const nodes = union(
        [query('//b').selectNodes(root), query('//a | //b').selectNodes(root)],
        navigator,
      );
      expect(nodes.map((item) => navigator.getQName(item)).join('')).toBe('ababab');
    });

    it('writes a node with the declarations that it needs', () => {
      expect(toXml(node('//p:c'), navigator)).toBe(
        '<p:c xmlns:p="urn:p" p:k="&lt;&quot;&#10;">1 &amp; 2</p:c>',
      );
      expect(toXml(node('//table'), navigator)).toBe('<table><tr/></table>');
    });

    describe('extendedSyntax', () => {
      const extended = (text) =>
        query(text, {
          extendedSyntax: true,
          functions: { twice: (context) => context.getPosition() * 2 },
        });

      it.each([
        ['//*:c/@*:k/name()', ['p:k']],
        ['//a/id(@ref)[b]/@n/number()', [10]],
        ['//b/normalize-space()', ['one two', 'B', 'A']],
        ['//b/last()', [3, 3, 3]],
        ['//b/twice()', [2, 4, 6]],
        ['//none/name()', []],
      ])('gives a value for each node in %s', (text, values) => {
        expect(extended(text).selectNodes(root)).toEqual(values);
        expect(extended(text).selectNodes(indexDocument(root, navigator))).toEqual(values);
        expect(extended(text).stringValuesOf(root)).toEqual(values.map(String));
        expect(() => query(text)).toThrow(XPathSyntaxError);
      });

      it.each(['//a/name()/b', 'count(//a/name())', '//a/name()[1]'])(
        'refuses the scalar step in %s',
        (text) => {
          expect(() => extended(text).evaluate(root)).toThrow(XPathTypeError);
        },
      );
    });

    it('serializes an XPath object', () => {
      const xpath = query('count(//*:a[@n = $n] | //p:c)', {
        variables: { n: 9 },
        extendedSyntax: true,
      });
      expect(
        deserializeXPath(structuredClone(serializeXPath(xpath)), navigator).evaluate(root),
      ).toBe(3);
      expect(() => serializeXPath(query('$v', { variables: { v: node('//a') } }))).toThrow(
        'holds nodes',
      );
    });
  },
);

it('opens format 1 of a serialized XPath, in a worker thread', async () => {
  const data = {
    format: 1,
    text: 'string(//q:c[$v])',
    namespaces: { q: 'urn:p' },
    variables: { v: true },
    options: { timeoutMs: 5000 },
  };
  const xpath = new dom.DOMXPath(data.text, { ...data.options, variables: data.variables });
  xpath.addNamespace('q', 'urn:p');
  expect(serializeXPath(xpath)).toEqual(data);
  const script = `
    const { parentPort, workerData: [data, xml] } = require('node:worker_threads');
    const { DOMXPath, parseXml } = require('@anyxpath/dom');
    parentPort.postMessage(require('@anyxpath/core').deserializeXPath(data, DOMXPath).evaluate(parseXml(xml)));`;
  expect(
    await once(new Worker(script, { eval: true, workerData: [data, XML] }), 'message'),
  ).toEqual(['1 & 2']);
});

it.each([
  ['dom', dom],
  ['domhandler', domhandler],
  ['fast-xml-parser', fastXml],
  ['linkedom', linkedom],
])('has one-line functions in %s', (_name, api) => {
  const root = api.parseXml(XML);
  expect(api.select('//a', root, { sortBy: '@n' })[2]).toBe(api.selectOne('//a', root));
  expect([9, 10].map((n) => api.selectText('//a[@n = $n]', root, { variables: { n } }))).toEqual([
    'B',
    ' one  two ',
  ]);
  expect(
    [true, false].map((ignoreNamespaces) => api.selectTexts('//c', root, { ignoreNamespaces })),
  ).toEqual([['1 & 2'], []]);
});
