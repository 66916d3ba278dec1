import { DOMParser as DOMParser9 } from '@xmldom/xmldom';
import fc from 'fast-check';
import { DOMParser as DOMParser8 } from 'xmldom-0.8';
import real from 'xpath-0.0.34';
import * as current from './index.js';
import * as legacy from './legacy.js';

const DSIG = 'http://www.w3.org/2000/09/xmldsig#';
const NAMESPACES = { saml: 'urn:saml', ds: DSIG };
const quietly = { errorHandler: { warning() {}, error() {}, fatalError() {} } };
const parse8 = (xml) => new DOMParser8(quietly).parseFromString(xml, 'text/xml');
const parse9 = (xml) => new DOMParser9({ onError() {} }).parseFromString(xml, 'text/xml');

const anyOf = fc.constantFrom;
const text = anyOf(
  'ana',
  ' ',
  'a<!--c-->b',
  ' <![CDATA[val]]>',
  '<![CDATA[x]]><![CDATA[]]>y',
  '<?t d?>',
  '1',
);
const attributes = fc
  .uniqueArray(
    fc.oneof(
      fc.tuple(
        anyOf('ID', 'Id', 'id', 'u:Id', 'saml:ID', 'xml:id', 'xmlns:Id', 'Algorithm'),
        anyOf('x', 'y'),
      ),
      anyOf(
        ['xmlns:u', ''],
        ['xmlns:u', 'urn:u'],
        ['xmlns', ''],
        ['xmlns', DSIG],
        ['xmlns:ds', 'urn:other'],
      ),
    ),
    { maxLength: 3, selector: ([name]) => name },
  )
  .map((pairs) => pairs.map(([name, value]) => ` ${name}="${value}"`).join(''));
const NAMES = [
  'saml:Assertion',
  'saml:NameID',
  'ds:Signature',
  'Signature',
  'ds:SignedInfo',
  'ds:SignatureMethod',
  'CanonicalizationMethod',
  'ds:X509Certificate',
  'u:Signature',
];
const element = (depth) =>
  fc
    .tuple(
      anyOf(...NAMES),
      attributes,
      fc.array(depth ? fc.oneof(element(depth - 1), text) : text, { maxLength: 3 }),
    )
    .map(([name, pairs, content]) => `<${name}${pairs}>${content.join('')}</${name}>`);
const responses = fc
  .tuple(anyOf('', '<?xml version="1.0"?>\n', '<!DOCTYPE r><!--c-->'), element(2), element(2))
  .map(([prolog, a, b]) => `${prolog}<r xmlns:saml="urn:saml" xmlns:ds="${DSIG}">${a}${b}</r>`);

const SIGNATURE = `*[local-name(.)='Signature' and namespace-uri(.)='${DSIG}']`;

/** All that xml-crypto 6 evaluates. */
const OF_XML_CRYPTO = [
  ...['./', './/', '//'].map((start) => start + SIGNATURE),
  ...['Id', 'ID', 'id'].map((name) => `//*[@*[local-name(.)='${name}']='x']`),
  ...['CanonicalizationMethod', 'SignatureMethod'].map(
    (name) => `.//*[local-name(.)='${name}']/@Algorithm`,
  ),
  ".//*[local-name(.)='X509Certificate']",
  "./*[local-name(.)='SignedInfo']",
  './/comment()',
  '//*',
  '/*',
];

const OF_SAML_LIBRARIES = [
  '//saml:Assertion/saml:NameID/text()',
  'string(//saml:NameID)',
  'string(//saml:NameID/text())',
  '//text()[normalize-space()]',
  '//text()[2]',
  'count(//node())',
  '/node()',
  'string(/)',
  '//@*',
  '//@*[1]',
  '//@Id',
  '//*[@Id = "x"]',
  '//*[@saml:ID = "y"]',
  '//ds:Signature/..',
  '//Signature',
  '//saml:assertion',
  '//ds:*/preceding-sibling::node()[1]',
  'concat(name(.//@*), local-name(.//@*), namespace-uri(.//@*))',
  '//processing-instruction()',
  'ancestor-or-self::*/@*',
];

const isSame = (a, b) =>
  Array.isArray(a) ? a.length === b.length && a.every((node, i) => node === b[i]) : a === b;

it.each([
  ['0.8', parse8],
  ['0.9', parse9],
])('selects what 0.0.34 does, on xmldom %s', (_version, parse) => {
  const factor = Number(process.env.FUZZ ?? 1);
  fc.assert(
    fc.property(responses, fc.nat(), (xml, pick) => {
      let doc;
      try {
        doc = parse(xml);
      } catch {
        // Version 0.9 refuses an undeclared prefix.
        fc.pre(false);
      }
      const elements = real.select('//*', doc);
      const inner = elements[pick % elements.length];
      const detached = inner.cloneNode(true);
      const differing = [...OF_XML_CRYPTO, ...OF_SAML_LIBRARIES].filter((expression) =>
        [doc, inner, detached].some((node) =>
          [false, true].some((single) => {
            const ask = (api) => api.useNamespaces(NAMESPACES)(expression, node, single);
            // On xmldom 0.9, 0.0.34 itself throws when it sorts the attributes of a detached element.
            if (node === detached && parse === parse9 && /^(anc|concat|\.).*@/.test(expression))
              return false;
            return !isSame(ask(real), ask(legacy));
          }),
        ),
      );
      expect(differing).toEqual([]);
    }),
    { seed: factor, numRuns: 60 * factor },
  );
});

describe.each([
  ['the main entry', current],
  ['legacy', legacy],
])('%s', (_name, api) => {
  it.each([undefined, null, []])('refuses %j as the context of a path', (node) => {
    expect(() => api.select('not(//Signature)', node)).toThrow('Context node');
    expect(() => api.evaluate('not(//Signature)', node, null, 3)).toThrow('Context node');
    expect(() => api.parse('not(//Signature)').evaluateBoolean({ node })).toThrow('Context node');
    expect(api.select('1 + 1', node)).toBe(2);
  });

  it.each(['<a p:Id="x"/>', '<a xmlns:p="" p:Id="x"/>'])('knows the local name in %s', (xml) => {
    expect(api.select('local-name(//@*[. = "x"])', parse8(xml))).toBe('Id');
  });

  it('gives the piece of a text that passes the predicate', () => {
    const node = parse9('<n> <![CDATA[val]]></n>');
    const expression = '//n/text()[normalize-space()]';
    expect([
      api.select1(expression, node).data,
      api.parse(expression).select1({ node }).data,
    ]).toEqual(['val', 'val']);
  });

  it('reads elements without a local name, and attributes that have only item()', () => {
    const doc = parse9('<r a="1"><k/></r>');
    const { attributes, firstChild } = doc.documentElement;
    firstChild.localName = null;
    doc.documentElement.attributes = { length: 1, item: (i) => attributes.item(i) };
    expect(
      api.select('concat(count(/r/k), /r/@a, count(/r/@*), count(/r/namespace::*))', doc),
    ).toBe('1111');
  });

  it('lists the nodes of a result', () => {
    const doc = parse9('<r/>');
    expect(api.evaluate('/r', doc, null, 0).nodes).toEqual([doc.documentElement]);
  });
});
