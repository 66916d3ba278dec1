import * as compat from '@anyxpath/compat';
import * as legacy from '@anyxpath/compat/legacy';
import * as dom from '@anyxpath/dom';
import * as domhandler from '@anyxpath/domhandler';
import * as fastXml from '@anyxpath/fast-xml-parser';
import * as linkedom from '@anyxpath/linkedom';
import * as object from '@anyxpath/object';
import * as compact from '@anyxpath/xml';
import { load } from 'cheerio';
import { parseHTML } from 'linkedom';
import { parse as parseWithNodeHtmlParser } from 'node-html-parser';
import * as parse5 from 'parse5';
import { parseXmlDocument } from 'slimdom';
import { xml2js as parseWithXmlJs } from 'xml-js';
import { parseStringPromise } from 'xml2js';
import { create } from 'xmlbuilder2';
import { loadHast } from './recipes.js';

const PAGE = '<html><body><p>text</p></body></html>';
const PACKAGES = { dom, linkedom, domhandler, fastXml, object, compact };

// The last column has the packages that take the tree. To `object`, a tree without links is just data.
describe.each([
  ['xmldom', dom.parseXml, 'use DOMXPath', ['dom']],
  ['a list of DOM nodes', (xml) => dom.select('//p', dom.parseXml(xml)), 'use DOMXPath', ['dom']],
  ['slimdom', parseXmlDocument, 'use DOMXPath', ['dom']],
  ['a builder of xmlbuilder2', create, 'give its .node', []],
  ['linkedom', linkedom.parseHtml, 'use LinkedomXPath', ['linkedom']],
  ["linkedom's window", (html) => parseHTML(html), 'give its document', []],
  ['domhandler', domhandler.parseHtml, 'use DomhandlerXPath', ['domhandler']],
  ["cheerio's $", load, 'use DomhandlerXPath', ['domhandler']],
  ["cheerio's selection", (html) => load(html)('p'), 'use DomhandlerXPath', ['domhandler']],
  ['the compact document', compact.parseXml, 'use XmlXPath', ['compact', 'dom']],
  ['parse5', parse5.parse, 'parse5; use createNavigator', []],
  [
    'an element of parse5',
    (html) => parse5.parse(html).childNodes[0],
    'parse5; use createNavigator',
    [],
  ],
  ['node-html-parser', parseWithNodeHtmlParser, 'node-html-parser; use createNavigator', []],
  [
    'hast',
    async (html) => (await loadHast()).fromHtml(html),
    'hast; use createNavigator',
    ['object'],
  ],
  ['xml-js', parseWithXmlJs, 'xml-js; use createNavigator', ['object']],
  ['xml2js', parseStringPromise, 'use FastXmlXPath', ['fastXml', 'object']],
  ['fast-xml-parser', fastXml.parseXml, 'use FastXmlXPath', ['fastXml', 'object']],
])('%s', (_tree, parse, way, takers) => {
  it.each(Object.keys(PACKAGES))('in %s gives an answer or names the right way', async (name) => {
    const tree = await parse(PAGE);
    const ask = () => PACKAGES[name].selectText('boolean(//*[. = "text"])', tree);
    if (takers.includes(name)) expect(ask()).toBe('true');
    else
      expect(ask).toThrow(
        expect.objectContaining({ code: 'NOT_A_NODE', message: expect.stringContaining(way) }),
      );
  });
});

it("shows any library's objects as data, given a shape", () => {
  const options = { skipProperties: ['parentNode'] };
  expect(object.selectTexts('//value', parse5.parse(PAGE), options)).toEqual(['text']);
});

