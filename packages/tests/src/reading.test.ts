import { BaseXPath } from '@anyxpath/core';
import * as domhandler from '@anyxpath/domhandler';
import { readJson } from '@anyxpath/documents/read-json';
import * as linkedom from '@anyxpath/linkedom';
import { MAIN_TREES } from './trees.js';

const utf16le = (text) => Buffer.from(text, 'utf16le');
const utf16be = (text) => utf16le(text).swap16();
const replacing = (part, bytes) => (text) => Buffer.from(text.replace(part, bytes), 'latin1');
const cp1252 = replacing('€', '\x80');
const shiftJis = replacing('日本', '\x93\xfa\x96\x7b');
const iso88595 = replacing('Да', '\xb4\xd0');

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
  ['EUC-KR, as the Encoding standard has it', '똠', 'EUC-KR', replacing('똠', '\x8c\x63')],
  ['Big5, with its Hong Kong characters', '𧉧', 'Big5', replacing('𧉧', '\x87\x45')],
  ['GBK, with its sequences of four bytes', '¥', 'GBK', replacing('¥', '\x81\x30\x84\x36')],
  ['ISO-8859-16', 'ș', 'ISO-8859-16', replacing('ș', '\xba')],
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

    it('takes the option encoding over the declaration, but not over a mark', () => {
      const read = (bytes) =>
        navigator.getStringValue(navigator.toNode(parse(bytes, { encoding: 'latin1' })));
      expect(read(cp1252('<?xml version="1.0" encoding="UTF-8"?><r>é</r>'))).toBe('é');
      expect(read(Buffer.from('\ufeff<r>é</r>'))).toBe('é');
    });

    it.each([
      ['<r><?php echo $a->b; ?>t</r>', '/r', 't'],
      ['<html xmlns="http://www.w3.org/1999/xhtml"><script>a &lt; b</script></html>', '/', 'a < b'],
      [
        '<r class=" a  b a" __proto__="p"><__proto__>q</__proto__></r>',
        'concat(/r/@class, /r/@__proto__, /r/__proto__)',
        ' a  b apq',
      ],
      ['<r a="1" b="2" c="3"/>', 'concat(/r/@*[1], /r/@*[3])', '13'],
      ['<xmlns>a</xmlns>', '/xmlns', 'a'],
    ])('reads %s', (xml, expression, value) => {
      expect(textOf(xml, expression)).toBe(value);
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
      [
        '<!DOCTYPE r [<!ENTITY o "<b>"><!ENTITY c "</b>">]><r>&o;&c;</r>',
        'MALFORMED_XML',
        'entity &o;',
      ],
      ['<r xmlns:a="u" xmlns:b="u" a:x="1" b:x="2"/>', 'MALFORMED_XML', 'duplicate'],
      ['<r>&#55357;&#56832;</r>', 'MALFORMED_XML', 'surrogate'],
      ['<r/><r/>', 'MALFORMED_XML', 'one root'],
      ['<r><p:a/></r>', 'MALFORMED_XML', 'p:a'],
      ['', 'MALFORMED_XML', 'root element'],
      ['<r>&nope;</r>', 'UNKNOWN_ENTITY', '&nope;'],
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

  it.each([
    '<script>s = \'<meta charset="windows-1251">\'</script><meta charset="utf-8">',
    '<!-- <meta charset="windows-1251"> --><title><meta charset=koi8-r></title>',
    '<meta charset="klingon"><meta name="a" content="charset=koi8-r">',
  ])('finds no declaration of a legacy encoding in %s', (head) => {
    expect(selectText('//p', parseHtml(Buffer.from(`${head}<p>é</p>`)))).toBe('é');
  });

  it('takes the encoding from http-equiv, or from the option', () => {
    const meta = '<meta http-equiv="Content-Type" content="text/html; charset=iso-8859-5">';
    expect(selectText('//p', parseHtml(iso88595(`${meta}<p>Да</p>`)))).toBe('Да');
    expect(selectText('//p', parseHtml(iso88595('<p>Да</p>'), { encoding: 'cyrillic' }))).toBe(
      'Да',
    );
  });

  it.each([
    ['<tr k="v"><td>a<br></td></tr>', '//tr/@k', 'v'],
    ['<!--c-->\n<td>a</td>\n<TD>b</TD>', 'count(//td)', '2'],
    ['<thead><tr><th>a</th></tr></thead>', '//thead/tr/th', 'a'],
    [
      '<html><head><noscript><img src="a"></noscript><title>t</title></head></html>',
      'concat(//head/noscript/img/@src, //head/title)',
      'at',
    ],
    ['<html><svg><use xlink:href="#a"/></svg></html>', '//use/@xlink:href', '#a'],
  ])('reads %s', (html, expression, value) => {
    expect(selectText(expression, parseHtml(html))).toBe(value);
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

  it.each([
    ['{ // a\n"a": [1, /* b */ "//",], }', { a: [1, '//'] }],
    ['{"a":1}\r\n\r\n[2]\n3', [{ a: 1 }, [2], 3]],
    ['{"a":1}\n// the end', { a: 1 }],
  ])('reads %j', (text, value) => {
    expect(readJson(text)).toEqual(value);
  });

  it('keeps keys that are numbers in the order of the file', () => {
    const [[, inner]] = readJson('{"1": {"b": 1, "10": 2, "\\u0032": 3, "\\uffff": 4}}');
    expect([...inner.keys()]).toEqual(['b', '10', '2', '\uffff']);
  });

  it.each([
    ['{\n"a": }', 'line 2, column 6'],
    ['[\n,]', 'line 2, column 1'],
    ['[1,\n2,,]', 'line 2, column 3'],
    ['{"a":\nnope}', 'line 2, column 1'],
    ['{"a": 1}\n{"a" 2}', 'line 2, column 6'],
    ['[1\n/* open', 'line 2'],
    ['', 'line 1'],
    ['['.repeat(100_000), 'line 1'],
  ])('names the place of a fault (%#)', (text, place) => {
    expect(() => readJson(text)).toThrow(place);
  });
});
