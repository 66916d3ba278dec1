import { BaseXPath, createNavigator, indexDocument, toXml } from '@anyxpath/core';
import { checkNavigator } from '@anyxpath/core/testing';
import { parseXml } from '@anyxpath/dom';
import * as domhandler from '@anyxpath/domhandler';
import * as linkedom from '@anyxpath/linkedom';
import { load } from 'cheerio';
import { parseDocument } from 'htmlparser2';
import { parse as parseWithNodeHtmlParser } from 'node-html-parser';
import * as parse5 from 'parse5';
import { loadHast, NODE_HTML_PARSER, PARSE5 } from './recipes.js';

const PAGE = `<!-- top --><!DOCTYPE html>
<HTML xmlns="http://www.w3.org/1999/xhtml"><HEAD><TITLE>A &amp; B</TITLE><script>1 < 2</script></HEAD><BODY>
<DIV ID="main" data-X="1" @click="go"><P>one<BR>two</P><fb:like>f</fb:like></DIV>
<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><linearGradient/><g><path d="M0"/><use xlink:href="#a"/></g><foreignObject><b>in</b></foreignObject></svg>
<template><i>t</i></template><u>last</u></BODY></HTML>`;

const namespaces = {
  h: 'http://www.w3.org/1999/xhtml',
  s: 'http://www.w3.org/2000/svg',
  x: 'http://www.w3.org/1999/xlink',
};
const cheerioNavigator = domhandler.DomhandlerNavigator.getInstance();

const withTemplates = {
  ...PARSE5,
  children: (node) => (node.content ?? node).childNodes,
  parent: undefined,
};

describe.each([
  ['linkedom', linkedom.parseHtml, linkedom.LinkedomNavigator.getInstance()],
  ['parse5', domhandler.parseHtml, cheerioNavigator],
  ['cheerio', load, cheerioNavigator],
  ['htmlparser2', parseDocument, cheerioNavigator],
  ["parse5's own tree", parse5.parse, createNavigator(withTemplates)],
  [
    'node-html-parser',
    (html) => parseWithNodeHtmlParser(html, { comment: true }),
    createNavigator(NODE_HTML_PARSER),
  ],
  ['hast', undefined, undefined],
])('HTML in %s', (name, parse, navigator) => {
  let root;
  beforeAll(async () => {
    if (name === 'hast') {
      const { fromHtml, definition } = await loadHast();
      [parse, navigator] = [fromHtml, createNavigator(definition)];
    }
    root = parse(PAGE);
  });

  it.each([
    ['count(/node())', 2],
    ['count(/html/preceding-sibling::comment())', 1],
    ['string(/html/head/title/text())', 'A & B'],
    ['string(//script)', '1 < 2'],
    ['concat(//div/@id, //DIV/@ID, //div/@data-x, count(//@*[. = "go"]))', 'mainmain11'],
    ['string(id("main")/p)', 'onetwo'],
    ['count(/html/@*)', 0],
    ['count(//svg//path | //s:path | //linearGradient)', 2],
    ['string(//svg/@viewBox)', '0 0 1 1'],
    ['string(//use/@x:href)', '#a'],
    ['count(//use/@href)', 0],
    ['count(//h:p | //h:b | //h:path)', 2],
    ['string(//*[name() = "fb:like"])', 'f'],
    ['concat(//template/i, name(//i/..), //i/following::*)', 'ttemplatelast'],
  ])('answers %s', (text, value) => {
    const xpath = new BaseXPath(text, navigator, { namespaces });
    expect([xpath.evaluate(root), xpath.evaluate(indexDocument(root, navigator))]).toEqual([
      value,
      value,
    ]);
  });

  it("keeps the navigator's rules, and can be written as XML", () => {
    expect(checkNavigator(navigator, root)).toEqual([]);
    expect(parseXml(toXml(root, navigator)).getElementsByTagName('u')).toHaveLength(1);
  });

  it('keeps the text of a fragment', () => {
    expect(
      new BaseXPath('string(/)', navigator).evaluate(parse('<div>a</div>b &amp; &amp; c')),
    ).toBe('ab & & c');
  });
});
