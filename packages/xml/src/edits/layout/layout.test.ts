import { edited } from '../../../../tests/src/editing.js';

const LIST = '<r>\n  <a/>\n  <b/>\n</r>\n';

function lays(source, edits, result) {
  expect(String(edited(source, ...edits))).toBe(result);
}

describe.each([
  ['spaces and LF', (text) => text],
  ['tabs and CRLF', (text) => text.replaceAll('  ', '\t').replaceAll('\n', '\r\n')],
  ['four spaces and CR', (text) => text.replaceAll('  ', '    ').replaceAll('\n', '\r')],
])('in a file with %s', (_, shape) => {
  it.each([
    [LIST, [['append', '/r', '<n/>']], '<r>\n  <a/>\n  <b/>\n  <n/>\n</r>\n'],
    [LIST, [['prepend', '/r', '<n/>']], '<r>\n  <n/>\n  <a/>\n  <b/>\n</r>\n'],
    [LIST, [['before', '//b', '<n/>']], '<r>\n  <a/>\n  <n/>\n  <b/>\n</r>\n'],
    [LIST, [['after', '//a', '<n/><m/>']], '<r>\n  <a/>\n  <n/>\n  <m/>\n  <b/>\n</r>\n'],
    [LIST, [['replaceWith', '//a', '<n/><m/>']], '<r>\n  <n/>\n  <m/>\n  <b/>\n</r>\n'],
    [LIST, [['replaceWith', '//a', '']], '<r>\n  <b/>\n</r>\n'],
    [LIST, [['append', '//a', '<n/>']], '<r>\n  <a>\n    <n/>\n  </a>\n  <b/>\n</r>\n'],
    [
      LIST,
      [
        ['remove', '/r/*'],
        ['append', '/r', '<n/>'],
      ],
      '<r>\n  <n/>\n</r>\n',
    ],
    [
      LIST,
      [
        ['remove', '//a'],
        ['after', '//a', '<n/>'],
      ],
      '<r>\n  <n/>\n  <b/>\n</r>\n',
    ],
    [
      LIST,
      [
        ['setValue', '/r', ''],
        ['append', '/r', '<n/>'],
      ],
      '<r>\n  <n/>\n</r>\n',
    ],
    [
      LIST,
      [
        ['before', '/r', '<!--c-->'],
        ['append', '/', '<?p?>'],
      ],
      `<!--c-->\n${LIST}<?p?>\n`,
    ],
    [
      '<r>\n  <a />\n  <a></a>\n  <a>\n  </a>\n</r>',
      [
        ['append', '//a', '<m/>'],
        ['prepend', '//a', '<n/>'],
      ],
      `<r>\n${'  <a>\n    <n/>\n    <m/>\n  </a>\n'.repeat(3)}</r>`,
    ],
    [
      '<r>\n\n  <a/>\n\n</r>',
      [
        ['append', '/r', '<m/>'],
        ['prepend', '/r', '<n/>'],
      ],
      '<r>\n\n  <n/>\n  <a/>\n  <m/>\n\n</r>',
    ],
    [
      '<r>\n  <a/> <!--c-->\n</r>',
      [['append', '/r', '<n/>']],
      '<r>\n  <a/> <!--c-->\n  <n/>\n</r>',
    ],
    [
      '<r>\n  <a/>\n<!-- <b/> -->\n</r>',
      [['append', '/r', '<n/>']],
      '<r>\n  <a/>\n<!-- <b/> -->\n  <n/>\n</r>',
    ],
    ['<r>\n  <!--c-->\n</r>', [['append', '/r', '<n/>']], '<r>\n  <!--c-->\n  <n/>\n</r>'],
    ['<r><!--c-->\n  <a/>\n</r>', [['prepend', '/r', '<n/>']], '<r>\n  <n/><!--c-->\n  <a/>\n</r>'],
    ['<r><a/>\n</r>', [['append', '/r', '<n/>']], '<r><a/><n/>\n</r>'],
    ['<r>\n  <a/></r>', [['append', '/r', '<n/>']], '<r>\n  <a/>\n  <n/></r>'],
    ['<r>\n  <a><b/></a>\n</r>', [['append', '//a', '<n/>']], '<r>\n  <a><b/><n/></a>\n</r>'],
    [
      '<r\n  a="1"\n  b="2"/>',
      [['setAttribute', '/r', 'c', '3']],
      '<r\n  a="1"\n  b="2"\n  c="3"/>',
    ],
    [
      '<r a="1"\n  b="2" c="3"/>',
      [['setAttribute', '/r', 'd', '4']],
      '<r a="1"\n  b="2" c="3" d="4"/>',
    ],
  ])('lays out %j after %j', (source, edits, result) => lays(shape(source), edits, shape(result)));
});

describe('the inner lines of markup', () => {
  it.each([
    ['<n>\n  <m/>\n</n>', '<n>\n    <m/>\n  </n>'],
    ['\n      <n>\n        <m/>\n      </n>\n    ', '<n>\n    <m/>\n  </n>'],
    ['<n>\n        <m/>\n      </n>', '<n>\n    <m/>\n  </n>'],
    ['<n>\r\n\r\n  <m/>\r\n</n>\r\n', '<n>\n\n    <m/>\n  </n>'],
    ['<n\n  p:k="1"\n  q:k="2"\n/>', '<n\n    p:k="1"\n    q:k="2"\n  />'],
    ['<!--why-->\n<n/> <!--how-->', '<!--why-->\n  <n/> <!--how-->'],
    ['<n><m/></n>', '<n><m/></n>'],
  ])('shift with it: %j', (markup, result) => {
    const start = '<r xmlns:p="u" xmlns:q="v">\n  <a/>\n';
    lays(`${start}</r>`, [['append', '/r', markup]], `${start}  ${result}\n</r>`);
  });

  it.each([
    '<n>one\ntwo\n</n>',
    '<n k="one\ntwo"/>',
    '<n><![CDATA[\n]]></n>',
    '<n>x<b>\n<i/>\n</b>\n</n>',
    '<n xml:space="preserve">\n<m>\n</m>\n</n>',
    '<!--one\ntwo-->',
  ])('stay where they are text: %j', (markup) => {
    lays('<r>\n  <a/>\n</r>', [['append', '/r', markup]], `<r>\n  <a/>\n  ${markup}\n</r>`);
  });

  it('get the line ends of the file', () => {
    lays(
      '<r>\r\n\t<a/>\r\n</r>',
      [['append', '/r', '<n>\n\t<m>1\n2</m>\n</n>']],
      '<r>\r\n\t<a/>\r\n\t<n>\r\n\t\t<m>1\r\n2</m>\r\n\t</n>\r\n</r>',
    );
  });
});

