import { BaseXPath } from '../index.js';
import { checkNavigator } from '../testing.js';

function node(type, name, ...children) {
  const self = { type, name, children, parent: null, attributes: [], text: 'x' };
  for (const child of children) child.parent = self;
  return self;
}

const sample = () =>
  node(
    'document',
    '',
    node('element', 'r', node('text', ''), node('element', 'a'), node('element', 'b')),
  );

const sound = {
  getNodeType: ({ type }) => type,
  getParentNode: ({ parent }) => parent,
  getFirstChild: ({ children }) => children[0] ?? null,
  getNextSibling: (at) => at.parent?.children[at.parent.children.indexOf(at) + 1] ?? null,
  getQName: ({ name }) => name,
  getText: ({ text }) => text,
};

it('passes a sound navigator of six methods, which the engine can use as it is', () => {
  expect(checkNavigator(sound, sample())).toEqual([]);
  expect(new BaseXPath('name(//b/preceding-sibling::*[1])', sound).evaluate(sample())).toBe('a');
});

it.each([
  [
    'parent and child disagree',
    { getParentNode: (at) => (at.name === 'a' ? at.parent.parent : at.parent) },
  ],
  [
    'identity is unstable',
    { getFirstChild: ({ children }) => (children[0] ? { ...children[0] } : null) },
  ],
  ['adjacent text', { getNodeType: (at) => (at.name === 'a' ? 'text' : at.type) }],
  ['a text node is empty', { getText: () => '' }],
  ['undefined where it must give null', { getFirstChild: ({ children }) => children[0] }],
  [
    'a node is reached twice',
    {
      getNextSibling: (at) => (at.name === 'b' ? at.parent.children[1] : sound.getNextSibling(at)),
    },
  ],
  ['the parents never end', { getParentNode: (at) => at }],
  ['getPreviousSibling disagrees', { getPreviousSibling: () => null }],
  ['getLastChild disagrees', { getLastChild: sound.getFirstChild }],
  [
    'attribute nodes are different objects',
    { getAttributes: (parent) => [{ ...node('attribute', 'k'), parent }] },
  ],
  ['a namespace declaration is among', { getAttributes: () => [node('attribute', 'xmlns')] }],
  ['a string value is not', { getStringValue: () => 'y' }],
  [
    'the scanner for the child axis',
    { createScanner: (axis) => (axis === 'child' ? () => false : undefined) },
  ],
  [
    'the element cursor',
    {
      getElementCursor: () => ({
        ...sound,
        getFirstChild: () => null,
        getLastChild: () => null,
        getPreviousSibling: () => null,
      }),
    },
  ],
  [
    'the navigator throws: Error: no',
    {
      getQName() {
        throw new Error('no');
      },
    },
  ],
])('reports that %s', (rule, fault) => {
  expect(checkNavigator({ ...sound, ...fault }, sample())).toContainEqual(
    expect.stringContaining(rule),
  );
});
