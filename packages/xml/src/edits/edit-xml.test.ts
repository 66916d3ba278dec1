import { editXml, escapeXml, parseXml, select, streamXml } from '@anyxpath/xml';
import { edited, expectRefusal } from '../../../tests/src/editing.js';

it.each([
  [
    '<r><a k=">" >x<b/></a ></r>',
    [['setValue', '//a', '<&>\r']],
    '<r><a k=">" >&lt;&amp;&gt;&#13;</a ></r>',
  ],
  [
    '<r><a /></r>',
    [
      ['setValue', '//a', 'x'],
      ['setAttribute', '//a', 'k', '1'],
    ],
    '<r><a k="1">x</a></r>',
  ],
  [
    "<r k = 'v'/>",
    [
      ['setValue', '//@k', `'"\n`],
      ['setAttribute', '/r', 'n', ''],
    ],
    `<r k = '&apos;"&#10;' n=''/>`,
  ],
  ['<r>a<![CDATA[b]]><c/></r>', [['setValue', '//text()', 'x']], '<r>x<c/></r>'],
  ['<r>\r\n<a/></r>', [['setValue', '//a', '1\n2']], '<r>\r\n<a>1\r\n2</a></r>'],
  [
    '<?t?><r><!--a--></r>',
    [['setValue', '//comment() | /processing-instruction()', '<b>']],
    '<?t <b>?><r><!--<b>--></r>',
  ],
  [
    '<r/>',
    [
      ['setAttribute', '/r', 'xmlns:p', 'u'],
      ['setAttribute', '/r', 'p:k', '1'],
    ],
    '<r xmlns:p="u" p:k="1"/>',
  ],
  [
    '<!DOCTYPE r [<!ATTLIST r k CDATA "d">]><r/>',
    [['setValue', '//@k', '1']],
    '<!DOCTYPE r [<!ATTLIST r k CDATA "d">]><r k="1"/>',
  ],
  ['<r a="1"\n  b="2"/>', [['remove', '//@b']], '<r a="1"/>'],
  [
    '<r>\r\n  <a>\r\n  </a> \r\n  <a/>\r\n  <b/> <a/>\r\n</r>',
    [['remove', '//a']],
    '<r>\r\n  <b/> \r\n</r>',
  ],
  [
    '<!--c-->\n<r>\n <a/>\n</r>',
    [
      ['remove', '//a | /comment()'],
      ['setValue', '//text()[1]', 'x'],
    ],
    '<r>x\n</r>',
  ],
])('edits %j', (source, edits, result) => {
  expect(String(edited(source, ...edits))).toBe(result);
});

const DEFAULT = '<!DOCTYPE r [<!ATTLIST r k CDATA "d">]>';

