import { checkNavigator } from '@anyxpath/core/testing';
import { XMLParser } from 'fast-xml-parser';
import { XMLParser as XMLParser4 } from 'fast-xml-parser-4';
import {
  FastXmlNavigator,
  FastXmlXPath,
  parseXml,
  selectOne,
  selectText,
  selectTexts,
} from './index.js';

const XML =
  '<?xml version="1.0"?><?pi a="b"?><r xmlns:p="urn:p"><a id="x" p:k="1 &amp; 2">7</a><a><![CDATA[<c>]]></a><p:b><!--c--><e/></p:b></r>';
const KEEP = { ignoreAttributes: false };
const RENAMED = {
  ...KEEP,
  attributeNamePrefix: '$',
  textNodeName: '_',
  cdataPropName: '!d',
  commentPropName: '!c',
};

describe.each([
  ['5', XMLParser],
  ['4', XMLParser4],
])('version %s', (_version, Parser) => {
  describe.each(
    [
      KEEP,
      RENAMED,
      { ...KEEP, attributesGroupName: '@', attributeNamePrefix: '' },
      { ...RENAMED, attributesGroupName: 'G', isArray: () => true },
      { ...KEEP, alwaysCreateTextNode: true, parseAttributeValue: true },
      { ...KEEP, processEntities: false },
    ].flatMap((options) => [options, { ...options, preserveOrder: true }]),
  )('with %j', (parserOptions) => {
    const output = new Parser(parserOptions).parse(XML);
    const options = { parserOptions, namespaces: { q: 'urn:p' } };

    it('shows the document', () => {
      const text =
        'concat(count(/node()), /processing-instruction("pi"), count(//*), count(//@*), id("x") + 1, //@q:k, //a[2]/text(), name(//q:b/e/../preceding::*[1]), count(/r/namespace::*))';
      expect(selectText(text, output, options)).toBe('2a="b"5281 & 2<c>a2');
      expect(checkNavigator(FastXmlNavigator.getInstance(parserOptions), output)).toEqual([]);
    });

    it('takes a result as the context of a query that knows no options', () => {
      expect(selectText('concat(@id, ../a[2])', selectOne('//a', output, options))).toBe('x<c>');
    });
  });

  it("gives the parser's own values, and leaves them as they are", () => {
    const output = new Parser().parse(XML);
    const [first] = new FastXmlXPath('/r/a').selectNodes(output);
    expect([first.name, first.value, first.stringValue]).toEqual(['a', 7, '7']);
    expect(first.parent.value).toBe(output.r);
    expect(output).toStrictEqual(new Parser().parse(XML));
  });

  it('sees changes, from the root or from an earlier result', () => {
    const output = new Parser(KEEP).parse('<r><a k="1">x</a><b>y</b></r>');
    const [a, b] = new FastXmlXPath('/r/*').selectNodes(output);
    output.r.a['@_k'] = '2';
    output.r.b = 'z';
    output.r.c = [1, 2];
    expect([
      selectText('@k', a),
      selectText('.', b),
      selectTexts('following-sibling::*', a),
    ]).toEqual(['2', 'z', ['z', '1', '2']]);
    expect(selectOne('//a', output)).toBe(a);
  });

  it('shows a scalar both ways when attributes have no prefix', () => {
    const parserOptions = { ...KEEP, attributeNamePrefix: '' };
    expect(
      selectText('concat(/r/@k, /r/a)', new Parser(parserOptions).parse('<r k="1"><a>2</a></r>'), {
        parserOptions,
      }),
    ).toBe('12');
  });
});

describe('parseXml', () => {
  it.each([
    ['<r> 007 </r>', '/r', ' 007 '],
    ['<r>&amp;#65;&#65;&amp;lt;&#128;<![CDATA[&amp;]]></r>', '/r', '&#65;A&lt;\x80&amp;'],
    ['<r k=" a\nb&#10;&amp;amp;>"/>', '/r/@k', ' a b\n&amp;>'],
    [`${'<a>'.repeat(1000)}x${'</a>'.repeat(1000)}`, 'count(//a)', '1000'],
    [
      "<r><?t it's?><!--<?u?>--></r>",
      'concat(//processing-instruction(), //comment())',
      "it's<?u?>",
    ],
    [
      '<__proto__ toString="1"><constructor/><prototype>2</prototype></__proto__>',
      'concat(/__proto__[constructor]/@toString, //prototype)',
      '12',
    ],
  ])('loses nothing (%#)', (xml, text, value) => {
    expect(selectText(text, structuredClone(parseXml(xml)))).toBe(value);
  });
});
