import { createExtractor, BaseXPath, extraFunctions, indexDocument } from '@anyxpath/core';
import * as dom from '@anyxpath/dom';
import * as domhandler from '@anyxpath/domhandler';
import * as fastXml from '@anyxpath/fast-xml-parser';
import * as linkedom from '@anyxpath/linkedom';
import * as object from '@anyxpath/object';
import * as compact from '@anyxpath/xml';
import { ownNavigator } from '../../../tests/src/trees.js';

const SHOP = `<shop><item id="a"><title>Tea</title><price>4.5</price><tag>hot</tag><tag>loose</tag></item>
<item id="b"><title>Cup</title><price>1.5</price></item></shop>`;

describe.each(Object.entries({ dom, domhandler, fastXml, linkedom, compact }))(
  'extract of %s',
  (_name, { extract, parseXml, select }) => {
    const doc = parseXml(SHOP);

    it.each([
      ['//title', 'Tea'],
      ['//none', null],
      ['count(//item) > 1', true],
      [['//title'], ['Tea', 'Cup']],
      [['1 + 1'], ['2']],
      [
        ['//item', '@id'],
        ['a', 'b'],
      ],
      [
        ['//item', ['tag']],
        [['hot', 'loose'], []],
      ],
      [
        ['//item', 'concat(position(), "/", last())'],
        ['1/2', '2/2'],
      ],
      [
        ['//item', { share: 'price div sum(//price)', first: { tag: 'tag' } }],
        [
          { share: 0.75, first: { tag: 'hot' } },
          { share: 0.25, first: { tag: null } },
        ],
      ],
      [{}, {}],
      [JSON.parse('{"__proto__": "//@id"}'), JSON.parse('{"__proto__": "a"}')],
    ])('fills %j', (template, value) => {
      for (const optimize of [true, true, false])
        expect(extract(template, doc, { optimize })).toEqual(value);
    });

    it("gives a function the tree's own node, and keeps what it returns", () => {
      const [tea, cup] = select('//item', doc);
      const rows = extract(['//item', { node: (node) => node, none: () => undefined }], doc);
      expect(rows.map(({ node }) => [tea, cup].indexOf(node))).toEqual([0, 1]);
      expect(Object.entries(rows[0])[1]).toEqual(['none', undefined]);
    });
  },
);

it('takes the options and the contexts of select', () => {
  const doc = compact.parseXml(SHOP);
  const options = { variables: { id: 'b' }, extendedSyntax: true };
  expect(compact.extract({ price: '//item[@id = $id]/price/number()' }, doc, options)).toEqual({
    price: 1.5,
  });
  expect(compact.extract({ titles: ['title'] }, compact.select('//item', doc))).toEqual({
    titles: ['Tea', 'Cup'],
  });
});

it('keeps the numbers, booleans and nulls of plain data, through an index too', () => {
  const data = { rows: [{ n: 1, ok: false, no: null, s: '2', list: [1, 'x'] }] };
  const template = ['/rows', { n: 'n', ok: 'ok', no: 'no', s: 's', list: ['list'] }];
  expect(object.extract(template, data)).toEqual(data.rows);
  expect(
    object.extract(template, indexDocument(data, object.ObjectNavigator.getInstance())),
  ).toEqual(data.rows);
});

it("serves a user's own model", () => {
  class OwnXPath extends BaseXPath {
    constructor(text, options) {
      super(text, ownNavigator, options);
    }
  }
  expect(
    createExtractor(OwnXPath)(
      { texts: ['b'] },
      { tag: 'a', content: [{ tag: 'b', content: ['x'] }] },
    ),
  ).toEqual({ texts: ['x'] });
});

