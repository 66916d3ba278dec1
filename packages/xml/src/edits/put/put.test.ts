import { editXml, parseXml } from '@anyxpath/xml';
import { edited, expectRefusal } from '../../../../tests/src/editing.js';

const asPuts = (puts) => puts.map((args) => ['put', ...args]);

/** Also holds that the same puts change nothing the second time. */
function puts(source, calls, result) {
  expect(String(edited(source, ...asPuts(calls)))).toBe(result);
  expect(String(edited(result, ...asPuts(calls)))).toBe(result);
}

it.each([
  ['<r><a>1</a></r>', [['/r/a', '<']], '<r><a>&lt;</a></r>'],
  ['<r><a>1</a></r>', [['r/a'], ['r/b'], ['r/@k']], '<r k=""><a>1</a><b/></r>'],
  ['<r/>', [['/r/a/b/@k', '"']], '<r><a><b k="&quot;"/></a></r>'],
  [
    '<r/>',
    [['/r/a[@k = "1"][b = "2" and "3" = @j]/c', '4']],
    '<r><a k="1" j="3"><b>2</b><c>4</c></a></r>',
  ],
  ['<r/>', [['/r/a[b = "1"]/b/@k', '2']], '<r><a><b k="2">1</b></a></r>'],
  ['<r/>', [['/r/a[@k = "1"]/@k', '1']], '<r><a k="1"/></r>'],
  [
    '<r/>',
    [['/r/a[@k = $k][n = $n]', undefined, { variables: { k: '"\'<', n: 1e21 } }]],
    `<r><a k="&quot;'&lt;"><n>1${'0'.repeat(21)}</n></a></r>`,
  ],
  [
    '<r><a n="1.0"/></r>',
    [['/r/a[@n = $n]/@k', '', { variables: { n: 1 } }]],
    '<r><a n="1.0" k=""/></r>',
  ],
  ['<r><a><b/></a><a/></r>', [['/r/a/b', '1']], '<r><a><b>1</b></a><a><b>1</b></a></r>'],
  ['<r><a/><a/></r>', [['/r/a[last()]/b', '1']], '<r><a/><a><b>1</b></a></r>'],
  ['<r><a><![CDATA[1]]></a></r>', [['/r/a', '<']], '<r><a><![CDATA[<]]></a></r>'],
  [
    '<r/>',
    [
      ['/r/a[b = "1"]/c', '2'],
      ['/r/a[b = "1"]/d', '3'],
      ['/r/a[c = "2"]/@k', '4'],
    ],
    '<r><a k="4"><b>1</b><c>2</c><d>3</d></a></r>',
  ],
  [
    '<r/>',
    [['/r/a[@k = "1"]'], ['/r/a[@k = "2"]'], ['/r/a[2]', 'x']],
    '<r><a k="1"/><a k="2">x</a></r>',
  ],
  [
    '<r><a n="1"/></r>',
    [
      ['/r/a/@n', '7'],
      ['/r/a[@n > 5]', 'x'],
    ],
    '<r><a n="7">x</a></r>',
  ],
  ['<r><a><b/></a></r>', [['/r/a/b/@k', '1'], ['/r/a', 'x'], ['/r/a/b']], '<r><a>x<b/></a></r>'],
  [
    '<!DOCTYPE r [<!ATTLIST a k CDATA "d">]><r/>',
    [['/r/a/b'], ['/r/a[@k = "d"]/c']],
    '<!DOCTYPE r [<!ATTLIST a k CDATA "d">]><r><a><b/><c/></a></r>',
  ],
])('puts into %j: %j', puts);

it('sees a key that an earlier put has changed', () => {
  const edit = edited(
    '<r><a k="1"/></r>',
    ...asPuts([
      ['/r/a[@k = "1"]/@k', '2'],
      ['/r/a[@k = "2"]', 'x'],
      ['/r/a[@k = "1"]', 'y'],
    ]),
  );
  expect(String(edit)).toBe('<r><a k="2">x</a><a k="1">y</a></r>');
});

