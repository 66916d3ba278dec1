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
  ['the compact document', compact.parseXml, 'use XmlXPath', ['compact']],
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
  Object.assign(Object.create(null), { k: 1 }),
])('takes data that only resembles a tree (%#)', (data) => {
  expect(object.selectText('/k', data)).toBe('1');
});
