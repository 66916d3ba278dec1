import { parseXml, select, selectOne } from '@anyxpath/xml';

const XMLNS = 'http://www.w3.org/2000/xmlns/';

describe('the attributes of a node', () => {
  const element = parseXml(
    '<r xmlns="urn:d" xmlns:p="urn:p" k="plain" p:k="prefixed" empty="" xml:lang="en"/>',
  ).documentElement;

  it.each([
    [null, 'k', 'plain'],
    ['', 'k', 'plain'],
    ['urn:p', 'k', 'prefixed'],
    [null, 'empty', ''],
    ['http://www.w3.org/XML/1998/namespace', 'lang', 'en'],
    [XMLNS, 'p', 'urn:p'],
    [XMLNS, 'xmlns', 'urn:d'],
    [XMLNS, 'q', null],
    ['urn:d', 'k', null],
    ['urn:p', 'p:k', null],
    [null, 'xmlns', null],
  ])('in the namespace %j, %s is %j', (uri, name, value) => {
    expect(element.getAttributeNS(uri, name)).toBe(value);
    expect(element.hasAttributeNS(uri, name)).toBe(value !== null);
  });

  it('are found by their written names', () => {
    const names = ['k', 'p:k', 'empty', 'xmlns', 'xmlns:p', 'lang', 'K'];
    expect(names.filter((name) => !element.hasAttribute(name))).toEqual(['lang', 'K']);
  });

  it('are not those of its child or its neighbour', () => {
    for (const node of [element.ownerDocument, element.attributes[0]])
      expect([node.hasAttribute('empty'), node.getAttributeNS(null, 'empty')]).toEqual([
        false,
        null,
      ]);
  });
});

it('is the same object however it is reached', () => {
  const doc = parseXml(`<r>${'<a/>'.repeat(10_000)}</r>`);
  const single = selectOne('/r/a[5000]', doc);
  const all = select('//a', doc);
  const kept = all.splice(0);
  expect(kept[4999]).toBe(single);
  expect(doc.documentElement.lastChild).toBe(kept.at(-1));
  expect(select('/r/*', doc).every((node, i) => node === kept[i])).toBe(true);
});
