import { BaseXPath, toXml, XPathError } from '@anyxpath/core';
import * as dom from '@anyxpath/dom';
import * as fastXml from '@anyxpath/fast-xml-parser';
import { FAULTS } from './faults.js';
import { parseXml } from '@anyxpath/xml';
import { DOMParser, XMLSerializer } from '@xmldom/xmldom';
import { XMLParser } from 'fast-xml-parser';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runs } from '../../tests/src/arbitraries.js';
import { ROOT } from '../../tests/src/case-files.js';
import { MAIN_TREES, ORDERED } from '../../tests/src/trees.js';
import { anyXml, damagedXml } from '../../tests/src/xml-arbitraries.js';

const READERS = MAIN_TREES.filter(([name]) => name !== 'createNavigator');
const bytes = (text) => Buffer.from(text, 'latin1');
const markupOf = (tree, navigator) => toXml(tree, navigator).replace(/<\?.*?\?>/gs, '');

/** For each kind of fault: a document, and what it is read as. */
const SAMPLES = {
  REPEATED_MARK: [Buffer.from('\ufeff\ufeff<r/>'), '<r/>'],
  MISPLACED_DECLARATION: ['\n<?xml version="1.0"?><r/>', '<r/>'],
  MISLABELLED_ENCODING: [bytes('<?xml version="1.0" encoding="UTF-16"?><r/>'), '<r/>'],
  XML_1_1: ['<?xml version="1.1"?><r>a&#1;</r>', '<r>a\ufffd</r>'],
  MALFORMED_DTD: ['<!DOCTYPE r [<!ELEMENT r><!ENTITY e "x">]><r>&e;</r>', '<r>x</r>'],
  DELIMITER_IN_ENTITY: ['<!DOCTYPE r [<!ENTITY e "5%">]><r>&e;</r>', '<r>5%</r>'],
  NAMESPACE_RULE: ['<r xmlns:p="">a</r>', '<r>a</r>'],
  RESERVED_NAMESPACE: ['<r xmlns:xml="urn:x"/>', '<r/>'],
  HTML_REFERENCE: ['<r k="&eacute;">&nbsp;</r>', '<r k="é">\u00a0</r>'],
  BARE_AMPERSAND: ['<r k="?a&b=1">Q & A</r>', '<r k="?a&amp;b=1">Q &amp; A</r>'],
  BARE_LESS_THAN: ['<r>1 < 2</r>', '<r>1 &lt; 2</r>'],
  MISPLACED_DELIMITER: ['<r>]]></r>', '<r>]]&gt;</r>'],
  CONTROL_CHARACTER: ['<r>\x1b[0m</r>', '<r>\ufffd[0m</r>'],
  SURROGATE_REFERENCE: ['<r>&#55357;&#56832;</r>', '<r>😀</r>'],
  INVALID_BYTES: [bytes('<r>caf\xe9</r>'), '<r>caf\ufffd</r>'],
  UNDECLARED_PREFIX: [
    '<r xmlns="u"><p:a p:k="1"><b/></p:a></r>',
    '<r xmlns="u"><a xmlns="" k="1"><b xmlns="u"/></a></r>',
  ],
  UNKNOWN_ENTITY: ['<r>&nope;</r>', '<r>&amp;nope;</r>'],
  REPEATED_ATTRIBUTE: ['<r k="1" k="2"/>', '<r k="1"/>'],
  UNQUOTED_ATTRIBUTE: ['<r k=1/>', '<r k="1"/>'],
  MISSING_VALUE: ['<r k j = "1" l>1</r>', '<r k="" j="1" l="">1</r>'],
  MISSING_SPACE: ['<r k="1"j="2"/>', '<r k="1" j="2"/>'],
  MISSING_END_TAG: ['<r><a>x</r>', '<r><a>x</a></r>'],
  STRAY_END_TAG: ['<r>a</b>c</r>', '<r>ac</r>'],
  MALFORMED_DECLARATION: ['<?xml encoding="UTF-8"?><r/>', '<r/>'],
  CUT_OFF: ['<r><a>x</a><a k="', '<r><a>x</a></r>'],
  OUTSIDE_ROOT: ['Warning<r/>done', '<r/>'],
  SEVERAL_ROOTS: ['<?xml version="1.0"?><a/>\n<?xml version="1.0"?><b/>', '<a/><b/>'],
};