describe('the least change', () => {
  it.each([
    ['<r><![CDATA[x<y]]></r>', '/r', 'x<y'],
    ['<r><![CDATA[x<y]]></r>', '//text()', 'x<y'],
    ['<r k="&#233;"/>', '//@k', 'é'],
    ['<r k="a\n\tb"/>', '//@k', 'a  b'],
    ['<r>a>b&quot;</r>', '/r', 'a>b"'],
    ['<r>a\nb\r\nc</r>', '/r', 'a\nb\nc'],
    ['<r>1.0<!-- pinned --></r>', '/r', '1.0'],
    ['<r />', '/r', ''],
    ['<r><![CDATA[]]></r>', '/r', ''],
    ['<r>\n<!--a\r\nb--></r>', '//comment()', 'a\nb'],
    ['<!DOCTYPE r [<!ENTITY v "1.0">]><r k="&v;">&v;</r>', '/r | //@k', '1.0'],
    ['<!DOCTYPE r [<!ENTITY e "<a k=\'1\'>1</a>">]><r>&e;</r>', '//a | //@k', '1'],
    [`${DEFAULT}<r/>`, '//@k', 'd'],
  ])('keeps the bytes of %j, where %s has the value already', (source, expression, value) => {
    expect(String(edited(source, ['setValue', expression, value]))).toBe(source);
  });

  it.each([
    ['<r><![CDATA[x]]></r>', '/r', 'a<b', '<r><![CDATA[a<b]]></r>'],
    ['<r><![CDATA[x]]><a/></r>', '//text()', 'a&b', '<r><![CDATA[a&b]]><a/></r>'],
    ['<r><![CDATA[]]></r>', '/r', '<', '<r><![CDATA[<]]></r>'],
    ['<r><![CDATA[x]]></r>', '/r', 'a]]>b', '<r>a]]&gt;b</r>'],
    ['<r><![CDATA[x]]><![CDATA[y]]></r>', '/r', '<', '<r>&lt;</r>'],
    ['<r><a>1</a></r>', '/r', '1', '<r>1</r>'],
    ['<r><!--c--></r>', '/r', '', '<r></r>'],
  ])('keeps one CDATA section, and no children, in %j', (source, expression, value, result) => {
    expect(String(edited(source, ['setValue', expression, value]))).toBe(result);
  });

  it.each([
    ['<p>a\n  <b/>\n  c</p>', '<p>a\n  c</p>'],
    ['<p>a\n  <b/>\n  <b/>\n</p>', '<p>a\n</p>'],
    ['<p>a\n  <b/> c</p>', '<p>a\n   c</p>'],
    ['<r xml:space="preserve"><p>\n  <b/>\n</p></r>', '<r xml:space="preserve"><p>\n  \n</p></r>'],
    ['<r>\n  <b/> <b/>\n  <c/>\n</r>', '<r>\n  <c/>\n</r>'],
  ])('takes the lines of a removed node, unless space is preserved, in %j', (source, result) => {
    expect(String(edited(source, ['remove', '//b']))).toBe(result);
  });

  it.each([
    [['after', '//b', '<n/>'], '<p>a\n  <n/>\n  c</p>'],
    [['setValue', '//text()[1]', 'x'], '<p>x\n  c</p>'],
  ])('leaves the line of a removed node among text to %j', (other, result) => {
    expect(String(edited('<p>a\n  <b/>\n  c</p>', ['remove', '//b'], other))).toBe(result);
  });

  it('leaves the line of a removed attribute to the next one', () => {
    expect(String(edited('<r\n  a="1" b="2"/>', ['remove', '//@a']))).toBe('<r\n  b="2"/>');
  });
});

it.each([
  ['<r>]]<a/>></r>', [['remove', '//a']], '<r>]]&gt;</r>'],
  ['<r>]<a/>]<a/>></r>', [['remove', '//a']], '<r>]]&gt;</r>'],
  ['<r><a/>]></r>', [['after', '//a', ']']], '<r><a/>]]&gt;</r>'],
  ['<r>]]</r>', [['append', '/r', '>']], '<r>]]&gt;</r>'],
  ['<r>x\r<a/>\n\n</r>', [['remove', '//a']], '<r>x\r\n\n</r>'],
])('keeps the value of texts that come together in %j', (source, edits, result) => {
  expect(String(edited(source, ...edits))).toBe(result);
});

it.each([
  ['<r><a k="1">x</a ></r>', [['rename', '//a', 'long']], '<r><long k="1">x</long ></r>'],
  ['<r xmlns:p="u"><a/></r>', [['rename', '//a', 'p:a']], '<r xmlns:p="u"><p:a/></r>'],
  [
    '<r a = "1"/>',
    [
      ['rename', '//@a', 'b'],
      ['setValue', '//@a', '2'],
    ],
    '<r b = "2"/>',
  ],
  ['<r a="1"/>', [['rename', '//@a', 'a']], '<r a="1"/>'],
  [
    '<r a="1" b="2"/>',
    [
      ['remove', '//@b'],
      ['rename', '//@a', 'b'],
    ],
    '<r b="1"/>',
  ],
  [
    '<r a="1"/>',
    [
      ['rename', '//@a', 'b'],
      ['setAttribute', '/r', 'a', '2'],
    ],
    '<r b="1" a="2"/>',
  ],
  [
    '<r a="1"/>',
    [
      ['rename', '//@a', 'b'],
      ['setAttribute', '/r', 'b', '2'],
    ],
    '<r b="2"/>',
  ],
  [
    '<r/>',
    [
      ['setValue', '/r', 'x'],
      ['rename', '/r', 's'],
    ],
    '<s>x</s>',
  ],
  [
    '<r><r/></r>',
    [
      ['rename', '//r', 's'],
      ['append', '//r', '<a/>'],
    ],
    '<s><s><a/></s><a/></s>',
  ],
  [
    '<?a?><r/>',
    [
      ['rename', '/node()[1]', 'b'],
      ['setValue', '/node()[1]', 'c'],
    ],
    '<?b c?><r/>',
  ],
  [`${DEFAULT}<r a="1"/>`, [['rename', '//@a', 'k']], `${DEFAULT}<r k="1"/>`],
  [
    `${DEFAULT}<r/>`,
    [
      ['setValue', '//@k', 'd'],
      ['rename', '/r', 's'],
    ],
    `${DEFAULT}<s k="d"/>`,
  ],
])('renames in %j (%#)', (source, edits, result) => {
  expect(String(edited(source, ...edits))).toBe(result);
});

