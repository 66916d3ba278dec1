import { BaseXPath, toObject } from '@anyxpath/core';
import { ObjectNavigator, selectOne } from '@anyxpath/object';
import { parseXml, XmlNavigator } from '@anyxpath/xml';
import { MAIN_TREES } from '../../../tests/src/trees.js';

describe.each(MAIN_TREES)('on %s', (_name, parse, navigator) => {
  const objectOf = (xml, path, options?) =>
    toObject(new BaseXPath(path, navigator).selectSingleNode(parse(xml)), navigator, options);

  it.each([
    ['<a/>', ''],
    ['<a> 1 &lt; <![CDATA[2]]><!-- c --> </a>', ' 1 < 2 '],
    ['<a k="1"/>', { '@k': '1' }],
    ['<a k="1">x</a>', { '@k': '1', '#text': 'x' }],
    ['<a>\n <b>1</b>\n <c/>\n <b k="2"/>\n <b/>\n</a>', { b: ['1', { '@k': '2' }, ''], c: '' }],
    ['<a>one <b>two</b> three</a>', { b: 'two', '#text': 'one  three' }],
    ['<a>\u00a0<b/></a>', { b: '', '#text': '\u00a0' }],
    ['<a xmlns:p="urn:p" p:k="1"><p:b/><b/></a>', { '@p:k': '1', 'p:b': '', b: '' }],
  ])('gives the content of %j', (xml, content) => {
    expect(objectOf(xml, '/*')).toEqual(content);
  });

  it('gives an array for each name in the option arrays, at any depth', () => {
    expect(objectOf('<a><b><b>1</b></b><c/></a>', '/*', { arrays: ['b', 'd'] })).toEqual({
      b: [{ b: ['1'] }],
      c: '',
    });
  });

  it.each([
    ['/', { a: { '@k': '1', '#text': 'x' } }],
    ['//@k', '1'],
    ['//text()', 'x'],
  ])('takes the node %s', (path, content) => {
    expect(objectOf('<a k="1">x</a>', path)).toEqual(content);
  });
});

const navigator = XmlNavigator.getInstance();

it('takes the names that every object has for ordinary ones', () => {
  const { a } = toObject(
    parseXml('<a><__proto__><x/></__proto__><__proto__/><constructor/></a>'),
    navigator,
  );
  expect(JSON.stringify(a)).toBe('{"__proto__":[{"x":""},""],"constructor":""}');
});

it('reads any depth', () => {
  let depth = 0;
  const doc = parseXml('<a>'.repeat(50_000) + '</a>'.repeat(50_000));
  for (let at = toObject(doc, navigator); at !== ''; at = at.a) depth++;
  expect(depth).toBe(50_000);
});

it('gives plain data as it is', () => {
  const data = { user: { tags: ['x'], age: 3 } };
  expect(toObject(selectOne('/user', data), ObjectNavigator.getInstance())).toBe(data.user);
  expect(toObject(selectOne('//age', data), ObjectNavigator.getInstance())).toBe(3);
});

it('refuses what is no node, and arrays that is no array', () => {
  expect(() => toObject(null, navigator)).toThrow(expect.objectContaining({ code: 'NOT_A_NODE' }));
  expect(() => toObject(parseXml('<a/>'), navigator, { arrays: 'a' })).toThrow('must be an array');
});