it.each([
  [
    '<r>\r\n\t<a/>\r\n</r>',
    [['/r/b/c[d = "1"]/e', '2\n3']],
    '<r>\r\n\t<a/>\r\n\t<b>\r\n\t\t<c>\r\n\t\t\t<d>1</d>\r\n\t\t\t<e>2\r\n3</e>\r\n\t\t</c>\r\n\t</b>\r\n</r>',
  ],
  [
    '<r>\n  <a />\n</r>',
    [
      ['/r/a/b/@k', '1'],
      ['/r/a/c', '\n'],
    ],
    '<r>\n  <a>\n    <b k="1" />\n    <c>&#10;</c>\n  </a>\n</r>',
  ],
  ["<r>\n  <a k='1' />\n</r>", [['/r/a[@k = "2"]']], "<r>\n  <a k='1' />\n  <a k='2' />\n</r>"],
  [
    '<r>\n  <a k="1"\n     v="1"/>\n</r>',
    [['/r/a[@k = "2"]/@v', '2']],
    '<r>\n  <a k="1"\n     v="1"/>\n  <a k="2"\n     v="2"/>\n</r>',
  ],
  [
    '<r>\n  <a/>\n</r>',
    [['/r/b[@xml:space = "preserve"]/c']],
    '<r>\n  <a/>\n  <b xml:space="preserve"><c/></b>\n</r>',
  ],
  ['<r>\n\t<!--c-->\n</r>', [['/r/a/b']], '<r>\n\t<!--c-->\n\t<a>\n\t\t<b/>\n\t</a>\n</r>'],
  ['<r>\n  x\n</r>', [['/r/a/b']], '<r>\n  x\n<a><b/></a></r>'],
])('lays out what it creates in %j', puts);

const P = { namespaces: { p: 'u' } };
const LOCAL = { ignoreNamespaces: 'unprefixed' };

it.each([
  [
    '<r xmlns="u"/>',
    [['/r/a[b = ""]', undefined, { defaultElementNamespace: 'u' }]],
    '<r xmlns="u"><a><b/></a></r>',
  ],
  ['<r xmlns="u"/>', [['/r/a/@k', '1', LOCAL]], '<r xmlns="u"><a k="1"/></r>'],
  ['<r xmlns="u"/>', [['/p:r/p:a', '1', P]], '<r xmlns="u"><a>1</a></r>'],
  ['<r xmlns="u"/>', [['/p:r/a', '1', P]], '<r xmlns="u"><a xmlns="">1</a></r>'],
  ['<r xmlns="u"/>', [['/p:r/@p:k', '1', P]], '<r xmlns="u" xmlns:p="u" p:k="1"/>'],
  ['<r xmlns:q="u"/>', [['/r/p:a/@p:k', '1', P]], '<r xmlns:q="u"><q:a q:k="1"/></r>'],
  ['<r/>', [['/r/p:a/p:b/@p:k', '1', P]], '<r><p:a xmlns:p="u"><p:b p:k="1"/></p:a></r>'],
  ['<r xmlns:p="v"/>', [['/r/@p:k', '1', P]], '<r xmlns:p="v" xmlns:p1="u" p1:k="1"/>'],
  [
    '<r xmlns:p="u"/>',
    [['/r/a[@p:k = "1"]', undefined, { namespacesFromContext: true }]],
    '<r xmlns:p="u"><a p:k="1"/></r>',
  ],
  [
    '<r xmlns:p="u"><p:a p:k="1"/></r>',
    [['/r/a[@k = "2"]', undefined, LOCAL]],
    '<r xmlns:p="u"><p:a p:k="1"/><p:a p:k="2"/></r>',
  ],
])('creates names in %j that the path matches: %j', puts);

it('runs after the other edits, whatever the order of the calls', () => {
  const edit = edited(
    '<r><b/></r>',
    ['put', '/r/a/@k', '1'],
    ['append', '/r', '<a/>'],
    ['rename', '//b', 'a'],
    ['put', '/r/a[2]', 'x'],
  );
  expect(String(edit)).toBe('<r><a k="1"/><a k="1">x</a></r>');
});

it('creates a thousand levels, and refuses more', () => {
  const edit = editXml(parseXml('<r/>'));
  expect(() => edit.put(`/r${'/a'.repeat(1001)}`)).toThrow('at most 1000 levels');
  expect(String(edit.put(`/r${'/a'.repeat(1000)}`, 'x'))).toBe(
    `<r>${'<a>'.repeat(1000)}x${'</a>'.repeat(1000)}</r>`,
  );
});

it('counts positions among old and new children', () => {
  const edit = edited(
    '<r><a/><b/></r>',
    ['put', '/r/a[@k = "2"]'],
    ['put', '/r/c'],
    ['put', '/r/a[@k = "3"]'],
    ['put', '/r/a[1]', 'first'],
    ['put', '/r/a[$n]', 'second', { variables: { n: 2 } }],
    ['put', '/r/a[last()]', 'last'],
    ['put', '/r/b[last()]', 'only'],
  );
  expect(() => edit.put('/r/a[4]')).toThrow('finds nothing');
  expect(String(edit)).toBe(
    '<r><a>first</a><b>only</b><a k="2">second</a><c/><a k="3">last</a></r>',
  );
});

