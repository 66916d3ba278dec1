import {
  compareDocumentOrder,
  explain,
  getUniquePath,
  indexDocument,
  InputError,
  toXml,
  union,
  XPathError,
} from '@anyxpath/core';
import {
  parseXml,
  select,
  selectOne,
  selectText,
  selectTexts,
  XmlNavigator,
  XmlXPath,
} from '@anyxpath/xml';
import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { runs } from '../../tests/src/arbitraries.js';
import { canonical } from '../../tests/src/canonical.js';
import { ROOT, XML_CASES } from '../../tests/src/case-files.js';
import { importEsm } from '../../tests/src/import-esm.js';
import { anyXml, damagedXml } from '../../tests/src/xml-arbitraries.js';

const navigator = XmlNavigator.getInstance();
const chain = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');

/** The canonical form of a document, or the error that refuses it. */
function read(source, options?) {
  try {
    return canonical(parseXml(source, options), navigator);
  } catch (error) {
    if (error instanceof XPathError) return error;
    throw error;
  }
}

(XML_CASES ? it : it.skip)('passes the W3C XML Conformance Test Suite under strict', () => {
  const failures = XML_CASES.flatMap(({ id, bytes, wellFormed, canonical: expected }) => {
    const actual = read(Buffer.from(bytes, 'latin1'), { strict: true });
    const isRight = wellFormed
      ? actual === (expected ?? String(actual))
      : actual instanceof InputError;
    return isRight ? [] : [`${id}: ${actual}`];
  });
  expect(failures).toEqual([]);
});

describe('beside libxml2', () => {
  let readTheirs;

  beforeAll(async () => {
    const { XmlDocument, ParseOption } = await importEsm('libxml2-wasm');
    const option =
      ParseOption.XML_PARSE_NOENT | ParseOption.XML_PARSE_DTDATTR | ParseOption.XML_PARSE_NO_XXE;
    readTheirs = (bytes) => {
      let document;
      try {
        document = XmlDocument.fromBuffer(bytes, { option });
        return {
          text: document.eval('string(/*)'),
          count: document.eval('count(//*) + count(//@*) + count(/comment() | /*//comment())'),
          markup: document.root.toString({ format: false }),
        };
      } catch (error) {
        return error;
      } finally {
        document?.dispose();
      }
    };
  });

  function compare(bytes) {
    const theirs = readTheirs(bytes);
    const ours = read(bytes, { strict: true });
    const source = bytes.toString('latin1');
    // libxml2 also checks that a namespace is a URI and that an xml:id is a name, which are no matters of form.
    if (/valid URI|xml:id|is not absolute/.test(theirs.message)) return;
    // It knows other labels for encodings than the Encoding standard, and takes "1." for a version.
    if (/encoding="(?!UTF-8")|version="1\."/.test(source)) return;
    // It does not hold the names in a DTD to the rules of namespaces.
    if (/<!(?:ATTLIST|ELEMENT|DOCTYPE)[^>[]*:/.test(source)) return;
    expect([source, String(ours), typeof ours === 'string']).toEqual([
      source,
      String(ours),
      theirs.message === undefined,
    ]);
    if (theirs.message !== undefined) return;
    const doc = parseXml(bytes);
    expect(selectText('/', doc)).toBe(theirs.text);
    expect(Number(selectText('count(//* | //@* | //comment())', doc))).toBe(theirs.count);
    expect(canonical(doc.documentElement, navigator)).toBe(read(theirs.markup));
  }

  it('gives the same tree for any document', () => {
    fc.assert(
      fc.property(anyXml, (xml) => compare(Buffer.from(xml))),
      runs(300),
    );
  });

  it('gives the same tree or the same verdict once bytes are changed', () => {
    fc.assert(fc.property(damagedXml, compare), runs(1000));
  });
});

