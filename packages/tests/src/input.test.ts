import { BaseXPath } from '@anyxpath/core';
import * as domhandler from '@anyxpath/domhandler';
import { readJson } from '@anyxpath/input/json';
import * as linkedom from '@anyxpath/linkedom';
import { MAIN_TREES } from './trees.js';

const utf16le = (text) => Buffer.from(text, 'utf16le');
const utf16be = (text) => utf16le(text).swap16();
const cp1252 = (text) => Buffer.from(text.replace('€', '\x80'), 'latin1');
const shiftJis = (text) => Buffer.from(text.replace('日本', '\x93\xfa\x96\x7b'), 'latin1');
const iso88595 = (text) => Buffer.from(text.replace('Да', '\xb4\xd0'), 'latin1');

/** `[name, text, encoding to state, how it is saved]` */
const UNICODE = [
  ['UTF-8', 'é€日本𝒳', 'UTF-8', Buffer.from],
  ['an ArrayBuffer', 'é€', 'UTF-8', (text) => new TextEncoder().encode(text).buffer],
  ['a string with a mark', 'é€', 'UTF-8', (text) => `\ufeff${text}`],
  ['UTF-8 with a mark', 'é€', 'UTF-8', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', 'é𝒳', 'UTF-16', (text) => utf16le(`\ufeff${text}`)],
  ['UTF-16BE', 'é𝒳', 'UTF-16', (text) => utf16be(`\ufeff${text}`)],
  ['UTF-16 with no mark', 'é𝒳', 'UTF-16', utf16le],
  ['UTF-16 that states UTF-8', 'é', 'UTF-8', (text) => utf16le(`\ufeff${text}`)],
  ['UTF-8 that states UTF-16', 'é', 'UTF-16', Buffer.from],
  ['CRLF', 'é', 'UTF-8', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['leading blank lines', 'é', 'UTF-8', (text) => Buffer.from(`\r\n\n  ${text}`)],
];
const VARIANTS = [
  ...UNICODE,
  ['windows-1252', 'é€', 'windows-1252', cp1252],
  ['ISO-8859-5', 'Да', 'ISO-8859-5', iso88595],
  ['Shift_JIS', '日本', 'Shift_JIS', shiftJis],
];

describe.each(MAIN_TREES.filter(([name]) => name !== 'createNavigator'))(
  'parseXml of %s',
  (_name, parse, navigator) => {
    const textOf = (source, text = '/r') =>
      new BaseXPath(text, navigator).stringValueOf(parse(source));

    it.each(VARIANTS)('reads %s', (_variant, text, encoding, save) => {
      expect(
        textOf(save(`<?xml version="1.0" encoding="${encoding}"?>\n<r>${text}\n.</r>\n`)),
      ).toBe(`${text}\n.`);
    });

    it('keeps the characters that only XML 1.1 takes for line ends, and U+FFFD', () => {
      expect(textOf('<r>\u0085\u2028\ufffd</r>')).toBe('\u0085\u2028\ufffd');
    });

    it('expands the entities of the internal subset', () => {
      const xml = `<!DOCTYPE r SYSTEM "r.dtd" [
      <!-- <!ENTITY who "nobody"> ]> --><!ENTITY who 'A &amp; "B"'><!ENTITY who "again"><!ENTITY ns "urn:n">
      <!ENTITY % more "<!ENTITY sig '<b k=&#34;&who;&#34;>&who;&#38;#38;#60;</b>'>"> %more;
    ]><r xmlns:n="&ns;">&sig;<![CDATA[&who;]]><!--&none;--></r>`;
      expect(textOf(xml, 'concat(/r/b/@k, "|", /r, "|", /r/namespace::n, count(/node()))')).toBe(
        'A & "B"|A & "B"<&who;|urn:n1',
      );
    });

    const laughs = Array.from(
      { length: 9 },
      (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`,
    ).join('');

    it.each([
      ['<r>\n<a></r>', 'MALFORMED_XML', 'line 2, column 7'],
      ['\n\n<?xml version="1.0"?>\n<r k=1/>', 'MALFORMED_XML', 'line 4'],
      ['<r>a & b</r>', 'MALFORMED_XML', '&amp; (line 1, column 6'],
      ['<r>\na & b\n<c/>;</r>', 'MALFORMED_XML', '&amp; (line 2, column 3'],
      ['<r k="1" k="2"/>', 'MALFORMED_XML', 'duplicate'],
      ['<r/><r/>', 'MALFORMED_XML', 'one root'],
      ['<r><p:a/></r>', 'MALFORMED_XML', 'p:a'],
      ['', 'MALFORMED_XML', 'root element'],
      ['<r>&nbsp;</r>', 'UNKNOWN_ENTITY', '&nbsp;'],
      ['<r>&constructor;</r>', 'UNKNOWN_ENTITY', '&constructor;'],
      ['<!DOCTYPE r [<!ENTITY a "&b;">]><r>&a;</r>', 'UNKNOWN_ENTITY', '&b;'],
      [
        '<!DOCTYPE r [<!ENTITY a SYSTEM "other.xml">]><r>&a;</r>',
        'UNKNOWN_ENTITY',
        '&a; is external',
      ],
      ['<!DOCTYPE r [<!ENTITY a "&a;">]><r>&a;</r>', 'ENTITY_LIMIT', 'itself'],
      [`<!DOCTYPE r [<!ENTITY e0 "">${laughs}]><r>&e9;</r>`, 'ENTITY_LIMIT', 'e9'],
      [cp1252('<r>\né</r>'), 'BAD_ENCODING', 'not valid UTF-8'],
      [cp1252('<?xml version="1.0" encoding="US-ASCII"?><r>é</r>'), 'BAD_ENCODING', 'US-ASCII'],
      [Buffer.from('<?xml version="1.0" encoding="klingon"?><r/>'), 'BAD_ENCODING', 'klingon'],
      [undefined, 'WRONG_TYPE', 'undefined'],
    ])('names the fault (%#)', (source, code, cause) => {
      expect(() => parse(source)).toThrow(
        expect.objectContaining({ code, message: expect.stringContaining(cause) }),
      );
    });
  },
);

describe.each([
  ['linkedom', linkedom],
  ['domhandler', domhandler],
])('parseHtml of %s', (_name, { parseHtml, selectText }) => {
  it.each(VARIANTS)('reads %s', (_variant, text, encoding, save) => {
    expect(
      selectText(
        '//p',
        parseHtml(save(`<!DOCTYPE html>\n<meta charset="${encoding}"><p>${text}\n.</p>`)),
      ),
    ).toBe(`${text}\n.`);
  });

  it.each([Buffer.from, cp1252])('reads a page that states no encoding (%#)', (save) => {
    expect(selectText('//p', parseHtml(save('<p>é€</p>')))).toBe('é€');
  });
});

describe('JSON', () => {
  it.each(UNICODE)('is read as %s', (_variant, text, _encoding, save) => {
    expect(readJson(save(`{\n"a": "${text}"}`))).toEqual({ a: text });
  });

  it('keeps the digits of long integers', () => {
    expect(readJson('[12345678901234567890, 0.12345678901234567, "1234567890123456789"]')).toEqual([
      '12345678901234567890',
      0.12345678901234566,
      '1234567890123456789',
    ]);
  });

  it('names the place of a fault', () => {
    expect(() => readJson('{\n"a": 1,}')).toThrow('line 2, column 8');
  });
});
