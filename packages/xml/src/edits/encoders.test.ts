import { editXml, parseXml, selectText } from '@anyxpath/xml';
import { edited, expectRefusal } from '../../../tests/src/editing.js';

const declared = (encoding, content) =>
  `<?xml version="1.0" encoding="${encoding}"?><r>${content}</r>`;
const bytesOf = (edit) => Buffer.from(edit.toBytes());

const utf8 = (text) => Buffer.from(text);
const latin1 = (text) => Buffer.from(text, 'latin1');
const utf16le = (text) => Buffer.from(text, 'utf16le');
const utf16be = (text) => utf16le(text).swap16();
const marked = (save) => (text) => save(`\ufeff${text}`);

describe.each([
  ['UTF-8', 'é€😀', utf8],
  ['UTF-8', 'é€😀', marked(utf8)],
  ['UTF-16', 'é€😀', marked(utf16le)],
  ['UTF-16', 'é€😀', marked(utf16be)],
  ['UTF-16BE', 'é€😀', utf16be],
  ['ISO-8859-1', 'é&#8364;&#128512;', latin1],
  ['windows-1252', 'é\x80&#128512;', latin1],
  ['US-ASCII', '&#233;&#8364;&#128512;', latin1],
])('bytes in %s (%#)', (encoding, written, save) => {
  it.each([
    [['setValue', '/r', 'é€😀'], written],
    [['append', '/r', '<a k="é€😀">é€😀</a>'], `<a k="${written}">${written}</a>`],
    [['put', '/r/a[@k = "é€😀"]', 'é€😀'], `<a k="${written}">${written}</a>`],
  ])('keep their encoding and their mark after %j', (edit, content) => {
    expect(bytesOf(edited(save(declared(encoding, '')), edit))).toEqual(
      save(declared(encoding, content)),
    );
  });
});

it.each([
  ['utf-16', marked(utf16le)],
  ['ISO-10646-UCS-2', marked(utf16le)],
  ['UTF-16LE', utf16le],
  ['UTF-16BE', utf16be],
  ['ISO-8859-1', latin1],
])('saves a string that declares %s in that encoding', (encoding, save) => {
  const edit = edited(declared(encoding, 'a'), ['setValue', '/r', 'é']);
  expect(bytesOf(edit)).toEqual(save(declared(encoding, 'é')));
  expect(String(edit)).toBe(declared(encoding, 'é'));
});

it("lets a string's declaration decide, and not its byte-order mark", () => {
  const source = declared('ISO-8859-1', 'é');
  expect(bytesOf(edited(`\ufeff${source}`))).toEqual(latin1(source));
});

it("writes references where a string holds what its declaration's encoding lacks", () => {
  const bytes = bytesOf(edited(declared('ISO-8859-1', '<a k="€">日<![CDATA[<€]]></a>')));
  expect(bytes).toEqual(
    latin1(declared('ISO-8859-1', '<a k="&#8364;">&#26085;<![CDATA[<]]>&#8364;<![CDATA[]]></a>')),
  );
  expect(selectText('//a', parseXml(bytes))).toBe('日<€');
  expect(() => edited(declared('ISO-8859-1', '<!--日-->')).toBytes()).toThrow('lacks "日"');
});

it('keeps every byte of a legacy encoding', () => {
  const source = latin1(declared('ISO-8859-1', '\x80\x81\xff'));
  expect(bytesOf(edited(source))).toEqual(source);
});

it('writes letters whose bytes are control characters in ISO-8859-1', () => {
  const edit = edited(latin1(declared('IBM866', '')), ['setValue', '/r', 'АЯ']);
  expect(bytesOf(edit)).toEqual(latin1(declared('IBM866', '\x80\x9f')));
});

it('does not let the option encoding turn ASCII against its declaration', () => {
  const doc = parseXml(latin1(declared('ISO-8859-1', '')), { encoding: 'utf-8' });
  expect(bytesOf(editXml(doc).setValue(doc.documentElement, 'é'))).toEqual(
    latin1(declared('ISO-8859-1', '&#233;')),
  );
});

it.each([
  [['append', '/r', '<日/>']],
  [['append', '/r', '<!--日-->']],
  [['rename', '/r', '日']],
  [['setAttribute', '/r', '日', '']],
  [['put', '/r/日']],
  [['put', '/r/@日']],
])('refuses at the call what the encoding lacks and no reference can give: %j', (edit) => {
  expectRefusal(latin1(declared('ISO-8859-1', '')), [edit], 'lacks "日"');
});

it('refuses an encoding that it cannot write', () => {
  expect(() => editXml(parseXml(utf8(declared('Shift_JIS', ''))))).toThrow('not written');
});