describe('a node', () => {
  const doc = parseXml(
    '<?t d?>\r\n<r xmlns:p="urn:p" k="1">\n é𝒳<p:a\tp:b = "2">x<![CDATA[y]]></p:a><!--c--></r>',
  );
  const a = doc.documentElement.children[0];

  it("has the DOM's names", () => {
    expect([
      a.nodeType,
      a.nodeName,
      a.localName,
      a.prefix,
      a.namespaceURI,
      a.nodeValue,
      a.textContent,
    ]).toEqual([1, 'p:a', 'a', 'p', 'urn:p', null, 'xy']);
    expect(doc.documentElement.childNodes.map(({ nodeName }) => nodeName)).toEqual([
      '#text',
      'p:a',
      '#comment',
    ]);
    expect([
      a.getAttribute('p:b'),
      a.getAttribute('b'),
      a.parentNode.getAttribute('xmlns:p'),
    ]).toEqual(['2', null, 'urn:p']);
    expect(
      a.attributes.map(({ nodeValue, ownerElement }) => [nodeValue, ownerElement === a]),
    ).toEqual([['2', true]]);
    expect(String(a)).toBe('<p:a xmlns:p="urn:p" p:b="2">xy</p:a>');
  });

  it('is the same object each time, and is read-only', () => {
    expect(selectOne('/r/*', doc)).toBe(a);
    expect(() => (a.textContent = '')).toThrow(TypeError);
  });

  it('knows its place, in characters', () => {
    expect(
      select('//node() | //@*', doc)
        .map((node) => `${node.lineNumber}:${node.columnNumber}`)
        .join(' '),
    ).toBe('1:1 2:1 2:20 2:26 3:4 3:9 3:19 3:39');
  });

  it('knows its place far into a document, whatever its line ends', () => {
    const piece = fc.constantFrom(
      '\n',
      '\r\n',
      '\r',
      'é𝒳',
      'text '.repeat(70),
      '\n'.repeat(300),
      '<a/>',
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 60, size: 'max' }), (pieces) => {
        const xml = `<r>${pieces.join('')}<a/></r>`;
        const expected = Array.from(xml.matchAll(/<a/g), ({ index }) => {
          const lines = xml.slice(0, index).split(/\r\n?|\n/);
          return [lines.length, [...lines.at(-1)].length + 1];
        });
        const places = select('//a', parseXml(xml))
          .reverse()
          .map((node) => [node.lineNumber, node.columnNumber]);
        expect(places.reverse()).toEqual(expected);
      }),
      runs(100),
    );
  });

  it('works with the toolbox', () => {
    expect(getUniquePath(a.firstChild, navigator)).toBe("/r/*[name() = 'p:a']/text()");
    expect(toXml(a, navigator)).toBe(String(a));
    expect(compareDocumentOrder(a, doc, navigator)).toBe(1);
    expect(union([[a], [doc, a]], navigator).map(({ nodeType }) => nodeType)).toEqual([9, 1]);
    expect(explain(new XmlXPath('//a'), doc).hints[0]).toContain('urn:p');
    expect(selectText('/r/@k', indexDocument(doc, navigator))).toBe('1');
  });

  it('meets nodes of other documents', () => {
    const other = parseXml('<o><k>1</k></o>');
    const options = { variables: { other }, documentLoader: () => other };
    expect(selectTexts('/r/@k[. = $other//k] | document("o")/o/k', doc, options)).toEqual([
      '1',
      '1',
    ]);
    expect(select('/*', [doc, other])).toHaveLength(2);
  });
});

it.each(['<!ENTITY a "&\x80;">', '<!ATTLIST r k (\x80) #IMPLIED>'])(
  'finds the invalid byte in %j',
  (declaration) => {
    expect(
      read(Buffer.from(`<!DOCTYPE r [${declaration}]><r/>`, 'latin1'), { strict: true }),
    ).toBeInstanceOf(InputError);
  },
);

it('applies the defaults, the types and the IDs of a DTD', () => {
  const doc = parseXml(
    '<!DOCTYPE r [<!ATTLIST a key ID #IMPLIED xmlns CDATA "urn:d" n CDATA "1">]><r><a key=" x "/><a n="2"/></r>',
  );
  expect(selectText('concat(id("x")/@n, /r/*[2]/@n, namespace-uri(/r/*))', doc)).toBe('12urn:d');
});

describe('large input', () => {
  // "Aa" and "BB" have the same hash, and so have all names that are made of as many of them.
  const colliding = (i) => chain(17, (bit) => ((i >> bit) & 1 ? 'Aa' : 'BB'));

  it.each([
    ['depth', () => `${'<a xmlns:p="u">'.repeat(1e6)}${'</a>'.repeat(1e6)}`, 'count(//a)', 1e6],
    ['attributes', () => `<a xmlns:p="u"${chain(1e6, (i) => ` p:k${i}=""`)}/>`, 'count(//@*)', 1e6],
    ['distinct names', () => `<r>${chain(1e6, (i) => `<n${i}/>`)}</r>`, 'count(/r/*)', 1e6],
    [
      'colliding names',
      () => `<r>${chain(2 ** 17, (i) => `<${colliding(i)}/>`)}</r>`,
      'count(/r/*)',
      2 ** 17,
    ],
    ['length of a name', () => `<${'ж'.repeat(9e6)}/>`, 'count(/*)', 1],
    ['pieces of text', () => `<r>${'&nbsp;<![CDATA[a]]>'.repeat(2e5)}</r>`, 'string-length()', 4e5],
  ])('is read whatever its %s', (_what, make, text, value) => {
    expect(new XmlXPath(text).evaluate(parseXml(make()))).toBe(value);
  });

  it('is refused at once past the limit', () => {
    expect(() => parseXml(new Uint8Array(2_000_000_001))).toThrow(
      expect.objectContaining({ code: 'TOO_LARGE' }),
    );
  });

  it('is not kept alive by a string that was read from it', () => {
    const script = `
      const { parseXml, selectText } = require('anyxpath/xml');
      const read = () => selectText('concat(//a, name(/*))', parseXml('<a-root-with-a-long-name>' + '<a>a text that is long enough to be a view</a>'.repeat(1e6) + '</a-root-with-a-long-name>'));
      const kept = [read(), read(), read()];
      setTimeout(() => {
        gc();
        gc();
        const { heapUsed, arrayBuffers } = process.memoryUsage();
        console.log(kept.length, heapUsed + arrayBuffers < 20e6);
      });`;
    expect(
      spawnSync(process.execPath, ['--expose-gc', '-e', script], { cwd: ROOT, encoding: 'utf8' })
        .stdout,
    ).toBe('3 true\n');
  });
});
