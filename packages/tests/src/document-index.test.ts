import { BaseXPath, indexDocument } from '@anyxpath/core';
import { DocumentNavigator, DOMXPath, parseXml } from '@anyxpath/dom';
import { ObjectNavigator, ObjectXPath } from '@anyxpath/object';
import { MAIN_TREES } from './trees.js';

const XML = '<r><a id="x" n="1.0"><b>u</b></a><a id="y" n="2"><b>v</b><a n="2"/></a></r>';

describe.each(MAIN_TREES)('an index of %s', (_name, parse, navigator) => {
  const root = parse(XML);
  const index = indexDocument(root, navigator);
  const query = (text) => new BaseXPath(text, navigator);
  const [first, second] = query('//a').selectNodes(root);

  it("gives, takes and passes on the caller's own nodes", () => {
    expect(query('id("y")').selectSingleNode(index)).toBe(second);
    expect(query('b').stringValueOf(index.at(second))).toBe('v');
    expect(query('$v/following::a').selectSingleNode(index, { variables: { v: first } })).toBe(
      second,
    );
    const functions = {
      swap: (context, [[node]]) => (context.node === first && node === second ? [node] : []),
    };
    expect(query('//a[swap(following::a)/b = "v"]').selectNodes(index, { functions })).toEqual([
      first,
    ]);
    expect(query('//a[evaluate("b") = "v"]').selectSingleNode(index)).toBe(second);
  });

  it.each([
    ['/r/a[@n = $v]', '2', 1],
    ['//a[@n = $v]', '2', 2],
    ['//a[@n = $v]', '1', 0],
    ['//a[@n = $v]', 1, 1],
    ['//*[b = $v]', 'u', 1],
    ['//b[. = $v]', 'none', 0],
  ])('looks up %s for %j', (text, v, count) => {
    expect(query(text).selectNodes(index, { variables: { v } })).toHaveLength(count);
  });

  it('refuses a node of another tree', () => {
    expect(() => index.at(query('//b').selectSingleNode(parse(XML)))).toThrow('not in the index');
  });
});

it('is a snapshot', () => {
  const doc = parseXml(XML);
  const index = indexDocument(doc, DocumentNavigator.getInstance());
  const [first, second] = new DOMXPath('//a').selectNodes(doc);
  first.setAttribute('id', 'z');
  first.firstChild.firstChild.data = 'changed';
  doc.documentElement.removeChild(second);
  expect(new DOMXPath('concat(count(//a), id("x"), //a[@id = "y"])').evaluate(index)).toBe('3uv');
});

it('serves plain objects', () => {
  const data = {
    orders: [
      { id: 'a', total: 5 },
      { id: 'b', total: 50 },
    ],
  };
  const index = indexDocument(data, ObjectNavigator.getInstance());
  expect(
    new ObjectXPath('/orders[total = 50] | id("a")').selectNodes(index).map(({ value }) => value),
  ).toEqual(data.orders);
});
