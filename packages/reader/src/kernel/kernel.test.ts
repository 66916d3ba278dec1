// The general reader is the kernel's oracle: with the kernel and without it, all that is read must be the same.
import { XPathError } from '@anyxpath/core';
import { parseXml, selectTexts } from '@anyxpath/xml';
import fc from 'fast-check';
import { runs } from '../../../tests/src/arbitraries.js';
import { XML_CASES } from '../../../tests/src/case-files.js';
import {
  anyXml,
  chunksOf,
  damagedXml,
  recordsXml,
  damaged,
} from '../../../tests/src/xml-arbitraries.js';
import { ChunkReader } from '../chunk-reader.js';
import { XmlDecoder } from '../decoder.js';
import { tryPiece } from '../general/pieces.js';
import { endsInText } from '../general/text.js';
import { readDocument } from '../reader.js';
import { ReaderState } from '../state.js';
import { loadKernel, usesWebAssembly, withoutKernel } from './instance.js';
import { KernelReader } from './kernel-reader.js';

const { windowLength } = loadKernel();
const LEVELS = [{ strict: true }, {}, { recover: true }];
const chain = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');

/** Each row as a line. Names are spelt out, since their numbers depend on which was met first. */
function linesOf(rows) {
  return Array.from({ length: rows.size }, (_, row) => {
    const { type, qName, localName, uri } = rows.nameOf(row);
    const value = type === 'element' || type === 'document' ? '' : rows.valueOf(row);
    const range = `${rows.start[row]}-${rows.stopOf(row)}`;
    return `${type} ${qName} ${localName} ${uri} ${range} ${rows.end[row]} ${rows.flags[row]} ${value}`;
  });
}

/** All that comes of a reading, as text. `read` gets the options, and a function to call with the state. */
function outcomeOf(read, level) {
  const lines = [];
  let state;
  try {
    const onWarning = ({ code, message }) => lines.push(`${code} ${message}`);
    read({ ...level, onWarning }, (known) => (state = known));
  } catch (error) {
    if (!(error instanceof XPathError)) throw error;
    lines.push(`${error.code} ${error.message}`);
    // How much of a faulty text has a row depends on where it was cut.
    if (state && endsInText(state)) state.rows.size--;
  }
  return lines.concat(state ? linesOf(state.rows) : []).join('\n');
}

const whole = (bytes, keepsMarkup) => (options, note) =>
  note(readDocument(bytes, options, keepsMarkup));

const inChunks = (bytes, lengths) => (options, note) => {
  const reader = new ChunkReader(options, false);
  const { decoder } = note(reader.state);
  for (const chunk of chunksOf(bytes, lengths)) reader.read(decoder.decode(chunk, false), false);
  reader.read(decoder.end(), true);
};

function expectSame(read, level = { recover: true }) {
  expect(outcomeOf(read, level)).toBe(withoutKernel(() => outcomeOf(read, level)));
}

function expectSameInEveryWay(source, lengths) {
  const bytes = Buffer.from(source);
  for (const level of LEVELS) {
    expectSame(whole(bytes, false), level);
    expectSame(inChunks(bytes, lengths), level);
  }
  expectSame(whole(bytes, true));
}

/** Whether the kernel reads all of the content of a root element by itself. */
function staysInKernel(content, doctype = '') {
  const bytes = Buffer.from(`${doctype}<r xmlns:p="urn:p">${content}</r>`);
  const state = new ReaderState(bytes, true, {}, new XmlDecoder(undefined), false);
  while (state.open === 0) tryPiece(state);
  new KernelReader(loadKernel(), state).read();
  return state.document.position === bytes.length - '</r>'.length;
}

const ORDINARY = [
  '<a>text</a>\n  <b/>',
  `<a k="1" l='"2"' m = "'" n=""\r\n\to="a\tb\r\nc" />`,
  '<a></a\n>',
  '<a>&lt;&gt;&amp;&quot;&apos;&#10;&#x1F600;&#0000065;</a><a k="&lt;&#xe9;"/>',
  'a\r\nb\rc ] ]] > "\'',
  '<größe maß="é">Съешь 日本 𝒳 \ufffd\ud7ff\ue000\u{10ffff}\u0080\u07ff\u0800</größe>',
  '<p:a p:k="1" k="2" xml:lang="en"/>',
  '<a xmlns="urn:d"><b xmlns=""/><b/></a><b/>',
  '<q:a q:k="1" xmlns:q="urn:q"><q:a xmlns:q="urn:other" q:k="2"/><q:a q:k="3"/></q:a>',
  '<!-- a - é <&>\r\n--><!---->',
  'a<![CDATA[b]]>é<![CDATA[c]]><![CDATA[d]]>',
  '<a><![CDATA[<&]é\r\n]]]>b</a>',
  `<${'long-name.'.repeat(5)} ${'k'.repeat(16)}="1" ${'k'.repeat(17)}="2"></${'long-name.'.repeat(5)}>`,
];

