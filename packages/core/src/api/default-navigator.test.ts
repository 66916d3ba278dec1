import { BaseXPath, createNavigator, DefaultNavigator } from '../index.js';

it.each([
  ['name(a | b)', 'a'],
  ['name(id("b"))', 'b'],
])('answers %s where nodes are arrays', (text, value) => {
  class ArrayNavigator extends DefaultNavigator {
    toNode = (node) => node;
    getNodeType = ([, parent]) => (parent ? 'element' : 'document');
    getParentNode = ([, parent]) => parent ?? null;
    getFirstChild = ([, , children]) => children?.[0] ?? null;
    getNextSibling = (node) => node[1]?.[2][node[1][2].indexOf(node) + 1] ?? null;
    getQName = ([name]) => name;
    getText = () => '';
    getElementById = (root, id) => root[2].find(([name]) => name === id);
  }
  const root = ['', null, []];
  root[2].push(['a', root], ['b', root]);
  expect(new BaseXPath(text, new ArrayNavigator()).evaluate(root)).toBe(value);
});

it('keeps the tables of a navigator with six methods across a nested query', () => {
  let reads = 0;
  class Linked extends DefaultNavigator {
    getNodeType = (node) => (node.up ? 'element' : 'document');
    getParentNode = (node) => node.up ?? null;
    getFirstChild = (node) => node.down ?? null;
    getNextSibling = (node) => (reads++, node.next ?? null);
    getQName = () => 'x';
    getText = () => '';
  }
  const navigator = new Linked();
  const functions = { f: ({ node }) => new BaseXPath('self::x', navigator).booleanValueOf(node) };
  const readsOf = (size) => {
    reads = 0;
    const root = {};
    for (let i = 0; i < size; i++) root.down = { up: root, next: root.down };
    new BaseXPath('x[f() and preceding-sibling::x]', navigator, { functions }).evaluate(root);
    return reads;
  };
  expect(readsOf(2000) / readsOf(200)).toBeLessThan(12);
});

it.each([
  [' \t\r\na ', 1],
  ['\u00a0a', 0],
  ['a\u2003', 0],
  ['\ufeffa', 0],
])('trims only the white space of XML from the ID %j', (id, count) => {
  const navigator = createNavigator({
    name: () => 'r',
    children: () => [],
    attributes: () => ({ id }),
  });
  expect(new BaseXPath('count(id("a"))', navigator).evaluate({})).toBe(count);
});