it('takes a byte-order mark before markup for no text', () => {
  const edit = edited('<r>\n  <a/>\n</r>', ['append', '/r', '\ufeff<b/>\n']);
  expect(String(edit)).toBe('<r>\n  <a/>\n  <b/>\n</r>');
});

describe('escapeXml', () => {
  it('keeps a first U+FEFF as text', () => {
    expect(String(edited('<r/>', ['append', '/r', escapeXml('\ufeff')]))).toBe('<r>&#65279;</r>');
  });

  it('gives the same text back from content and from both kinds of quotes', () => {
    const text = ' <a b="\'">&amp;]]>\t\r\n\u0085\u2028😀';
    const escaped = escapeXml(text);
    const doc = parseXml(`<r a="${escaped}" b='${escaped}'>${escaped}</r>`, { strict: true });
    expect(select('/r | //@*', doc).map((node) => node.textContent)).toEqual([text, text, text]);
  });

  it('escapes a long text', () => {
    expect(escapeXml('<😀'.repeat(50_000))).toBe('&lt;😀'.repeat(50_000));
  });

  it('refuses what XML cannot hold', () => {
    expect(() => escapeXml('\ud800')).toThrow('U+D800');
    expect(() => escapeXml(1)).toThrow(expect.objectContaining({ code: 'WRONG_TYPE' }));
  });
});

const TWO_PREFIXES = '<r xmlns:p="u" xmlns:q="u"';
const ENTITY = '<!DOCTYPE r [<!ENTITY e "x<a/>">]>';

