import { XMLSerializer } from '@xmldom/xmldom';
import { parseXml, selectText } from './index.js';

it.each([
  '<?xml version="1.0"?>\n<r xmlns="d" xmlns:p="u" p:k="&lt;&quot;&#10;" class="a  b"><?p a b?><!--c--><![CDATA[<x>]]><script>&lt;b&gt;</script><e xmlns=""/></r>',
  '<!DOCTYPE web-app PUBLIC "-//A//B" \'a.dtd\' [<!ELEMENT web-app ANY>]><web-app/>',
])('xmldom writes back what was read (%#)', (xml) => {
  expect(new XMLSerializer().serializeToString(parseXml(xml))).toBe(xml);
});

it("gives xmldom's own methods what they need", () => {
  const document = parseXml('<r xmlns:p="u"><p:a id="x" class="a b" p:k="1"/></r>');
  const a = document.getElementById('x');
  expect([a.lookupNamespaceURI('p'), a.getAttributeNS('u', 'k')]).toEqual(['u', '1']);
  expect(document.getElementsByClassName('b')[0]).toBe(a);
  expect(document.getElementsByTagNameNS('u', 'a')[0]).toBe(a);
});

it('reads the names of a DTD by the white space of XML, to which U+1680 is a letter', () => {
  const document = parseXml('<!DOCTYPE r [<!ATTLIST r k\u1680l ID #IMPLIED>]><r k\u1680l="x"/>');
  expect(selectText('name(id("x"))', document)).toBe('r');
});
