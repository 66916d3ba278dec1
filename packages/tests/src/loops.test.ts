// Callers' loops and nested queries, measured in reads of the data, which are the same on every machine.
import { BaseXPath, createNavigator } from '@anyxpath/core';
import * as dom from '@anyxpath/dom';
import * as domhandler from '@anyxpath/domhandler';
import { FastXmlNavigator } from '@anyxpath/fast-xml-parser';
import * as linkedom from '@anyxpath/linkedom';
import { ObjectNavigator } from '@anyxpath/object';

let reads = 0;

const counted = (list) => new Proxy(list, { get: (target, key) => (reads++, target[key]) });
const range = (size, make) => Array.from({ length: size }, (_, i) => make(i));
const markup = (size) => `<r>${range(size, (i) => `<x>${i}</x>\n`).join('')}</r>`;

/** A copy of a navigator that counts its moves through the tree's own links. */
function counting(Navigator) {
  const navigator = new Navigator();
  for (const move of ['nextOf', 'previousOf']) {
    const original = navigator[move].bind(navigator);
    navigator[move] = (node) => (reads++, original(node));
  }
  return navigator;
}

function withParents(size) {
  const root = { tag: 'r' };
  root.content = counted(
    range(size, (i) => [{ tag: 'x', content: [`${i}`], up: root }, '\n']).flat(),
  );
  return root;
}

const TREES = [
  ['xmldom', (size) => dom.parseXml(markup(size)), counting(dom.DocumentNavigator)],
  ['linkedom', (size) => linkedom.parseXml(markup(size)), counting(linkedom.LinkedomNavigator)],
  [
    'domhandler',
    (size) => domhandler.parseXml(markup(size)),
    counting(domhandler.DomhandlerNavigator),
  ],
  [
    'objects',
    (size) => ({ r: { k: 1, x: counted(range(size, (i) => ({ v: i }))) } }),
    ObjectNavigator.getInstance(),
  ],
  [
    'plain values',
    (size) => ({ r: { x: counted(range(size, String)) } }),
    ObjectNavigator.getInstance(),
  ],
  [
    'fast-xml-parser',
    (size) => ({ r: { x: counted(range(size, Number)) } }),
    FastXmlNavigator.getInstance(),
  ],
  [
    'ordered fast-xml-parser',
    (size) => [
      { r: counted(range(size, (i) => [{ x: [{ '#text': i }] }, { '#text': '\n' }]).flat()) },
    ],
    FastXmlNavigator.getInstance(),
  ],
  [
    'createNavigator',
    withParents,
    createNavigator({
      name: (node) => node.tag,
      children: (node) => node.content,
      parent: (node) => node.up,
    }),
  ],
];

function growthOf(work) {
  const [small, large] = [200, 2000].map((size) => {
    reads = 0;
    work(size);
    return reads;
  });
  return large / Math.max(small, 1);
}

describe.each(TREES)('on %s', (_name, build, navigator) => {
  const query = (text, options?) => new BaseXPath(text, navigator, options);

  it.each([
    'following-sibling::x[1]',
    'preceding-sibling::x[1]',
    'following-sibling::node()[2]',
    'string(following::x)',
    'boolean(preceding::x)',
    '../x[1]',
    '../x[last()]',
    'ancestor::r',
  ])('a loop of %s is linear', (text) => {
    const loop = (size) =>
      query('/r/x')
        .selectNodes(build(size))
        .forEach((node) => query(text).evaluate(node));
    expect(growthOf(loop)).toBeLessThan(12);
  });

  it('a function that queries again leaves the outer query linear', () => {
    const f = ({ node }) =>
      Boolean(node.stringValue ?? 1) || query('string()').evaluate(node) !== 'none';
    const g = ({ node }) => query('string()').evaluate(node) !== 'none';
    const outer = query('//x[f() and g() and following-sibling::x]', { functions: { f, g } });
    expect(
      growthOf((size) => expect(outer.selectNodes(build(size))).toHaveLength(size - 1)),
    ).toBeLessThan(12);
  });
});

describe.each([
  ['objects', (x) => ({ r: { x } }), (v) => ({ v }), ObjectNavigator.getInstance()],
  [
    'fast-xml-parser',
    (x) => [{ r: x }],
    (v) => ({ x: [{ '#text': v }] }),
    FastXmlNavigator.getInstance(),
  ],
])('a long list of %s', (_name, wrap, item, navigator) => {
  it.each([
    ['a replaced neighbour', (list) => (list[51] = item('new')), 'new'],
    ['an inserted neighbour', (list) => list.splice(51, 0, item('new')), 'new'],
    ['a removed neighbour', (list) => list.splice(51, 1), '52'],
    ['a reversal', (list) => list.reverse(), '49'],
    ['a rotation', (list) => list.push(list.shift()), '51'],
    ['the removal of the node itself', (list) => (list[50] = item('new')), ''],
  ])('shows %s to the next call', (_what, change, text) => {
    const list = range(200, item);
    const node = new BaseXPath('/r/x[51]', navigator).selectSingleNode(wrap(list));
    const next = new BaseXPath('following-sibling::x[1]', navigator);
    expect(next.stringValueOf(node)).toBe('51');
    change(list);
    expect(next.stringValueOf(node)).toBe(text);
  });
});