it.each([
  [
    '<r><a><b/></a></r>',
    [
      ['remove', '//a'],
      ['setValue', '//b', 'x'],
    ],
    'overlaps',
  ],
  [
    '<r><a k="1"/></r>',
    [
      ['remove', '//@k'],
      ['setValue', '/r', 'x'],
    ],
    'overlaps',
  ],
  [
    '<r/>',
    [
      ['setAttribute', '/r', 'k', '1'],
      ['setAttribute', '/r', 'k', '2'],
    ],
    'overlaps',
  ],
  ['<!DOCTYPE r [<!ENTITY e "x<a/>">]><r>&e;</r>', [['remove', '//a']], 'entity'],
  ['<!DOCTYPE r [<!ENTITY e "x<a/>">]><r>y&e;</r>', [['remove', '//text()']], 'entity'],
  ['<r/>', [['remove', '/r']], 'root'],
  ['<r/>', [['setValue', '/', '']], 'document'],
  ['<r/>', [['setValue', '/r', '\0']], 'U+0000'],
  ['<r/>', [['setAttribute', '/r', 'a="1" b', '']], 'no name'],
  ['<r/>', [['setAttribute', '/r', 'p:k', '']], 'not declared'],
  ['<r/>', [['setAttribute', '/r', 'xmlns:p', '']], 'empty'],
  ['<r><!--c--></r>', [['setValue', '//comment()', 'a--b']], '--'],
  ['<r/>', [['setAttribute', '/r', 'xmlns:xml', 'u']], 'cannot be "u"'],
  ['<r/>', [['setAttribute', '/r', 'xmlns', 'http://www.w3.org/2000/xmlns/']], 'cannot be'],
  [`${TWO_PREFIXES} p:k=""/>`, [['setAttribute', '/r', 'q:k', '']], 'p:k already'],
  [
    '<r xmlns:p="u" xmlns:q="v"><a p:k="" q:k=""/></r>',
    [['setAttribute', '/r', 'xmlns:q', 'u']],
    'duplicate',
  ],
  [
    '<r xmlns:p="u" xmlns:q="v"/>',
    [
      ['append', '/r', '<a p:k="" q:k=""/>'],
      ['setAttribute', '/r', 'xmlns:q', 'u'],
    ],
    'duplicate',
  ],
  ['<r a="" b=""/>', [['rename', '//@a', 'b']], 'b already'],
  [
    '<r a=""/>',
    [
      ['setAttribute', '/r', 'b', ''],
      ['rename', '//@a', 'b'],
    ],
    'b already',
  ],
  [`${TWO_PREFIXES} a="" p:k=""/>`, [['rename', '//@a', 'q:k']], 'p:k already'],
  ['<r a=""/>', [['rename', '//@a', 'xmlns']], 'declaration'],
  ['<r/>', [['rename', '/r', 'p:r']], 'not declared'],
  ['<r/>', [['rename', '/r', 'a b']], 'no name'],
  [
    '<r/>',
    [
      ['rename', '/r', 'a'],
      ['rename', '/r', 'b'],
    ],
    'overlaps',
  ],
  ['<r>x</r>', [['rename', '//text()', 'a']], 'has no name'],
  ['<?a?><r/>', [['rename', '/node()[1]', 'XML']], 'no name'],
  ['<!DOCTYPE r [<!ATTLIST r xmlns:p CDATA "u">]><r><p:a/></r>', [['rename', '/r', 's']], 'DTD'],
  ['<!DOCTYPE r [<!ATTLIST s p:k CDATA "u">]><r/>', [['rename', '/r', 's']], 'not declared'],
  ['<r/>', [['append', '/r', '<a>']], 'not well-formed: expected </a>'],
  ['<r/>', [['append', '/r', '<a>\n<b k=1/></a>']], 'line 2 of the markup'],
  ['<r/>', [['append', '/r', '</r><r>']], 'not well-formed'],
  ['<r/>', [['append', '/r', '</r><!--']], 'not well-formed'],
  ['<r/>', [['append', '/r', 'a & b']], '&amp;'],
  [
    '<r/>',
    [
      ['append', '/r', '<a>x</a>'],
      ['append', '/r', '<a>x]]></a>'],
    ],
    ']]&gt;',
  ],
  [
    '<r/>',
    [
      ['append', '/r', '<a k="x"/>'],
      ['append', '/r', '<a k="x<"/>'],
    ],
    '&lt;',
  ],
  ['<r/>', [['append', '/r', '&nbsp;']], 'not declared'],
  ['<r/>', [['append', '/r', '<?xml version="1.0"?><a/>']], 'XML declaration'],
  ['<r/>', [['append', '/r', '<a xmlns:p=""/>']], 'empty'],
  ['<r><a xmlns:p="u"/></r>', [['after', '//a', '<p:b/>']], 'not declared'],
  [`${TWO_PREFIXES}/>`, [['append', '/r', '<a p:k="" q:k=""/>']], 'duplicate'],
  ['<r/>', [['after', '/r', '<s/>']], 'second root'],
  ['<r/>', [['append', '/', '<s/>']], 'second root'],
  ['<r/>', [['replaceWith', '/r', '<s/><s/>']], 'second root'],
  ['<r/>', [['replaceWith', '/r', '<!--c-->']], 'keep its root'],
  ['<r/>', [['replaceWith', '/r', '']], 'keep its root'],
  ['<r/>', [['before', '/r', 'x']], 'outside the root'],
  ['<r/>', [['before', '/r', '<![CDATA[]]>']], 'outside the root'],
  ['<r a=""/>', [['before', '//@a', '<b/>']], 'beside the attribute'],
  ['<r>x</r>', [['append', '//text()', '<b/>']], 'cannot have children'],
  [`${ENTITY}<r>&e;</r>`, [['after', '//a', '<b/>']], 'entity'],
  [
    '<r><a/></r>',
    [
      ['remove', '//a'],
      ['append', '//a', '<b/>'],
    ],
    'overlaps',
  ],
  [
    '<r><a/></r>',
    [
      ['append', '//a', '<b/>'],
      ['replaceWith', '//a', '<b/>'],
    ],
    'overlaps',
  ],
  [
    '<r><a/></r>',
    [
      ['setValue', '/r', 'x'],
      ['before', '//a', '<b/>'],
    ],
    'overlaps',
  ],
])('refuses an edit of %s at the call (%#)', expectRefusal);

it('refuses what is no node of a sound, whole document', async () => {
  expect(() => editXml(parseXml('<r>&</r>', { recover: true }))).toThrow('repaired');
  expect(() => editXml(parseXml('<r/>')).remove(null)).toThrow('selected none');
  expect(() => editXml(parseXml('<r/>')).remove(parseXml('<r/>').firstChild)).toThrow(
    'another document',
  );
  const { value: record } = await streamXml(['<r/>'], '/r').next();
  expect(() => editXml(record)).toThrow('stream');
});
