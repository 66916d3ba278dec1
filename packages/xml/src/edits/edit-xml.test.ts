import {
  editXml,
  parseXml,
  select,
  selectOne,
  selectText,
  streamXml,
  XmlNavigator,
} from '@anyxpath/xml';
import { getUniquePath } from '@anyxpath/core';
import fc from 'fast-check';
import { runs } from '../../../tests/src/arbitraries.js';
import { anyXml } from '../../../tests/src/xml-arbitraries.js';

/** Applies `[method, expression, ...arguments]` in turn. */
function edited(source, ...edits) {
  const doc = parseXml(source);
  const edit = editXml(doc);
  for (const [method, expression, ...args] of edits)
    for (const node of select(expression, doc)) edit[method](node, ...args);
  return edit;
}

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
    '<r><a k="1" >x</a></r>',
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

const declared = (encoding, text) =>
  `<?xml version="1.0" encoding="${encoding}"?><r k="é">${text}</r>`;

it.each([
  ['UTF-8', 'é€😀', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', 'é€😀', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16', 'é€😀', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['ISO-8859-1', 'é&#8364;&#128512;', (text) => Buffer.from(text, 'latin1')],
])('keeps the encoding %s and its mark (%#)', (encoding, written, save) => {
  expect(
    Buffer.from(edited(save(declared(encoding, 'a')), ['setValue', '/r', 'é€😀']).toBytes()),
  ).toEqual(save(declared(encoding, written)));
});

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
  ['<r>]]<a/>></r>', [['remove', '//a']], 'well-formed'],
  [Buffer.from('<?xml version="1.0" encoding="Shift_JIS"?><r/>'), [], 'not written'],
])('refuses to edit %s (%#)', (source, edits, reason) => {
  expect(() => edited(source, ...edits).toBytes()).toThrow(
    expect.objectContaining({ code: 'EDIT_REFUSED', message: expect.stringContaining(reason) }),
  );
});

it('refuses what is no node of a sound, whole document', async () => {
  expect(() => editXml(parseXml('<r>&</r>', { recover: true }))).toThrow('repaired');
  expect(() => editXml(parseXml('<r/>')).remove(null)).toThrow('selected none');
  expect(() => editXml(parseXml('<r/>')).remove(parseXml('<r/>').firstChild)).toThrow(
    'another document',
  );
  const { value: record } = await streamXml(['<r/>'], '/r').next();
  expect(() => editXml(record)).toThrow('stream');
});

it('holds the values that were set, and is byte-equal elsewhere, after any edits', () => {
  const text = fc
    .array(fc.constantFrom(...'x<>&"\'\n\r\t]-? é😀'), { minLength: 1, maxLength: 4 })
    .map((parts) => parts.join(''));
  const change = fc.tuple(fc.constantFrom('setValue', 'setAttribute', 'remove'), fc.nat(), text);
  const offsetOf = (xml, { lineNumber, columnNumber }) => {
    const lines = xml.split(/(?<=\n|\r(?!\n))/);
    return (
      lines.slice(0, lineNumber - 1).join('').length +
      [...lines[lineNumber - 1]].slice(0, columnNumber - 1).join('').length
    );
  };
  fc.assert(
    fc.property(anyXml, fc.array(change, { minLength: 1, maxLength: 4 }), (xml, changes) => {
      const doc = parseXml(xml);
      const nodes = select('//node() | //@*', doc);
      const edit = editXml(doc);
      const made = [];
      let result;
      try {
        for (const [method, index, value] of changes) {
          const node = nodes[index % nodes.length];
          try {
            edit[method](node, ...(method === 'setAttribute' ? ['new', value] : [value]));
            made.push({ method, node, value });
          } catch (error) {
            if (error.code !== 'EDIT_REFUSED') throw error;
          }
        }
        result = String(edit);
      } catch (error) {
        fc.pre(!error.message.includes(']]>'));
        throw error;
      }
      const after = parseXml(edit.toBytes(), { strict: true });

      // Removing a node moves the paths of others, and the DTD tidies the values of `t`.
      if (made.every(({ method }) => method !== 'remove'))
        for (const { method, node, value } of made.filter(
          ({ node }) => !['t', 'e'].includes(node.nodeName),
        )) {
          const path = getUniquePath(node, XmlNavigator.getInstance());
          expect(selectText(method === 'setValue' ? path : `${path}/@new`, after)).toBe(value);
        }

      // All that lies outside the edited nodes, but for the white space beside them, is there in order.
      const ranges = made.map(({ node }) => {
        const owner = node.ownerElement ?? node;
        const next = selectOne('following::node()', owner);
        return [offsetOf(xml, owner), next ? offsetOf(xml, next) : xml.length];
      });
      let done = 0;
      let found = 0;
      for (const [start, stop] of [...ranges.sort(([a], [b]) => a - b), [xml.length, xml.length]]) {
        const kept = xml.slice(done, Math.max(start, done)).trim();
        found = result.indexOf(kept, found);
        expect(found).not.toBe(-1);
        done = Math.max(done, stop);
      }
      if (made.length === 0) expect(result).toBe(xml);
    }),
    runs(300),
  );
});
