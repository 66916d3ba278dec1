import { XMLBuilder, XMLParser } from 'fast-xml-parser';
import { XMLBuilder as XMLBuilder4 } from 'fast-xml-parser-4';
import { parseXml, selectText } from './index.js';

const OPTIONS = {
  preserveOrder: true,
  ignoreAttributes: false,
  commentPropName: '#comment',
  cdataPropName: '#cdata',
};

const DATA = [
  'a b',
  'href="a.xsl" type="text/xsl"',
  'href="a&amp;b"',
  "k='1'",
  'k="1" k="2"',
  'echo 1 < 2;\n',
  '1',
];

describe.each([
  ['5', XMLBuilder],
  ['4', XMLBuilder4],
])('the builder of version %s', (_version, Builder) => {
  it.each([
    '<?xml version="1.0" encoding="UTF-8"?><r k="&lt;&quot;" t="true">007 &amp;amp;<!--c--><![CDATA[<x>]]></r>',
    '<r><?p?></r>',
    ...DATA.map((data) => `<r><?p ${data}?></r>`),
  ])('writes back %j', (xml) => {
    expect(new Builder(OPTIONS).build(parseXml(xml))).toBe(xml);
  });
});

it.each(DATA)('shows the instruction data %j as it is', (data) => {
  expect(selectText('//processing-instruction("p")', parseXml(`<r><?p ${data}?></r>`))).toBe(data);
});

it("holds an instruction's pairs as the library's parser does", () => {
  const xml = '<?xml-stylesheet href="a.xsl" type="text/xsl"?><r/>';
  expect(parseXml(xml)).toEqual(new XMLParser(OPTIONS).parse(xml));
});
