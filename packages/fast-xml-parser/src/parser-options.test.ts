import { XMLParser } from 'fast-xml-parser';
import { FastXmlXPath } from './index.js';

it.each([
  [
    '<r><![CDATA[t]]></r>',
    { attributeNamePrefix: '_', cdataPropName: '__cdata', ignoreAttributes: false },
    'concat(/r, count(//@*))',
    't0',
  ],
  ['<r><_id>7</_id></r>', { attributeNamePrefix: '_' }, 'string(/r/_id)', '7'],
  [
    '<r><_id><a>7</a></_id></r>',
    { attributeNamePrefix: '_', ignoreAttributes: false },
    'string(/r/_id/a)',
    '7',
  ],
  [
    '<r k="v"><a/></r>',
    { attributeNamePrefix: '', ignoreAttributes: false, isArray: () => true },
    'string(/r/@k)',
    'v',
  ],
  [
    '<r><d>0</d></r>',
    { tagValueProcessor: () => new Date(0) },
    'string(/r/d)',
    '1970-01-01T00:00:00.000Z',
  ],
  [
    '<r>0</r>',
    { tagValueProcessor: () => new Date(0), preserveOrder: true },
    'string(/r)',
    '1970-01-01T00:00:00.000Z',
  ],
  [
    '<r><![CDATA[x&amp;y]]></r>',
    { processEntities: false, cdataPropName: '#cdata' },
    'string(/r)',
    'x&amp;y',
  ],
])('reads fast-xml-parser on %s with %j', (xml, parserOptions, text, value) => {
  expect(
    new FastXmlXPath(text, { parserOptions }).evaluate(new XMLParser(parserOptions).parse(xml)),
  ).toBe(value);
});
