import { parseXml } from '@anyxpath/xml';
import { gzipSync } from 'node:zlib';

const latin1 = (text) => Buffer.from(text, 'latin1');

function errorOf(source, options?) {
  try {
    parseXml(source, options);
  } catch (error) {
    return error;
  }
  return undefined;
}

it.each([
  ['<r>&</r>', {}, { option: 'recover' }],
  ['PHP warning: x\n<r/>', {}, { option: 'recover' }],
  ['<r>\ud800</r>', {}, { option: 'recover' }],
  [latin1('<r>\xe9</r>'), {}, { option: 'encoding' }],
  [latin1('<r>\xe9</r>'), { strict: true }, { option: 'encoding' }],
  [latin1('\xef\xbb\xbf<r>\xe9</r>'), {}, { option: 'recover' }],
])('gives its advice as data, apart from the fact (%#)', (source, options, advice) => {
  const error = errorOf(source, options);
  expect(error.advice).toEqual(advice);
  expect(error.message).toContain(`the option ${advice.option}`);
  expect(error.fact).not.toContain('option');
});

it.each([
  ['compressed with gzip', gzipSync('<r/>')],
  ['compressed with gzip', gzipSync('<r/>', { level: 0 }).toString()],
  ['compressed with bzip2', latin1('BZh91AY&SY<r/>')],
  ['compressed with xz', latin1('\xfd7zXZ\0\0\x04')],
  ['compressed with compress', latin1('\x1f\x9d\x90<\xe4')],
  ['compressed with zstd', latin1('(\xb5/\xfd\x04X!\0\0<r/>').toString()],
  ['compressed with zstd', latin1('(\xb5/\xfd\x04X!\0\0<r/>')],
  ['a zip archive', latin1('PK\x03\x04\n\0\0\0a.xml<r/>')],
  ['a zip archive', 'PK\x03\x04\n\0\0\0a.xml<r/>'],
  ['EBCDIC', latin1('Lo\xa7\x94\x93@')],
  ['a binary property list', latin1('bplist00\xd1\x01\x02')],
  ['the name of a file', 'pom.xml'],
  ['the name of a file', './my data/feed\n'],
  ['the name of a file', 'C:\\data\\web.config'],
  ['a URL', 'https://example.org/feed?page=2'],
  ['JSON', '{ "a": 1 }'],
  ['JSON', `[{ "a": "${'x'.repeat(100)}" }]`],
  ['escaped XML', '&lt;r/&gt;'],
  ['no root element', 'Not found'],
])('says that the input is %s, which recover cannot repair (%#)', (description, source) => {
  for (const recover of [false, true]) {
    const { code, message, advice } = errorOf(source, { recover });
    expect([code, advice]).toEqual(['MALFORMED_XML', undefined]);
    expect(message).toContain(description);
    expect(message).not.toContain('recover');
  }
});

it.each([
  '<#></b>',
  '<r></#></r>',
  '<r><#></r>',
  '<#>',
  '<r #="" #=""/>',
  '<r #/>',
  '<#:a/>',
  '<r xmlns:p="u" p:#:a=""/>',
  '<r xmlns:p="u" xmlns:q="u" p:#="" q:#=""/>',
  '<r xmlns:#=""/>',
  '<r xmlns:xml="#"/>',
  '<r>&#;</r>',
  '<?xml version="1.0" encoding="#"?><r/>',
  '\ufeff<?xml version="1.0" encoding="#"?><r/>',
  '<!DOCTYPE #::><r/>',
  '<!DOCTYPE r [<!ENTITY # "&#;">]><r>&#;</r>',
  '<!DOCTYPE r [<!ENTITY # "<#>">]><r>&#;</r>',
  '<!DOCTYPE r [<!ENTITY # "</#>">]><r>&#;</r>',
  '<!DOCTYPE r [<!ENTITY # SYSTEM "a">]><r>&#;</r>',
  '<?xml version="1.0" standalone="yes"?><!DOCTYPE r [%#;]><r/>',
  `<!DOCTYPE r [<!ATTLIST a # CDATA "">]><r>${'<a/>'.repeat(2000)}</r>`,
])('quotes only the start of a long name (%#)', (pattern) => {
  const source = Buffer.from(pattern.replaceAll('#', 'n'.repeat(10_000)));
  const messages = [errorOf(source, { strict: true }).message];
  errorOf(source, { recover: true, onWarning: ({ message }) => messages.push(message) });
  for (const message of messages) expect(message).toMatch(/^.{1,300}$/);
});

it('tells of every repair in one piece of markup, in order, however many kinds there are', () => {
  const references = Array.from({ length: 3000 }, (_, i) => `&e${1000 + i};`);
  const warnings = [];
  parseXml(`<p:r k="${references.join('')}"/>`, {
    recover: true,
    onWarning: ({ code, column }) => warnings.push([code, column]),
  });
  expect(warnings).toEqual([
    ['UNDECLARED_PREFIX', 1],
    ...references.map((_, i) => ['UNKNOWN_ENTITY', 9 + 7 * i]),
  ]);
});

it('knows the place of an attribute that has no value', () => {
  const { attributes } = parseXml('<r a="1" bb\ncc/>', { recover: true }).documentElement;
  expect(attributes.map((node) => `${node.lineNumber}:${node.columnNumber}`)).toEqual([
    '1:4',
    '1:10',
    '2:1',
  ]);
});
