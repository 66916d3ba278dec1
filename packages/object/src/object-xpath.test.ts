import { getUniquePath, toXml } from '@anyxpath/core';
import { checkNavigator } from '@anyxpath/core/testing';
import {
  ObjectNavigator,
  ObjectXPath,
  select,
  selectOne,
  selectText,
  selectTexts,
} from './index.js';

const navigator = ObjectNavigator.getInstance();
const values = (text, data, options?) => select(text, data, options).map(({ value }) => value);

class Point {
  x = 1;
  get hidden() {
    return 2;
  }
}

it('gives the original values', () => {
  const data = {
    orders: [
      { id: 1, total: 5 },
      { id: 2, total: 50 },
    ],
  };
  expect(values('/orders[total > 10]/id', data)).toEqual([2]);
  expect(selectOne('id(2)', data).value).toBe(data.orders[1]);
  expect(selectText('../orders[1]/total', selectOne('//orders[2]', data))).toBe('5');
});

it.each([
  ['null and nothing', { a: null, b: undefined, c() {}, d: [] }, '<a/>'],
  ['scalars', { a: [1e21, true, 5n, ''] }, '<a>1000000000000000000000</a><a>true</a><a>5</a><a/>'],
  [
    'nested arrays',
    { a: [[1, 2], [3]] },
    '<a><item>1</item><item>2</item></a><a><item>3</item></a>',
  ],
  ['an array at the root', [1, { a: 2 }], '<item>1</item><item><a>2</a></item>'],
  ['maps and sets', { m: new Map([['k', new Set([1, 2])]]) }, '<m><k>1</k><k>2</k></m>'],
  ['dates', { a: new Date(0), b: new Date(NaN) }, '<a>1970-01-01T00:00:00.000Z</a><b/>'],
  ['class instances', { p: new Point() }, '<p><x>1</x></p>'],
  [
    'keys that are no names',
    JSON.parse('{"a b": 1, "2": 2, "p:q": 3, "__proto__": 4, "": 5, "constructor": 6}'),
    '<_x0032_>2</_x0032_><a_x0020_b>1</a_x0020_b><p_x003A_q>3</p_x003A_q><__proto__>4</__proto__><_>5</_><constructor>6</constructor>',
  ],
])('shows %s', (_what, data, xml) => {
  expect(toXml(data, navigator)).toBe(xml);
  expect(checkNavigator(navigator, data)).toEqual([]);
  for (const node of select('//node()', data))
    expect(select(getUniquePath(node, navigator), data)).toEqual([node]);
});

it('names elements by a type, for syntax trees', () => {
  const name = { type: 'Identifier', name: 'f' };
  const tree = {
    type: 'Program',
    body: [{ type: 'Call', callee: name, args: [{ type: 'Identifier', name: 'x' }] }],
  };
  name.parent = tree.body[0];
  const options = { typeProperty: 'type', skipProperties: ['parent'] };
  expect(values('/Program/Call/Identifier[@key = "callee"]', tree, options)[0]).toBe(name);
  expect(selectTexts('//Identifier/name', tree, options)).toEqual(['f', 'x']);
});

it('shows an object that appears twice as two nodes', () => {
  const shared = { n: 1 };
  expect(
    select('//n/../.. | //n', { a: { s: shared }, b: { s: shared } }).map(({ name }) => name),
  ).toEqual(['a', 'n', 'b', 'n']);
});

it.each([1, 2, 500])('refuses a cycle of %i objects, but only when it is entered', (length) => {
  const data = { name: 'x' };
  Array.from({ length: length - 1 }).reduce((at) => (at.next = {}), data).next = data;
  expect(selectText('/name', data)).toBe('x');
  for (const text of ['//none', 'string(/)', '//node()', '/name/following::none']) {
    expect(() => new ObjectXPath(text).evaluate(data)).toThrow(
      expect.objectContaining({ code: 'NOT_A_TREE' }),
    );
  }
});

it('sees changes, and keeps the identity of what stays', () => {
  const data = { list: [{ n: 1 }, { n: 2 }], when: new Date(0), map: new Map([['k', 1]]) };
  const [second, entry] = select('/list[2] | /map/k', data);
  expect(selectText('substring(/when, 1, 4)', data)).toBe('1970');
  data.list.unshift({ n: 0 });
  data.when.setUTCFullYear(2000);
  data.map.set('k', 2);
  expect(selectOne('/list[3]', data)).toBe(second);
  expect([
    selectTexts('preceding-sibling::list', second),
    selectText('substring(/when, 1, 4)', data),
    entry.stringValue,
  ]).toEqual([['0', '1'], '2000', '2']);
});

it('walks data 100,000 levels deep', () => {
  const data = Array.from({ length: 100_000 }).reduce((a) => ({ a }), 'x');
  expect(selectText('concat(count(//a/..), /)', data)).toBe('100000x');
});

it('tells apart IDs that are long, or differ by a no-break space', () => {
  const long = 'k'.repeat(20_000);
  const data = { a: ['\u00a0x', `${long}1`, `${long}2`].map((id, n) => ({ id, n })) };
  const find = (id) => new ObjectXPath('id($id)/n').stringValueOf(data, { variables: { id } });
  expect(['x', '\u00a0x', `${long}2`].map(find)).toEqual(['', '0', '2']);
});
