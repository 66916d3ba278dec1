// Right answers in the corners of the engine and of each kind of tree.
import {
  BaseXPath,
  createNavigator,
  DefaultNavigator,
  explain,
  EXSLT_SETS,
  extraFunctions,
  indexDocument,
  InputError,
  union,
} from '@anyxpath/core';
import * as dom from '@anyxpath/dom';
import * as domhandler from '@anyxpath/domhandler';
import { FastXmlXPath } from '@anyxpath/fast-xml-parser';
import * as linkedom from '@anyxpath/linkedom';
import * as object from '@anyxpath/object';
import { load } from 'cheerio';
import { XMLParser } from 'fast-xml-parser';
import { parseDocument } from 'htmlparser2';
import { importEsm } from './import-esm.js';

describe('createNavigator without parent', () => {
  const navigator = createNavigator({ name: (node) => node.name, children: (node) => node.kids });
  const tree = (name, ...kids) => ({ name, kids });
  const s = tree('s', tree('x'));
  const o = tree('o', s, tree('t'));

  it.each([
    ['count($v//x)', tree('other'), [o, s], 1],
    ['count($v//x)', tree('other'), [s, o], 1],
    ['count($v/*)', s, o, 2],
    ['name($v[last()])', tree('other'), [s, o], 's'],
    ['count(f()//x)', tree('other'), [s, o], 1],
    ['count(f()/*)', s, o, 2],
  ])('answers %s (%#)', (text, context, v, value) => {
    expect(
      new BaseXPath(text, navigator).evaluate(context, {
        variables: { v },
        functions: { f: () => v },
      }),
    ).toBe(value);
  });
});

describe('a fast path agrees with the plain one', () => {
  it.each([
    ['//p/@foo = 1', true],
    ['//p/@foo = 2', true],
    ['string(//p/@foo)', '1'],
    ['count(//p[string(@foo) = 1][@FOO = 2])', 1],
  ])('on attributes that differ in case: %s', (text, value) => {
    const doc = linkedom.parseHtml('<p Foo="1" foo="2">');
    for (const context of [doc, indexDocument(doc, linkedom.LinkedomNavigator.getInstance())])
      expect(new linkedom.LinkedomXPath(text).evaluate(context)).toBe(value);
  });

  it.each([
    '/r/none[count($s)]',
    '/r/none[position() < sum($s/a)]',
    '//none[@k = name($s)]',
    '/r/none[string-length(replace("a", "[", ""))]',
  ])('on a faulty predicate that is never reached: %s', (text) => {
    const doc = dom.parseXml('<r/>');
    const xpath = new dom.DOMXPath(text, { variables: { s: 'text' }, functions: extraFunctions });
    expect([xpath.evaluate(doc), xpath.evaluate(indexDocument(doc, xpath.getNavigator()))]).toEqual(
      [[], []],
    );
  });

  it('where a step leads into another tree', () => {
    const [here, there] = ['<r><k>1</k></r>', '<r><b/><a>1</a><k>2</k></r>'].map((xml) =>
      dom.parseXml(xml),
    );
    const options = {
      extendedSyntax: true,
      functions: extraFunctions,
      namespaces: { set: EXSLT_SETS },
      variables: { v: dom.select('//b', there) },
    };
    expect(new dom.DOMXPath('./set:distinct($v)/following::a = /r/k', options).evaluate(here)).toBe(
      true,
    );
  });
});

it.each([
  ['name(a | b)', 'a'],
  ['name(id("b"))', 'b'],
])('answers %s where nodes are arrays', (text, value) => {
  class ArrayNavigator extends DefaultNavigator {
    toNode = (node) => node;
    getNodeType = ([, parent]) => (parent ? 'element' : 'document');
    getParentNode = ([, parent]) => parent ?? null;
    getFirstChild = ([, , children]) => children?.[0] ?? null;
    getNextSibling = (node) => node[1]?.[2][node[1][2].indexOf(node) + 1] ?? null;
    getQName = ([name]) => name;
    getText = () => '';
    getElementById = (root, id) => root[2].find(([name]) => name === id);
  }
  const root = ['', null, []];
  root[2].push(['a', root], ['b', root]);
  expect(new BaseXPath(text, new ArrayNavigator()).evaluate(root)).toBe(value);
});

it('keeps the IDs of objects in an index as they were', () => {
  const data = { a: [{ b: { id: 'x', n: 2 }, id: 'x', n: 1 }] };
  const index = indexDocument(data, object.ObjectNavigator.getInstance());
  data.a[0].id = 'y';
  expect(object.selectText('concat(id("x")/n, count(id("y")))', index)).toBe('10');
});

it.each([
  ['cheerio', (html) => domhandler.selectText('/', load(html, null, false))],
  ['linkedom', (html) => linkedom.selectText('/', linkedom.parseHtml(html))],
])('%s keeps the white space at the top of a fragment', (_name, textOf) => {
  expect(textOf('<b>c</b> <i>d</i>')).toBe('c d');
});

