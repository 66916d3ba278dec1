// Right answers in the corners of the engine and of each kind of tree.
import { explain, EXSLT_SETS, extraFunctions, indexDocument, InputError } from '@anyxpath/core';
import * as dom from '@anyxpath/dom';
import * as domhandler from '@anyxpath/domhandler';
import * as linkedom from '@anyxpath/linkedom';
import { load } from 'cheerio';
import { parseDocument } from 'htmlparser2';
import { importEsm } from './import-esm.js';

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
  ['cheerio', (html) => domhandler.selectText('/', load(html, null, false))],
  ['linkedom', (html) => linkedom.selectText('/', linkedom.parseHtml(html))],
])('%s keeps the white space at the top of a fragment', (_name, textOf) => {
  expect(textOf('<b>c</b> <i>d</i>')).toBe('c d');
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

it.each([
  [false, '1'],
  [true, '0'],
])('tells how htmlparser2 read XHTML, with xmlMode %s', (xmlMode, count) => {
  const page =
    '<?xml version="1.0"?><!DOCTYPE html><html xmlns="http://www.w3.org/1999/xhtml"><p/></html>';
  expect(domhandler.selectText('count(//p)', parseDocument(page, { xmlMode }))).toBe(count);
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