it.each([
  ['a[', 'SYNTAX_ERROR'],
  ['p:a', 'UNBOUND_PREFIX'],
  ['$v', 'UNBOUND_VARIABLE'],
  ['nope()', 'UNKNOWN_FUNCTION'],
  ['count()', 'WRONG_ARGUMENT_COUNT'],
  ['fail()', 'FUNCTION_FAILED'],
  [() => new Date(NaN).toISOString(), 'FUNCTION_FAILED'],
  [['1', '.'], 'WRONG_TYPE'],
  [[], 'WRONG_TYPE'],
  [5, 'WRONG_TYPE'],
])('names the key of %j', (bad, code) => {
  const functions = { fail: () => JSON.parse('') };
  expect(() =>
    compact.extract({ items: ['//item', { good: '.', bad }] }, compact.parseXml(SHOP), {
      functions,
    }),
  ).toThrow(
    expect.objectContaining({
      code,
      fact: expect.stringContaining('items[].bad'),
      message: expect.stringMatching(/^in the template at "items\[\]\.bad": (?!in the)/),
    }),
  );
});

it('refuses a template that holds itself', () => {
  const template = {};
  template.self = template;
  expect(() => compact.extract(template, null)).toThrow(
    expect.objectContaining({ code: 'TOO_DEEP' }),
  );
});

it('is one evaluation, with one time limit', () => {
  const doc = compact.parseXml(`<r>${'<a/>'.repeat(3000)}</r>`);
  expect(() => compact.extract(['//a', ['//a', ['//a', '1']]], doc, { timeoutMs: 20 })).toThrow(
    expect.objectContaining({ code: 'TIMEOUT' }),
  );
});

it('calls the functions of each template, though equal templates share a program', () => {
  const doc = compact.parseXml(SHOP);
  const nested = (depth) => [
    '/shop',
    { a: () => depth > 0 && compact.extract(nested(depth - 1), doc), b: () => depth },
  ];
  expect(compact.extract(nested(1), doc)).toEqual([{ a: [{ a: false, b: 0 }], b: 1 }]);
});

describe('a result that is out of proportion to its document', () => {
  const nested = compact.parseXml(`<a>${'x'.repeat(100)}`.repeat(2000) + '</a>'.repeat(2000));
  const wide = compact.parseXml(`<r>${'<a/>'.repeat(3000)}</r>`);

  it.each([
    [['//a'], nested],
    [['//a', '.'], nested],
    [['//a', { text: 'string()' }], nested],
    [['//a', (node) => node.textContent], nested],
    [['//a', ['//a']], wide],
    [['//a', ['//a', {}]], wide],
  ])('is refused for %j', (template, doc) => {
    expect(() => compact.extract(template, doc)).toThrow(
      expect.objectContaining({ code: 'TOO_LARGE' }),
    );
  });
});

it.each([
  'data(. div sum(//x))',
  ['data(. div sum(//x))'],
  'self::x/string(. div sum(//x))',
  'data(count(../x[. > 0]))',
])('reads each node a few times for the field %j', (field) => {
  let reads = 0;
  class CountingNavigator extends dom.DocumentNavigator {
    getStringValue(node) {
      reads++;
      return super.getStringValue(node);
    }
  }
  const navigator = new CountingNavigator();
  class CountingXPath extends BaseXPath {
    constructor(text, options) {
      super(text, navigator, options);
    }
  }
  const doc = dom.parseXml(`<r>${'<x>1</x>'.repeat(200)}</r>`);
  createExtractor(CountingXPath)(['//x', { field }], doc, {
    functions: extraFunctions,
    extendedSyntax: true,
  });
  expect(reads).toBeGreaterThanOrEqual(200);
  expect(reads).toBeLessThan(1000);
});

it('makes no node objects of a compact document', () => {
  const doc = compact.parseXml(SHOP);
  const index = compact.XmlNode.indexOf(doc);
  const spies = [jest.spyOn(index, 'nodeOf'), jest.spyOn(index, 'nodesOf')];
  compact.extract(['//item', { id: '@id', price: 'number(price)', tags: ['tag'] }], doc);
  expect(spies.flatMap(({ mock }) => mock.calls)).toEqual([]);
});

it('allows a wide template all its fields for every node', () => {
  const fields = Object.fromEntries(
    Array.from({ length: 20 }, (_, i) => [i, `"${'x'.repeat(40)}"`]),
  );
  const doc = compact.parseXml(`<r>${'<a/>'.repeat(40_000)}</r>`);
  expect(compact.extract(['//a', fields], doc)).toHaveLength(40_000);
});