it('lets many puts that cannot create alternate with other edits', () => {
  const doc = parseXml(`<r>${'<a/>'.repeat(300)}</r>`);
  const root = doc.documentElement;
  const edit = editXml(doc);
  root.children.forEach((a, i) => edit.setAttribute(a, 'k', '1').put(`/r/a[${i + 1}]`, 'x'));
  edit.append(root, '<b/>').put('/r/b[1]', 'y');
  expect(() => edit.put('/r/b[2]')).toThrow('finds nothing');
  expect(String(edit)).toBe(`<r>${'<a k="1">x</a>'.repeat(300)}<b>y</b></r>`);
});

it('keeps the variables and prefixes of its call', () => {
  const doc = parseXml('<r/>');
  const edit = editXml(doc);
  const variables = { k: '' };
  for (variables.k of ['1', '2']) edit.put('/r/a[@k = $k]', undefined, { variables });
  variables.k = '3';
  expect(String(edit.prepend(doc.documentElement, '<a k="2"/>'))).toBe(
    '<r><a k="2"/><a k="1"/></r>',
  );
});

it("gives a user's function the nodes as the earlier puts have left them", () => {
  const functions = { k: (context) => context.node.getAttribute('k') };
  const edit = edited(
    '<r><a/></r>',
    ['put', '/r/a/@k', '1'],
    ['put', '/r/a[k() = "1"]', 'x', { functions }],
  );
  expect(String(edit)).toBe('<r><a k="1">x</a></r>');
});

it('follows more elements than it keeps in memory at once', () => {
  const edit = edited(
    `<r>${'<a/>'.repeat(16_000)}</r>`,
    ['put', '/r/a/b', '1'],
    ['put', '/r/a[b = "1"]/@k', '2'],
  );
  expect(String(edit)).toBe(`<r>${'<a k="2"><b>1</b></a>'.repeat(16_000)}</r>`);
});

it.each([
  ['<r/>', [['put', '/s/a']], 'second root'],
  ['<r/>', [['put', '/r[@k = "1"]']], 'second root'],
  ['<r xmlns="u"/>', [['put', '/r/a']], "defaultElementNamespace: 'u'"],
  ['<r/>', [['put', '//a']], 'child steps'],
  ['<r/>', [['put', '/r/*']], 'child steps'],
  ['<r/>', [['put', '/r/text()']], 'child steps'],
  ['<r/>', [['put', '/@k']], 'child steps'],
  ['<r/>', [['put', '/r | /r']], 'child steps'],
  ['<r/>', [['put', '/r/p:a']], 'not bound'],
  ['<r/>', [['put', '/r/a[p:b > 1]']], 'not bound'],
  ['<r/>', [['put', '/r/@xmlns', 'u']], 'declaration'],
  ['<r/>', [['put', '/r/@xmlns:p', 'u']], 'declaration'],
  ['<r/>', [['put', '/r/a', '\0']], 'U+0000'],
  ['<r><a/></r>', [['put', '/r/a[2]']], 'a[2] finds nothing'],
  ['<r/>', [['put', '/r/a/b[@n > 1]']], 'can create'],
  ['<r/>', [['put', '/r/a[@k = "1" or @k = "2"]']], 'can create'],
  ['<r><a><b/></a><a/></r>', [['put', '/r/a/b[1]', 'x']], 'can create'],
  ['<r/>', [['put', '/r/a[@k = "1"][@k = "2"]']], 'contradict'],
  ['<r/>', [['put', '/r/a[@k = "1"]/@k', '2']], 'would replace'],
  ['<r/>', [['put', '/r/a[b = "1"]', '2']], 'would replace'],
  ['<!DOCTYPE r [<!ENTITY e "<a/>">]><r><a/>&e;</r>', [['put', '/r/a', 'x']], 'entity'],
  [
    '<r/>',
    [
      ['rename', '/r', 's'],
      ['put', '/r/a'],
    ],
    'second root',
  ],
  [
    '<r/>',
    [
      ['put', '/r/a'],
      ['rename', '/r', 's'],
    ],
    'second root',
  ],
  [
    '<r/>',
    [
      ['put', '/r/a'],
      ['setAttribute', '/r', 'xmlns', 'u'],
    ],
    'second root',
  ],
  [
    '<r><a/></r>',
    [
      ['put', '/r/a[1]', 'x'],
      ['remove', '//a'],
    ],
    'finds nothing',
  ],
])('refuses at the call, in %s: %j', expectRefusal);
