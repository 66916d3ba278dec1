import { checkNavigator } from '../check-navigator/check-navigator.js';
import { BaseXPath, createNavigator, indexDocument, toXml } from '../index.js';

const leaf = (kind, value, tag) => ({ kind, value, tag });
const text = (value) => leaf('text', value);

function parent(kind, tag, below, props) {
  const node = { kind, tag, below, props };
  for (const child of below) if (typeof child === 'object') child.up = node;
  return node;
}

/** Fails the test if a member is asked of a kind of node that does not have it. */
function only(kinds, read) {
  return (node) => {
    expect(kinds).toContain(node.kind);
    return read(node);
  };
}

const definition = {
  type: (node) => node.kind,
  name: only(['element', 'processing-instruction'], (node) => node.tag),
  children: only(['element', 'document'], (node) => node.below),
  attributes: only(['element'], (node) => node.props),
  text: only(['text', 'comment', 'processing-instruction'], (node) => node.value),
};
const withParent = { ...definition, parent: (node) => node.up };

describe.each([
  ['without parent', definition],
  ['with parent', withParent],
])('type, %s', (_name, chosen) => {
  const navigator = createNavigator(chosen);
  const query = (expression) => new BaseXPath(expression, navigator);
  const [first, comment] = [text('a'), leaf('comment', 'note')];
  const hidden = parent(null, 'hidden', [parent('element', 'e', [text('unseen')])]);
  const r = parent(
    'element',
    'r',
    [
      text(''),
      first,
      hidden,
      text('b'),
      'c',
      comment,
      'd',
      text('e'),
      parent('element', 'e', [text('')]),
    ],
    { k: 1 },
  );
  const document = parent('document', 'x', [
    leaf(null),
    leaf('processing-instruction', 'a b', 'p'),
    r,
  ]);

  it.each([
    ['string(/)', 'abcde'],
    ['count(/node())', 2],
    ['count(//node())', 6],
    ['count(//e | //e/node() | /..)', 1],
    ['count(/descendant-or-self::*)', 2],
    ['string(/r/text()[1])', 'abc'],
    ['string(//e/preceding-sibling::text()[1])', 'de'],
    ['string(//comment()/preceding-sibling::node())', 'abc'],
    ['concat(name(/), name(//text()), name(/node()), /processing-instruction("p"))', 'pa b'],
    ['count(//node()[@k] | //text()/@*)', 1],
  ])('answers %s', (expression, value) => {
    const xpath = query(expression);
    expect(xpath.evaluate(document)).toBe(value);
    expect(xpath.evaluate(indexDocument(document, navigator))).toBe(value);
  });

  it("gives the caller's own objects", () => {
    const found = query('/ | /r/text()[1] | //comment()').selectNodes(document);
    expect(found.map((node) => [document, first, comment].indexOf(node))).toEqual([0, 1, 2]);
  });

  it("keeps the navigator's rules, and can be written", () => {
    expect(checkNavigator(navigator, document)).toEqual([]);
    expect(toXml(document, navigator)).toBe('<?p a b?><r k="1">abc<!--note-->de<e/></r>');
  });

  it('puts a document above any other top', () => {
    expect(query('count(/comment() | /*)').evaluate(leaf('comment', 'x'))).toBe(1);
    expect(query('string(/text())').evaluate(text('x'))).toBe('x');
  });

  it('merges texts in a long list', () => {
    const pieces = Array.from({ length: 300 }, (_, i) => (i % 3 ? text('x') : leaf('comment', '')));
    expect(query('count(text()[. = "xx"])').evaluate(parent('element', 'r', pieces))).toBe(100);
  });

  it.each([
    ['a hidden context', hidden, 'NOT_A_NODE'],
    ['an unknown type', parent('element', 'r', [leaf('cdata', 'x')]), 'WRONG_TYPE'],
    ['a document inside', parent('element', 'r', [parent('document', '', [])]), 'NOT_A_TREE'],
  ])('refuses %s', (_what, tree, code) => {
    expect(() => query('//*').evaluate(tree)).toThrow(expect.objectContaining({ code }));
  });
});

it('takes any piece of a text for the whole, where parents are known', () => {
  const { below } = parent('element', 'r', [text('a'), text('b')]);
  const self = new BaseXPath('.', createNavigator(withParent));
  expect(self.selectSingleNode(below[1])).toBe(below[0]);
  expect(self.stringValueOf(below[1])).toBe('ab');
});

describe('html', () => {
  const navigator = createNavigator({ ...definition, html: true });
  const page = parent(
    'element',
    'DIV',
    [
      parent('element', 'fb:like', [], { 'v:on': 'go' }),
      parent('element', 'svg', [parent('element', 'use', [], { 'xlink:href': '#a' })]),
    ],
    { ID: 'main', xmlns: 'urn:ignored' },
  );

  it.each([
    ['concat(/div/@id, name(id("main")))', 'mainDIV'],
    ['concat(count(//like), local-name(/div/*), local-name(//@*[. = "go"]))', '0fb:likev:on'],
    ['concat(//svg/USE/@xlink:href, count(//@href))', '#a0'],
    ['namespace-uri(/*)', 'http://www.w3.org/1999/xhtml'],
    ['namespace-uri(//use)', 'http://www.w3.org/2000/svg'],
  ])('answers %s', (expression, value) => {
    const xpath = new BaseXPath(expression, navigator);
    expect([xpath.evaluate(page), xpath.evaluate(indexDocument(page, navigator))]).toEqual([
      value,
      value,
    ]);
  });
});
