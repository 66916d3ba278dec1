import { getUniquePaths } from '@anyxpath/core';
import { uniquePathsWith } from '@anyxpath/core/internal';
import { parseXml, select, XmlNavigator } from '@anyxpath/xml';

it('numbers only the nodes that have a namesake, in whatever order they are asked for', () => {
  const nodes = select(
    '/r/node() | //@*',
    parseXml('<r><a k="1"/>x<b/><a/>y<!----></r>'),
  ).reverse();
  expect(getUniquePaths(nodes, XmlNavigator.getInstance())).toEqual([
    '/r/comment()',
    '/r/text()[2]',
    '/r/a[2]',
    '/r/b',
    '/r/text()[1]',
    '/r/a[1]/@k',
    '/r/a[1]',
  ]);
});

it('counts siblings only as far as it must', () => {
  let moves = 0;
  class CountingNavigator extends XmlNavigator {
    getNextSibling(node) {
      moves++;
      return super.getNextSibling(node);
    }
  }
  const nodes = select('/r/a[position() <= 3]', parseXml(`<r>${'<a/>'.repeat(1000)}</r>`));
  expect(getUniquePaths(nodes, new CountingNavigator()).at(-1)).toBe('/r/a[3]');
  expect(moves).toBeLessThan(5);
});

it('lets a program spell names under its own prefixes', () => {
  const nodes = select('/*/*[2]', parseXml('<r xmlns="urn:a"><b/><b/></r>'));
  const nameTestOf = ({ localName }) => ({
    type: 'element',
    localName,
    uri: 'urn:a',
    written: `a:${localName}`,
  });
  expect(uniquePathsWith(nodes, XmlNavigator.getInstance(), nameTestOf)).toEqual(['/a:r/a:b[2]']);
});
