import { indexDocument, union } from '@anyxpath/core';
import * as object from './index.js';

it('keeps the IDs of objects in an index as they were', () => {
  const data = { a: [{ b: { id: 'x', n: 2 }, id: 'x', n: 1 }] };
  const index = indexDocument(data, object.ObjectNavigator.getInstance());
  data.a[0].id = 'y';
  expect(object.selectText('concat(id("x")/n, count(id("y")))', index)).toBe('10');
});

it('takes an empty array for a document, but not an empty result', () => {
  expect(object.selectText('count(/)', [])).toBe('1');
  expect(object.select('.', object.select('none', { a: 1 }))).toEqual([]);
  expect(union([[]], object.ObjectNavigator.getInstance())).toEqual([]);
});

it('matches a raw node of a syntax tree', () => {
  const matches = (text) =>
    new object.ObjectXPath(text, { typeProperty: 'type' }).matches({ type: 'Call', n: 1 });
  expect(['Call', 'Call[n = 1]', 'Other', '/'].map(matches)).toEqual([true, true, false, true]);
});