const UNUSUAL = [
  'a]]>b',
  'a&nbsp;b',
  'a&amp b',
  '&#0;',
  '&#xD800;',
  '&#xFFFE;',
  '&#x110000;',
  '&#4294967361;',
  '&#X41;',
  '&#;',
  'a\0b',
  'é\x1f',
  'a\uffff',
  'é\ufffe',
  'a < b',
  '<?t d?>',
  '<!-- a -- b -->',
  '<!-- a --->',
  '<![CDATA[]]>',
  '<![CDATA[\x01]]>',
  '<a k="1" k="2"/>',
  '<a k="1"l="2"/>',
  '<a k="<"/>',
  '<a k=1/>',
  '<a k/>',
  '<a / >',
  '<1a/>',
  '<a"/>',
  '<a></ab>',
  '<ab></a>',
  `<${'n'.repeat(40)}></${'n'.repeat(20)}m${'n'.repeat(19)}>`,
  '<q:a/>',
  '<p:a:b/>',
  '<a xmlns:q="urn:q" z:k="1"/><q:a/>',
  '<a xmlns:q="urn:p" p:k="1" q:k="2"/>',
  '<a xmlns:q="urn:q" xmlns:q="urn:q"/>',
  '<a xmlns:q="urn:&#113;"><q:a/></a>',
  '<a xmlns:p=""><p:a/></a>',
  '<a xmlns:xml="urn:x"/>',
  '</r><r>',
];

const INVALID_UTF8 = [
  '80',
  'c3',
  'c0af',
  'e282',
  'e080af',
  'eda080',
  'f09f98',
  'f08080af',
  'f4908080',
  'f5808080',
  'ff',
  'c3a9a9',
];

/** Pieces of content as bytes, each twice, since the kernel treats a name that it knows differently. */
const PIECES = [
  ...[...ORDINARY, ...UNUSUAL].map((piece) => Buffer.from(piece + piece)),
  ...INVALID_UTF8.map((hex) => Buffer.from(`${hex}3c612f3ec3a9${hex}`, 'hex')),
];

const inRoot = (...parts) =>
  Buffer.concat(['<r xmlns:p="urn:p">', ...parts, '</r>'].map((part) => Buffer.from(part)));

it('runs where there is WebAssembly', () => {
  expect(usesWebAssembly()).toBe(true);
  expect(withoutKernel(usesWebAssembly)).toBe(false);
});

it.each(ORDINARY)('reads %j by itself, over several windows', (content) => {
  const records = `<record>${content}</record>`.repeat((3 * windowLength) / content.length);
  expect(staysInKernel(`<list xmlns:z="urn:z">${records}</list>`)).toBe(true);
});

it('reads a text of many windows by itself', () => {
  expect(staysInKernel('é[[日本]]&quot;\r\n𝒳 &#xe9;x'.repeat(windowLength))).toBe(true);
});

it.each([
  ['<a id="x" kind="u" text=" a  b "/>', true],
  ['<a id="x"/>', false],
  ['<a id=" x" kind="u"/>', false],
  ['<a id="&#32;x" kind="u"/>', false],
])('reads %j by itself only if the DTD would not change it', (content, stays) => {
  const doctype = '<!DOCTYPE r [<!ATTLIST a id ID #REQUIRED kind (u|v) "u" text CDATA #IMPLIED>]>';
  expect(staysInKernel(content, doctype)).toBe(stays);
});

it.each(UNUSUAL)('hands %j over', (content) => {
  expect(staysInKernel(content)).toBe(false);
});

it('gives a default to an element that follows tags with the same attribute', () => {
  const xml = '<!DOCTYPE r [<!ATTLIST b k CDATA "d">]><r><a k="1"/><a k="1"/><b>x</b></r>';
  expect(selectTexts('//b/@k', parseXml(xml))).toEqual(['d']);
});

