import { parseXml, selectText, streamXml } from '@anyxpath/xml';
import { chunksOf } from '../../tests/src/xml-arbitraries.js';

const latin1 = (text) => Buffer.from(text, 'latin1');
const utf16le = (text) => Buffer.from(text, 'utf16le');
const utf16be = (text) => utf16le(text).swap16();
const declaring = (label, padding = ' ') =>
  `<?xml version="1.0"${padding}encoding="${label}"?><r>é</r>`;

/** The root's text or the error, which must be the same for the whole document and for a stream of it. */
async function read(source, options?) {
  const describe = ({ code, message }) => `${code}: ${message}`;
  let whole;
  try {
    whole = selectText('/*', parseXml(source, options));
  } catch (error) {
    whole = describe(error);
  }
  for (const length of [1, 7]) {
    let streamed;
    try {
      for await (const root of streamXml(chunksOf(source, [length]), '/*', options))
        streamed = root.textContent;
    } catch (error) {
      streamed = describe(error);
    }
    expect(streamed).toBe(whole);
  }
  return whole;
}

it.each([
  ['two marks in UTF-8', Buffer.from('\ufeff\ufeff<r>é</r>'), 'several byte-order marks'],
  ['two marks in UTF-16', utf16be('\ufeff\ufeff<r>é</r>'), 'several byte-order marks'],
  ['two marks in a string', '\ufeff\ufeff<r>é</r>', 'several byte-order marks'],
  ['UTF-16BE on little-endian bytes', utf16le(`\ufeff${declaring('UTF-16BE')}`), 'as UTF-16BE'],
  ['UTF-16LE on big-endian bytes', utf16be(declaring('UTF-16LE')), 'as UTF-16LE'],
  ['a label that only starts like UTF-16', utf16le(declaring('UTF-16X')), 'as UTF-16X'],
  ['UCS-2 on single bytes', Buffer.from(declaring('ISO-10646-UCS-2')), 'is in UTF-8'],
  ['UTF-16 without mark or declaration', utf16le('<?xml-stylesheet?><r>é</r>'), 'no byte-order'],
])('refuses %s only under strict', async (_what, source, reason) => {
  expect(await read(source, { strict: true })).toContain(reason);
  expect(await read(source)).toBe('é');
});

it.each([
  ['ISO-10646-UCS-2', utf16le],
  ['csUnicode', utf16be],
  ['UTF-16LE', utf16le],
  ['utf-16be', utf16be],
])('reads the label %s under strict', async (label, save) => {
  expect(await read(save(`\ufeff${declaring(label)}`), { strict: true })).toBe('é');
});

it.each([
  ['inside the declaration', declaring('ISO-8859-1', ' '.repeat(3000))],
  ['before it', '\n'.repeat(3000) + declaring('ISO-8859-1')],
])('finds the encoding after any white space %s', async (_where, xml) => {
  expect(await read(latin1(xml))).toBe('é');
});

it('tells a U+FFFD that GB18030 spells from invalid bytes', async () => {
  const options = { encoding: 'gb18030' };
  expect(await read(latin1('<r>\x84\x31\xa4\x37</r>'), options)).toBe('\ufffd');
  expect(await read(latin1('<r>\x84\x31\xa4\x37\xff</r>'), options)).toContain('column 5');
});

it('tells a U+FFFD in a string from a lone surrogate', async () => {
  expect(await read('<r>\ufffd𝒳\ud800</r>')).toContain('column 6');
  expect(await read('<r>\ufffd\udc00𝒳\ud800</r>', { recover: true })).toBe('\ufffd\ufffd𝒳\ufffd');
});