it.each([
  [
    '<r><![CDATA[t]]></r>',
    { attributeNamePrefix: '_', cdataPropName: '__cdata', ignoreAttributes: false },
    'concat(/r, count(//@*))',
    't0',
  ],
  ['<r><_id>7</_id></r>', { attributeNamePrefix: '_' }, 'string(/r/_id)', '7'],
  [
    '<r><_id><a>7</a></_id></r>',
    { attributeNamePrefix: '_', ignoreAttributes: false },
    'string(/r/_id/a)',
    '7',
  ],
  [
    '<r k="v"><a/></r>',
    { attributeNamePrefix: '', ignoreAttributes: false, isArray: () => true },
    'string(/r/@k)',
    'v',
  ],
  [
    '<r><d>0</d></r>',
    { tagValueProcessor: () => new Date(0) },
    'string(/r/d)',
    '1970-01-01T00:00:00.000Z',
  ],
  [
    '<r>0</r>',
    { tagValueProcessor: () => new Date(0), preserveOrder: true },
    'string(/r)',
    '1970-01-01T00:00:00.000Z',
  ],
  [
    '<r><![CDATA[x&amp;y]]></r>',
    { processEntities: false, cdataPropName: '#cdata' },
    'string(/r)',
    'x&amp;y',
  ],
])('reads fast-xml-parser on %s with %j', (xml, parserOptions, text, value) => {
  expect(
    new FastXmlXPath(text, { parserOptions }).evaluate(new XMLParser(parserOptions).parse(xml)),
  ).toBe(value);
});

it.each([
  'count(//form/@id/..//input)',
  'count(//select/@id/..//option)',
  'count(//form | //form/@id/.. | //input[1]/ancestor::form)',
  'count(//select | //option/parent::select)',
])("sees happy-dom's proxies as one node in %s", async (text) => {
  const { document } = new (await importEsm('happy-dom')).Window();
  document.body.innerHTML =
    '<form id=f><input></form><input><select id=s><option></option></select><option></option>';
  expect(new dom.DOMXPath(text).evaluate(document)).toBe(1);
});

it('takes an undefined link of xmldom for none', () => {
  const doc = dom.parseXml('<r><c/><d/></r>');
  const c = dom.selectOne('//c', doc);
  c.insertBefore(doc.createElement('n'), c.childNodes[0]);
  expect(
    dom.selectText(
      'concat(count(//n/following::node()), count(//c/node()), count(//node()), /r)',
      doc,
    ),
  ).toBe('114');
});

it('takes an empty array for a document, but not an empty result', () => {
  expect(object.selectText('count(/)', [])).toBe('1');
  expect(object.select('.', object.select('none', { a: 1 }))).toEqual([]);
  expect(union([[]], object.ObjectNavigator.getInstance())).toEqual([]);
});

it.each([
  [false, '1'],
  [true, '0'],
])('tells how htmlparser2 read XHTML, with xmlMode %s', (xmlMode, count) => {
  const page =
    '<?xml version="1.0"?><!DOCTYPE html><html xmlns="http://www.w3.org/1999/xhtml"><p/></html>';
  expect(domhandler.selectText('count(//p)', parseDocument(page, { xmlMode }))).toBe(count);
});

it('matches a raw node of a syntax tree', () => {
  const matches = (text) =>
    new object.ObjectXPath(text, { typeProperty: 'type' }).matches({ type: 'Call', n: 1 });
  expect(['Call', 'Call[n = 1]', 'Other', '/'].map(matches)).toEqual([true, true, false, true]);
});

describe('a new user', () => {
  const doc = dom.parseXml('<r><a>New\u00a0York</a><n>1.5E2</n></r>');

  it.each([
    ['//a[. = "New York"]', 'no-break space'],
    ['//a[contains(., "w Y")]', 'U+00A0'],
    ['//a[normalize-space() = "New York"]', 'no-break space'],
    ['//n[. > 100]', 'exponent'],
    ['sum(//n)', 'exponent'],
  ])('gets a hint for %s', (text, hint) => {
    expect(explain(new dom.DOMXPath(text), doc).hints).toEqual([expect.stringContaining(hint)]);
  });

  it('is told of a misspelt option, which does not throw', () => {
    expect(explain(new dom.DOMXPath('/r', { ignoreNamespace: true }), doc).text).toContain(
      'Did you mean "ignoreNamespaces"?',
    );
  });

  it.each([
    ['distinct-values(//a)', 'set:distinct()'],
    ['1.5E2', 'exponent'],
    ['a\u00a0= 1', 'no-break'],
  ])('is told what to write for %s', (text, advice) => {
    expect(() => dom.select(text, doc)).toThrow(advice);
  });

  it('can catch the error of a document by its class', () => {
    expect(() => dom.parseXml('<a>')).toThrow(InputError);
  });
});
