import { load } from 'cheerio';
import { DomUtils, parseDocument } from 'htmlparser2';
import { parseXml, selectText, selectTexts } from './index.js';

const XML =
  '<?xml version="1.0"?><!DOCTYPE r SYSTEM "r.dtd"><r xmlns:p="u" p:k="&lt;&quot;"><?p a b?><?q?><!--c--><![CDATA[<x>]]><script>&lt;b&gt;</script><noscript>&lt;b&gt;</noscript><br>x</br></r>';

it.each([
  ['cheerio', (document) => load(document).xml()],
  ['dom-serializer', (document) => DomUtils.getOuterHTML(document, { xmlMode: true })],
])('%s writes back what parseXml has read', (_library, write) => {
  expect(write(parseXml(XML))).toBe(XML);
});

it('marks a tree as XML, even if its root is called html', () => {
  expect(selectText('count(/HTML | /html/a)', parseXml('<html><A/></html>'))).toBe('0');
});

describe('the data of an instruction', () => {
  const XML = '<r><?p a b?><?q?><?s why??><?t \u00a0x?></r>';
  const DATA = ['a b', '', 'why?', '\u00a0x'];

  it.each([
    ['parseXml', parseXml],
    ['htmlparser2', (xml) => parseDocument(xml, { xmlMode: true })],
  ])('is whole after %s', (_parser, parse) => {
    expect(selectTexts('//processing-instruction()', parse(XML))).toEqual(DATA);
  });
});
