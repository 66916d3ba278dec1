// Run with xmldom 0.8, which `parseXml` must drive as well as 0.9.
import assert from 'node:assert/strict';
import { parseXml, selectText } from '@anyxpath/dom';

const xml =
  '<!DOCTYPE r [<!ATTLIST a k ID #IMPLIED><!ENTITY e "<a k=\'1\'>\u2028</a>">]><r>&e;</r>';
assert.equal(selectText('id(1)', parseXml(xml)), '\u2028');
assert.throws(() => parseXml('<r>\n<a></r>'), { code: 'MALFORMED_XML', line: 2 });

const repaired = parseXml('<a xmlns="urn:a">\n<p:b/></a><script>a &lt; b</script>', {
  recover: true,
});
assert.equal(selectText('concat(count(/*), /script, count(//b))', repaired), '2a < b1');
assert.equal(repaired.documentElement.lastChild.lineNumber, 2);
