import { BaseXPath, EXSLT_REGEXP, EXSLT_SETS, extraFunctions, indexDocument } from '@anyxpath/core';
import { parseXml, XmlXPath } from '@anyxpath/xml';
import { MAIN_TREES } from '../../../tests/src/trees.js';

const XML =
  '<r xmlns:p="urn:p"><a id="x" n="10" class="big red"><b> one  two </b></a><a n="9" ref="x"><b>B</b></a><a n="9"><b>A</b></a>' +
  '<p:c p:k="&lt;&quot;&#10;">1 &amp; 2</p:c><table><tr/></table></r>';

describe.each(MAIN_TREES.filter(([name]) => name !== 'createNavigator'))(
  'on %s',
  (_name, parse, navigator) => {
    const root = parse(XML);
    const query = (text, options?) =>
      new BaseXPath(text, navigator, { namespaces: { p: 'urn:p' }, ...options });

    it.each([
      ['matches(//b, "ONE\\s+t", "i")', true],
      ['matches("a-b", "^\\w\\-\\p", "")', false],
      ['replace("a1b22", "(\\d+)", "<$1>")', 'a<1>b<22>'],
      ['replace("a.b", ".", "$&", "q")', 'a$&b'],
      ['string-join(//@n, "+")', '10+9+9'],
      ['data(//@n)', ['10', '9', '9']],
      ['data(//@n) = 9', true],
      ['concat(min(//@n), max(//@n), abs(-2), min(//none))', '9102NaN'],
      ['avg(//a[position() < 3]/@n)', 9.5],
      ['exists(//a) and empty(//none)', true],
      ['count(//a[count(current()/r) = 1])', 3],
      ['count(//*[has-class("red")] | //*[has-class("bi")])', 1],
      ['if(//a, "yes", 1)', 'yes'],
      ['if(//none, matches("", "("), 1)', 1],
      ['count(//a[if(@id, b, @none)]) + count(if(1, //a, //none)/b)', 4],
      ['string(//a[if(@ref, 2, false())]/b)', 'B'],
      ['string(coalesce(//none, "", //@n, matches("", "(")))', '10'],
      ['coalesce(0, 1)', 0],
      ['coalesce(false(), 1)', false],
      ['count(coalesce(//tr, //a))', 1],
      ['coalesce(//none, "")', ''],
      ['coalesce("", //none)', []],
      [
        'concat(compare("a", "b"), compare("a", "a"), compare("ab", "a"), compare(10, 9))',
        '-101-1',
      ],
      ['compare("\u{1f600}", "\uff01")', 1],
      ['serialize(//a[2]/b | //table)', '<b>B</b><table><tr/></table>'],
      ['serialize(//*[name() = "p:c"]/node())', '1 &amp; 2'],
      ['serialize(//none)', ''],
      ['re:test(//b, "ONE", "gi") and not(re:test(//b, "ONE"))', true],
      ['re:replace("a1b2", "(\\d)", "", "<$1>")', 'a<1>b2'],
      ['re:replace("aAa", "a", "gi", "-")', '---'],
      ['count(set:distinct(//@n))', 2],
      ['count(set:difference(//a, //*[@id]))', 2],
      ['count(set:intersection(//a, //*[@id]))', 1],
      ['set:has-same-node(//a, //b)', false],
      ['string(set:leading(//b, //b[. = "A"])[last()])', 'B'],
      ['count(set:trailing(//a, //a))', 2],
      ['count(set:trailing(//a, //b))', 0],
    ])('has the extra function in %s', (text, value) => {
      const xpath = query(text, {
        functions: extraFunctions,
        namespaces: { set: EXSLT_SETS, re: EXSLT_REGEXP },
      });
      expect([xpath.evaluate(root), xpath.evaluate(indexDocument(root, navigator))]).toEqual([
        value,
        value,
      ]);
    });
  },
);

it.each([
  ['if(1, 2)', 'WRONG_ARGUMENT_COUNT'],
  ['coalesce()', 'WRONG_ARGUMENT_COUNT'],
  ['serialize("a")', 'WRONG_TYPE'],
  ['re:test("", "", "y")', 'BAD_PATTERN'],
  ['serialize(//a)', 'TOO_LARGE'],
  ['set:distinct(//a)', 'TOO_LARGE'],
])('refuses %s', (text, code) => {
  const nested = parseXml(`<a>${'x'.repeat(10_000)}`.repeat(200) + '</a>'.repeat(200));
  const xpath = new XmlXPath(text, {
    functions: extraFunctions,
    namespaces: { set: EXSLT_SETS, re: EXSLT_REGEXP },
  });
  expect(() => xpath.evaluate(nested)).toThrow(expect.objectContaining({ code }));
});