describe('equals the general reader in rows, warnings and errors', () => {
  const lengths = fc.array(fc.integer({ min: 1, max: 150 }), { minLength: 1, maxLength: 5 });

  (XML_CASES ? it : it.skip)('on the W3C cases', () => {
    for (const { bytes } of XML_CASES) expectSameInEveryWay(Buffer.from(bytes, 'latin1'), [97, 5]);
  });

  it.each([
    ['well-formed documents', anyXml],
    ['damaged documents', damagedXml],
    ['records with DTDs and namespaces', recordsXml],
    ['damaged records', damaged(recordsXml)],
  ])('on %s, whole and at random cuts', (_, documents) => {
    fc.assert(fc.property(documents, lengths, expectSameInEveryWay), runs(250));
  });

  it('at every place in a block', () => {
    for (const piece of PIECES)
      for (let shift = 0; shift <= 17; shift++) {
        for (const first of ['', 'é'])
          expectSame(whole(inRoot(first, 'x'.repeat(shift), piece), shift % 2 === 1));
        for (const [opener, closer] of [
          ['<a k="', '"/>'],
          ['<!--', '-->'],
          ['<![CDATA[', ']]>'],
        ])
          expectSame(whole(inRoot(opener, 'x'.repeat(shift), piece, closer), false));
      }
  });

  it('with the edge of a window at every byte', () => {
    for (const piece of PIECES)
      for (let inside = 0; inside <= piece.length / 2 + 13; inside++) {
        const padding = 'x'.repeat(windowLength - inside - '<a/>'.length);
        expectSame(whole(inRoot(padding, '<a/>', piece), false));
        expectSame(whole(inRoot('<a/>', padding, piece), true));
      }
  });

  it('on every pair of bytes that starts a character', () => {
    const ends = [[], [0x80], [0xbe], [0xbf, 0x80], [0x80, 0x80, 0x80]];
    for (let lead = 0x80; lead <= 0xff; lead++) {
      const texts = [];
      for (let second = 0x70; second <= 0xff; second++)
        for (const end of ends) texts.push(Buffer.of(lead, second, ...end), '<a/>');
      // Only what is refused can differ, and that shows in the flags.
      const flagsOf = () => readDocument(inRoot(...texts), { recover: true }).rows.flags.join('');
      expect(flagsOf().replace(/0+$/, '')).toBe(withoutKernel(flagsOf).replace(/0+$/, ''));
    }
  });

  it.each([
    ['more names than its table holds', chain(10_000, (i) => `<n${i} k${i % 7}="1"/><a/>`)],
    ['more names than a narrow column holds', chain(66_000, (i) => `<n${i}/>`) + '<n1/><n65999/>'],
    ['long names', chain(80, (i) => `<n${'x'.repeat(9000)}${i % 70}/>`)],
    ['a tag of many attributes', `<a${chain(5000, (i) => ` k${i.toString(36)}=""`)}/>`],
    ['the densest rows', '<a/>x'.repeat(30_000)],
    ['deep elements', '<a>'.repeat(30_000) + '</a>'.repeat(30_000)],
    [
      'deep declarations',
      chain(4000, (i) => `<p:a xmlns:p="urn:${i % 3}">`) + '<p:b/></p:a>'.repeat(4000),
    ],
    [
      'pieces longer than a window',
      `<a k="${'é'.repeat(40_000)}">${'é&amp;]\r\n'.repeat(20_000)}<!--${'x'.repeat(70_000)}--></a>`,
    ],
  ])('on %s', (_, content) => {
    const bytes = inRoot(content);
    expectSame(whole(bytes, false));
    expectSame(inChunks(bytes, [50_001]));
  });
});

describe('serves many documents at once', () => {
  const documentOf = (i) =>
    inRoot(
      chain(
        4,
        (j) =>
          `<p:a xmlns:p="urn:${i}" n${(i + j) % 5}="${i}"><b${i % 3}>&nbsp;</b${i % 3}><p:c/></p:a>`,
      ),
    );
  const expectedOf = (i) => withoutKernel(() => linesOf(readDocument(documentOf(i)).rows));

  it('in a thousand streams that take turns', () => {
    const { memory } = loadKernel().exports;
    const { byteLength } = memory.buffer;
    const readers = Array.from({ length: 1000 }, () => new ChunkReader({}, false));
    const chunks = readers.map((_, i) => [...chunksOf(documentOf(i), [70])]);
    for (let turn = 0; chunks.some((list) => turn < list.length); turn++)
      readers.forEach((reader, i) => {
        if (turn < chunks[i].length) reader.read(chunks[i][turn], turn === chunks[i].length - 1);
      });
    expect(readers.map(({ state }) => linesOf(state.rows))).toEqual(
      readers.map((_, i) => expectedOf(i)),
    );
    expect(memory.buffer.byteLength).toBe(byteLength);
  });

  it('when one is read from the onWarning of another', () => {
    const inner = [];
    const onWarning = () => inner.push(linesOf(readDocument(documentOf(2)).rows));
    expect(linesOf(readDocument(documentOf(1), { onWarning }).rows)).toEqual(expectedOf(1));
    expect(inner).toEqual(Array(4).fill(expectedOf(2)));
  });
});
