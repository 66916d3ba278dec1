import { installXPath, XPathEvaluator, XPathExpression, XPathResult } from '@anyxpath/compat';
import { checkNavigator } from '@anyxpath/core/testing';
import { DocumentNavigator } from '@anyxpath/dom';
import { DOMParser } from '@xmldom/xmldom';
import { JSDOM } from 'jsdom';
import { parseHTML } from 'linkedom';
import { importEsm } from '../../../tests/src/import-esm.js';

const PAGE =
  '<!DOCTYPE html><html><body><template><i>t</i></template><p id="a">1</p><p>2</p></body></html>';

async function happyWindow() {
  const window = new (await importEsm('happy-dom')).Window();
  window.document.write(PAGE);
  return window;
}

describe.each([
  ['xmldom', () => new DOMParser().parseFromString(PAGE, 'text/html')],
  ['linkedom', () => parseHTML(PAGE).document],
  ['jsdom', () => new JSDOM(PAGE).window.document],
  ['happy-dom', async () => (await happyWindow()).document],
])('document.evaluate on %s', (_name, create) => {
  let document;
  beforeEach(async () => {
    document = installXPath(await create());
  });
  const evaluate = (text, type?, resolver = null) =>
    document.evaluate(text, document, resolver, type);
  const errorOf = (call) => {
    try {
      return call();
    } catch (error) {
      return error.name;
    }
  };

  it('gives all ten result types', () => {
    expect(['1', '"a"', 'true()', '//p'].map((text) => evaluate(text).resultType)).toEqual([
      1, 2, 3, 4,
    ]);
    expect([
      evaluate('//p', 1).numberValue,
      evaluate('//P/@id', 2).stringValue,
      evaluate('//p', 3).booleanValue,
    ]).toEqual([1, 'a', true]);
    for (const result of [evaluate('//p', 4), evaluate('//p', 5)]) {
      expect([
        result.iterateNext().textContent,
        result.iterateNext().textContent,
        result.iterateNext(),
      ]).toEqual(['1', '2', null]);
    }
    for (const result of [evaluate('//p', 6), evaluate('//p', 7)]) {
      expect([
        result.snapshotLength,
        result.snapshotItem(1).textContent,
        result.snapshotItem(2),
      ]).toEqual([2, '2', null]);
    }
    expect([
      evaluate('//p', 8).singleNodeValue.textContent,
      evaluate('//none', XPathResult.FIRST_ORDERED_NODE_TYPE).singleNodeValue,
    ]).toEqual(['1', null]);
  });

  it('takes resolvers as functions, objects and nodes', () => {
    const uri = 'http://www.w3.org/1999/xhtml';
    document.documentElement.setAttributeNS('http://www.w3.org/2000/xmlns/', 'xmlns:h', uri);
    const resolvers = [
      () => uri,
      { lookupNamespaceURI: () => uri },
      document.createNSResolver(document),
      document.documentElement,
    ];
    expect(resolvers.map((resolver) => evaluate('count(//h:p)', 1, resolver).numberValue)).toEqual([
      2, 2, 2, 2,
    ]);
  });

  it("throws the standard's errors", () => {
    expect(
      [
        () => document.createExpression('a['),
        () => document.createExpression('nope()'),
        () => document.createExpression('z:a'),
        () => evaluate('1', 7),
        () => evaluate('1').stringValue,
        () => evaluate('//p', 7).iterateNext(),
        () => evaluate('1', 19),
        () => document.evaluate('1', null),
      ].map(errorOf),
    ).toEqual([
      'SyntaxError',
      'SyntaxError',
      'NamespaceError',
      'TypeError',
      'TypeError',
      'TypeError',
      'NotSupportedError',
      'TypeError',
    ]);
  });

  it('invalidates an iterator, but no snapshot, when the document changes', () => {
    const [iterator, snapshot] = [evaluate('//p', 5), evaluate('//p', 7)];
    expect(iterator.invalidIteratorState).toBe(false);
    const first = iterator.iterateNext();
    first.parentNode.removeChild(first);
    expect([
      iterator.invalidIteratorState,
      errorOf(() => iterator.iterateNext()),
      snapshot.snapshotItem(0) === first,
    ]).toEqual([true, 'InvalidStateError', true]);
    expect(evaluate('//p', 5).iterateNext().textContent).toBe('2');
  });
});

it.each([
  ['jsdom', () => new JSDOM(PAGE).window],
  ['happy-dom', happyWindow],
])('equips a window of %s, and its other documents', async (_name, create) => {
  const window = installXPath(await create());
  const other = new window.DOMParser().parseFromString('<r xmlns:p="urn:p" p:k="1"/>', 'text/xml');
  expect(
    other.evaluate('/r/@z:k', other, () => 'urn:p', window.XPathResult.NUMBER_TYPE).numberValue,
  ).toBe(1);
  expect(window.XPathEvaluator).toBe(XPathEvaluator);
  expect(new XPathEvaluator().createExpression('/')).toBeInstanceOf(XPathExpression);
  expect(() => window.document.createExpression('[')).toThrow(window.DOMException);
  expect(checkNavigator(DocumentNavigator.getInstance(), window.document)).toEqual([]);
});

describe('a resolver, by the DOM standard', () => {
  const open = () => {
    const window = installXPath(new JSDOM('').window);
    const reported = [];
    window.addEventListener('error', (event) => reported.push(event.error));
    const doc = new window.DOMParser().parseFromString(
      '<r><a/><b xmlns="0"/><c xmlns="false"/></r>',
      'text/xml',
    );
    return {
      doc,
      reported,
      nameOf: (resolver) => doc.evaluate('name(/*/p:*)', doc, resolver).stringValue,
    };
  };

  it.each([
    ['', 'a'],
    [0, 'b'],
    [false, 'c'],
    [{ toString: () => '0' }, 'b'],
  ])('binds %j', (uri, name) => {
    expect(open().nameOf(() => uri)).toBe(name);
  });

  it.each([
    ['gives null', () => null, []],
    ['gives undefined', () => undefined, []],
    ['throws', () => JSON.parse('{'), ['SyntaxError']],
    ['cannot be called', { lookupNamespaceURI: {} }, ['TypeError']],
    ['has no method', {}, ['TypeError']],
    ['gives a symbol', () => Symbol(), ['TypeError']],
  ])('leaves the prefix unbound if it %s', (_what, resolver, names) => {
    const { nameOf, reported } = open();
    expect(() => nameOf(resolver)).toThrow(expect.objectContaining({ name: 'NamespaceError' }));
    expect(reported.map(({ name }) => name)).toEqual(names);
  });

  it("invalidates an iterator on a document from jsdom's DOMParser", () => {
    const { doc } = open();
    const iterator = doc.evaluate('//*', doc, null, 5);
    doc.documentElement.setAttribute('k', 'v');
    expect(iterator.invalidIteratorState).toBe(true);
  });
});