it.each([
  ['<r><a/></r>', [['append', '//*', '<n/>\n']], '<r><a><n/></a><n/></r>'],
  [
    '<r/>',
    [
      ['before', '/r', '<!--c-->'],
      ['after', '/r', '<?p?>'],
    ],
    '<!--c--><r/><?p?>',
  ],
  [
    '<?xml version="1.0"?>\n<r><a/></r>\n',
    [['append', '//a', '<n/>']],
    '<?xml version="1.0"?>\n<r><a><n/></a></r>\n',
  ],
  ['<p>\n  x\n  <a/>\n</p>', [['after', '//a', '<n/>']], '<p>\n  x\n  <a/><n/>\n</p>'],
  ['<p>\n  x\n  <a/>\n</p>', [['append', '//*', '<n/>']], '<p>\n  x\n  <a><n/></a>\n<n/></p>'],
  ['<p><b/> </p>', [['append', '/p', ' <i/>']], '<p><b/>  <i/></p>'],
  [
    '<r xml:space="preserve">\n  <a>\n    <b/>\n  </a>\n</r>',
    [['before', '//b', '<n/>']],
    '<r xml:space="preserve">\n  <a>\n    <n/><b/>\n  </a>\n</r>',
  ],
  [LIST, [['append', '//a', 'x']], '<r>\n  <a>x</a>\n  <b/>\n</r>\n'],
  [
    LIST,
    [
      ['after', '//a', '<n/>'],
      ['after', '//a', 'x'],
    ],
    '<r>\n  <a/><n/>x\n  <b/>\n</r>\n',
  ],
  [
    LIST,
    [
      ['remove', '//text()'],
      ['append', '/r', '<n/>'],
    ],
    '<r><a/><b/><n/></r>\n',
  ],
  [
    LIST,
    [
      ['setValue', '//a', 'x'],
      ['append', '//a', '<n/>'],
    ],
    '<r>\n  <a>x<n/></a>\n  <b/>\n</r>\n',
  ],
])('adds no white space to %j for %j', lays);

it.each([
  ['<r>\n</r>', [['append', '/r', '<n/>']], '<r>\n  <n/>\n</r>'],
  ['<r>\n<a/>\n</r>', [['append', '/r', '<n/>']], '<r>\n<a/>\n<n/>\n</r>'],
  [
    '<r>\r\n  <a/>\n  <b/>\r\n</r>',
    [['after', '//a', '<n/>']],
    '<r>\r\n  <a/>\n  <n/>\n  <b/>\r\n</r>',
  ],
  [
    '<?xml version="1.0"?>\n<r/>',
    [
      ['prepend', '/', '<!--a-->'],
      ['after', '/r', '<!--b-->'],
    ],
    '<?xml version="1.0"?>\n<!--a-->\n<r/>\n<!--b-->',
  ],
  ['<!--c-->\n<r/>', [['replaceWith', '/r', '<s/>']], '<!--c-->\n<s/>'],
  ["<r k='1'><a/></r>", [['setAttribute', '//a', 'k', '2']], "<r k='1'><a k='2'/></r>"],
  [
    '<r xml:space="preserve"><a xml:space="default">\n  <b/>\n</a></r>',
    [['after', '//b', '<n/>']],
    '<r xml:space="preserve"><a xml:space="default">\n  <b/>\n  <n/>\n</a></r>',
  ],
])('follows %j for %j', lays);

it.each(['append', 'prepend', 'before', 'after'])(
  'keeps the order of the calls of %s',
  (method) => {
    const edit = edited('<r><a>x</a></r>', [method, '//a', '<one/>'], [method, '//a', '<two/>']);
    expect(String(edit)).toContain('<one/><two/>');
  },
);

it.each([
  ['<r xmlns:p="u"><a/></r>', '<p:n p:k=""/>'],
  ['<!DOCTYPE r [<!ENTITY e "<p:n/>">]><r xmlns:p="u"><a/></r>', '&e;'],
  ['<!DOCTYPE r [<!ATTLIST n xmlns:p CDATA "u">]><r><a/></r>', '<n p:k=""/>'],
  ['<!DOCTYPE r PUBLIC "-//W3C//DTD XHTML 1.1//EN" "xhtml11.dtd"><r><a/></r>', '&nbsp;'],
])('reads markup with the namespaces and the DTD of %j', (source, markup) => {
  lays(source, [['after', '//a', markup]], source.replace('<a/>', `<a/>${markup}`));
});

it('reads markup with a namespace that an edit has declared', () => {
  lays(
    '<r><a/></r>',
    [
      ['setAttribute', '/r', 'xmlns:p', 'u'],
      ['append', '//a', '<p:n/>'],
    ],
    '<r xmlns:p="u"><a><p:n/></a></r>',
  );
});