it.each([
  { nodeType: 1, nodeName: 'P', childNodes: [{ nodeType: 3, nodeName: '#text' }], k: 1 },
  { nodeType: 1, next: null, k: 1 },
  { type: 'root', children: [], window: {}, node: {}, k: 1 },
  { elements: [null, 2], k: 1 },
  { nodeType: 2, startIndex: 5, k: 1 },
  { node: { nodeType: 'gps' }, ele: 5, k: 1 },
  { window: { document: { nodeType: 9 } }, k: 1 },
  { nodeName: 'a', parentNode: { childNodes: [1] }, k: 1 },
  Object.assign(Object.create(null), { k: 1 }),
])('takes data that only resembles a tree (%#)', (data) => {
  expect(object.selectText('//k', data)).toBe('1');
  expect(fastXml.selectText('//k', data)).toBe('1');
});

it.each([
  { type: 'root', children: [{ type: 'element', k: 1 }, { type: 'leaf' }] },
  { elements: [{ type: 'element', name: 'a', k: 1 }, { type: 'element' }] },
])('takes parsed XML whose names resemble those of hast or xml-js (%#)', (output) => {
  expect(fastXml.selectText('//k', output)).toBe('1');
});

it('takes a proxy that throws for the members that it lacks', () => {
  const strict = new Proxy(
    { k: 1 },
    {
      get(target, key) {
        if (typeof key === 'string' && !(key in target)) throw new Error(`no ${key}`);
        return target[key];
      },
    },
  );
  expect(object.selectText('/k', strict)).toBe('1');
});

describe.each([
  ['parse5', parse5.parse, '/childNodes/tagName'],
  ['domhandler', domhandler.parseHtml, '/children/name'],
  ['node-html-parser', parseWithNodeHtmlParser, '/childNodes/rawTagName'],
  ['xmldom', dom.parseXml, '/firstChild/tagName'],
])('the objects of %s as data', (_tree, parse, path) => {
  it('answer a path through their properties', () => {
    expect(object.selectTexts(path, parse(PAGE))).toEqual(['html']);
    expect(object.selectTexts(`${path}[. = "none"]`, parse(PAGE))).toEqual([]);
    expect(object.selectText('boolean(/*)', parse(PAGE))).toBe('true');
  });

  it.each(['/html/body', '/*/body', '//p[@type]', '//text()', '@id'])('refuse %s', (markup) => {
    const refusal = expect.objectContaining({ code: 'NOT_A_NODE' });
    expect(() => object.select(markup, parse(PAGE))).toThrow(refusal);
  });

  it('name the right way when a template runs into their links', () => {
    expect(() => object.extract(['//p'], parse(PAGE))).toThrow(/contains itself, and is .*; use /);
  });
});

describe('a compact document where a DOM is expected', () => {
  const xml = '<r xmlns:p="urn:p"><?go on?><a id="i" p:k="1">x<!--c--></a><a>y</a></r>';

  it.each([
    ['count(//a)', 2],
    ['string(/)', 'xy'],
    ['string(//a[@id = "i"]/comment())', 'c'],
    ['concat(name(//@*[2]), namespace-uri(//@*[2]), //@*[2])', 'p:kurn:p1'],
    ['string(//processing-instruction("go"))', 'on'],
    ['string(id("i"))', 'x'],
  ])('answers %s', (expression, value) => {
    const document = compact.parseXml(xml);
    expect(new dom.DOMXPath(expression).evaluate(document)).toBe(value);
    expect(compat.select(expression, document)).toBe(value);
    expect(legacy.select(expression, document)).toBe(value);
  });
});

it('takes a DOM that has the methods of linkedom for one of its documents', () => {
  expect(linkedom.selectTexts('//a/@k', create('<r><a k="1"/></r>').node)).toEqual(['1']);
});

it("finds what follows linkedom's doctype through compat", () => {
  const { document } = parseHTML(`<!doctype html>${PAGE}`);
  expect(compat.select('string(//p)', document)).toBe('text');
  expect(legacy.select('string(//p)', document)).toBe('text');
});

it('takes a view of plain data for the output of a parser', () => {
  expect(fastXml.selectText('a', object.selectOne('/r', { r: { a: 1 } }))).toBe('1');
});
