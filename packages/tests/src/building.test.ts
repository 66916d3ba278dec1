import { BaseXPath, explain, indexDocument, toXml, XPathSyntaxError } from '@anyxpath/core';
import { XML_TREES } from './trees.js';

const options = { allowCreate: true, namespaces: { p: 'urn:p' }, variables: { sku: '<&"' } };

describe.each(XML_TREES.filter(([name]) => /xmldom|linkedom/.test(name)))(
  'building on %s',
  (_name, parse, navigator) => {
    function build(xml, text, extra?) {
      const doc = parse(xml);
      new BaseXPath(text, navigator, { ...options, ...extra }).selectSingleNode(
        doc.documentElement,
      );
      return toXml(doc, navigator);
    }

    it.each([
      [
        '<r/>',
        '?order/?$line[?@sku[set-value($sku)]]',
        '<r><order><line sku="&lt;&amp;&quot;"/></order></r>',
      ],
      ['<r><a/></r>', '?a/create-or-select::b', '<r><a><b/></a></r>'],
      ['<r><a/></r>', '?^b | ?$c | a/?>d | a/?<e', '<r><b/><d/><a/><e/><c/></r>'],
      ['<r k="1"/>', '?@k', '<r k="1"/>'],
      ['<r><a>x<b/></a></r>', 'a[set-value($sku)]', '<r><a>&lt;&amp;"</a></r>'],
      ['<r>x<![CDATA[y]]></r>', 'text()[set-value(1 + 1)]', '<r>2</r>'],
      ['<r/>', '?p:a/?p:b/?@p:k', '<r><p:a xmlns:p="urn:p"><p:b p:k=""/></p:a></r>'],
      ['<r xmlns="urn:d"/>', '?a', '<r xmlns="urn:d"><a xmlns=""/></r>'],
      ['<r><a/><a/></r>', '//a[/r/?$n]/?$b[false()]', '<r><a><b/></a><a><b/></a><n/><n/></r>'],
      ['<r><a/><a/></r>', 'boolean(a/?$b)', '<r><a><b/></a><a><b/></a></r>'],
    ])('in %s, %s gives %s', (before, text, after) => {
      expect(build(before, text)).toBe(after);
    });

    it('creates in the default element namespace, and never rebinds a prefix', () => {
      expect(build('<r xmlns="urn:d"/>', '?a', { defaultElementNamespace: 'urn:d' })).toBe(
        '<r xmlns="urn:d"><a/></r>',
      );
      expect(build('<r xmlns:p="urn:x"/>', '?@p:k')).toContain('p1:k=""');
    });

    it("leaves declarations that the tree's own serializer writes", () => {
      const doc = parse('<r/>');
      new BaseXPath('/r/?p:a', navigator, options).evaluate(doc);
      expect(doc.toString()).toContain('xmlns:p="urn:p"');
    });

    it.each([
      '?a/?@p:k/?b',
      '?$a | @k[set-value(2)] | self::*[set-value("")][fail()]',
      'evaluate("?a")/?b[fail()]',
      '?a/../?<second',
      'comment()[set-value("-->")]',
    ])('leaves the tree as it was when %s fails', (text) => {
      const doc = parse('<r k="1">x<!--c--><e/></r>');
      const before = doc.toString();
      const functions = {
        fail() {
          throw new Error('no');
        },
      };
      expect(() =>
        new BaseXPath(text, navigator, { ...options, functions }).evaluate(doc.documentElement),
      ).toThrow(/cannot|fail/);
      expect(doc.toString()).toBe(before);
    });

    it('changes nothing without the option, on an index, or to explain or match', () => {
      const doc = parse('<r/>');
      const xpath = new BaseXPath('/r/?a', navigator, options);
      expect(() => new BaseXPath('/r/?a', navigator)).toThrow(XPathSyntaxError);
      expect(() => xpath.evaluate(indexDocument(doc, navigator))).toThrow('MutableNavigator');
      expect([explain(xpath, doc).steps.at(-1).count, xpath.matches(doc)]).toEqual([1, false]);
      expect(toXml(doc, navigator)).toBe('<r/>');
    });
  },
);

it.each(['/none/?a', '/none[set-value(1)]'])('refuses %s on a read-only navigator', (text) => {
  const [, parse, navigator] = XML_TREES.find(([name]) => name === 'cheerio');
  expect(() => new BaseXPath(text, navigator, options).evaluate(parse('<r/>'))).toThrow(
    'MutableNavigator',
  );
});
