import { createExtractor, BaseXPath, indexDocument } from '@anyxpath/core';
import * as dom from '@anyxpath/dom';
import * as domhandler from '@anyxpath/domhandler';
import * as fastXml from '@anyxpath/fast-xml-parser';
import * as linkedom from '@anyxpath/linkedom';
import * as object from '@anyxpath/object';
import * as compact from '@anyxpath/xml';
import { ownNavigator } from './trees.js';

const SHOP = `<shop><item id="a"><title>Tea</title><price>4.5</price><tag>hot</tag><tag>loose</tag></item>
<item id="b"><title>Cup</title><price>1.5</price></item></shop>`;

describe.each(Object.entries({ dom, domhandler, fastXml, linkedom, compact }))(
  'extract of %s',
  (_name, { extract, parseXml }) => {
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