describe.each(READERS)('parseXml of %s', (_name, parse, navigator) => {
  describe.each(Object.entries(FAULTS))('%s', (code, { level }) => {
    const [source, repaired] = SAMPLES[code];
    const expectRepair = (options) => {
      const warnings = [];
      const tree = parse(source, { ...options, onWarning: (warning) => warnings.push(warning) });
      expect(markupOf(tree, navigator)).toBe(repaired);
      expect(warnings[0]).toMatchObject({
        code,
        line: expect.any(Number),
        column: expect.any(Number),
      });
    };

    it('is an error under strict', () => {
      expect(() => parse(source, { strict: true })).toThrow(
        expect.objectContaining({ name: 'InputError' }),
      );
    });

    if (level === 'default') it('is repaired by default', () => expectRepair({}));
    else
      it('is an error that names recover by default', () =>
        expect(() => parse(source)).toThrow('recover'));

    it('is repaired under recover', () => expectRepair({ recover: true }));
  });
});

it('lists every kind of fault in the manual', () => {
  const manual = readFileSync(join(ROOT, 'docs/reading.md'), 'utf8');
  expect(Object.keys(FAULTS).filter((code) => !manual.includes(code))).toEqual([]);
});

it('gives, under recover, the same well-formed data in every tree, or a typed error', () => {
  const attempt = (parse, navigator, source) => {
    try {
      const tree = parse(source, { recover: true });
      const data = new BaseXPath('//* | //@* | //comment()', navigator)
        .selectNodes(tree)
        .map((node) => [
          navigator.getQName(node),
          navigator.getNamespaceUri(node),
          navigator.getStringValue(node),
        ]);
      return { data, markup: toXml(tree, navigator) };
    } catch (error) {
      if (error instanceof XPathError) return { data: error.message, markup: '' };
      throw error;
    }
  };
  fc.assert(
    fc.property(damagedXml, (source) => {
      const results = READERS.map(([, parse, navigator]) => attempt(parse, navigator, source));
      for (const { data, markup } of results) {
        expect(data).toEqual(results.at(-1).data);
        parseXml(`<roots>${markup}</roots>`, { strict: true });
      }
    }),
    runs(300),
  );
});

it.each([
  ['bare <', '< '],
  ['unfinished tags', '<a k="'],
  ['unfinished comments', '<!--'],
  ['bare &', '&a'],
  ['wrong end tags', '<a></b>'],
  ['roots', '</r><r>'],
  ['invalid bytes', '\xff'],
])('repairs a long run of %s', (_what, piece) => {
  const warnings = [];
  parseXml(bytes(`<r>${piece.repeat(100_000)}`), {
    recover: true,
    onWarning: ({ code }) => warnings.push(code),
  });
  expect(warnings.at(-1)).toBe('CUT_OFF');
});

it("builds the document that xmldom's own parser does, with its lines", () => {
  const linesOf = (document) =>
    dom.select('//* | //@* | //comment()', document).map((node) => node.lineNumber);
  fc.assert(
    fc.property(
      anyXml.filter((xml) => !xml.includes('DOCTYPE') && !xml.includes('[]]>')),
      (xml) => {
        const [ours, theirs] = [
          dom.parseXml(xml),
          new DOMParser().parseFromString(xml.trimEnd(), 'text/xml'),
        ];
        const serializer = new XMLSerializer();
        expect(serializer.serializeToString(ours)).toBe(serializer.serializeToString(theirs));
        expect(linesOf(ours)).toEqual(linesOf(theirs));
      },
    ),
    runs(100),
  );
});

it("builds the entries that fast-xml-parser's own parser does", () => {
  const xml =
    '<?xml version="1.0"?>\n<!--a-->\n<!DOCTYPE r>\n<r k="1"> <a/><![CDATA[x]]></r>\n<!--z-->\n';
  expect(fastXml.parseXml(xml)).toEqual(
    JSON.parse(JSON.stringify(new XMLParser(ORDERED).parse(xml))),
  );
});
