// Documents and queries that are out to abort or stall a process. Each must end promptly, in a small
// heap, with the right number of matches or the code of one of our errors.

const chain = (count, make, separator = '') =>
  Array.from({ length: count }, (_, i) => make(i)).join(separator);
const nest = (count, open, inner, close) => open.repeat(count) + inner + close.repeat(count);
const copies = (count) => `concat(${chain(count, () => '/', ',')})`;
const fields = (count, expression) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`f${i}`, expression]));
const long = (i) => `${'n'.repeat(17_000)}${String(i).padStart(4, '0')}`;
const prose = 'é 𝒳 ab '.repeat(12_500);

/** The ways in that make no object for each node, and so can hold millions of nodes in a small heap. */
const COMPACT = ['compact', 'stream', 'template', 'edit', 'command'];

/**
 * Each group has a document, and may limit the `ways` in, give `options` for reading, or cut a stream
 * into chunks of `chunkSize`. Each of its cases is `[what, query, outcome, options]`, where the options
 * are the library's, `repeat` for several calls, `template` for the template of each match,
 * `asObjects` for `toObject` as that template, and `ways`.
 */
export const GROUPS = [
  {
    name: 'one element',
    xml: () => '<a/>',
    cases: [
      ['nested comparisons', `//a[${nest(100, 'string(following::a = ', '.', ')')}]`, 1],
      ['nested counts', `//a[${nest(80, 'count(../following::a[', '1', ']) = 0')}]`, 1],
      [
        'many prefixes',
        chain(20_000, (i) => `p${i}:a`, '|'),
        1,
        { ignoreNamespaces: true, ways: ['live', 'compact'] },
      ],
      [
        'slow compiling',
        chain(20_000, () => 'a[b=c]/d', '|'),
        'TIMEOUT',
        { timeoutMs: 1, ways: ['live', 'compact', 'template'] },
      ],
    ],
  },
  {
    name: '5,000 items with keys',
    xml: () => `<r>${chain(5000, (i) => `<i id="k${i % 4990}"/>`)}</r>`,
    cases: [
      ['a join with an axis of an ancestor', '//i/@id[. = ../preceding-sibling::i/@id]', 10],
      [
        'the same with !=',
        '//i/@id[. != ../preceding-sibling::i/@id]',
        4999,
        { ways: ['live', 'compact'] },
      ],
      ['a list for each ancestor', '//i/@id[(../preceding-sibling::i | ../x)[last()]]', 4999],
      [
        'an error behind a key',
        '//i[matches(@id, "(")][@id = "none"]',
        'BAD_PATTERN',
        { repeat: 20 },
      ],
      [
        'a list for each item',
        '//i',
        'TOO_LARGE',
        { template: ['//i', { n: '1' }], ways: ['live', 'indexed', 'stream', 'template'] },
      ],
    ],
  },
  {
    name: '60,000 siblings',
    xml: () => `<r>${chain(60_000, (i) => `<i k="${i}">${i % 10}</i>`)}<z/></r>`,
    cases: [
      ["the parent's text", '//i[.. = "x"]', 0],
      ["an ancestor's text", '//i[ancestor::r = "x"]', 0],
      ["every ancestor's text", '//i[ancestor-or-self::*[contains(., "x")]]', 0],
      ["the parent's text against each", '//i[. = .. or string(..) = @k]', 0],
      ["the parent's text as a number", '//i[.. < 5 or number(..) < @k]', 0],
      ["a function of the parent's text", '//i[normalize-space(..) = @k]', 0],
      ['a search below an ancestor', '//i[ancestor::*[y]]', 0],
      ['a search below each parent', '//i/parent::*[z]', 1],
      ['a sum with the position', '//i/following::i[position() - 1 < 2]', 59_999],
      ['the distance from the end', '//i/following-sibling::i[last() - position() < 2]', 2],
      ['two bounds', '//i/following-sibling::i[position() > 1 and position() < 4]', 59_998],
      ['a mirrored bound', '//i/following-sibling::i[4 > position()]', 59_999],
      ['ranges in a row', '//i/preceding::i[position() > 1][1]', 59_998],
      ['either of two positions', '//i/following::i[position() = 2 or position() = 3]', 59_998],
      ['a bound and a test', '//i/preceding-sibling::i[position() < 3 and @k = 7]', 1],
      ['a range at the far end', '//i/following-sibling::i[position() > last() - 3][2]', 2],
      ['a total for each', '//i', 60_000, { template: { b: 'data(. div sum(//i))' } }],
    ],
  },
  {
    name: '20,000 levels',
    xml: () => nest(20_000, '<a>x', '', '</a>'),
    cases: [
      '//a[.//a = "y"]',
      '//a[.//a > 1]',
      '//a[.//a[contains(., "y")] = .]',
      '//a[sum(.//a) = 1]',
      '//a[count(.//a[position() mod 2 = 0]) = 1]',
      '//a[ancestor::a[position() mod 2 = 0] = "y"]',
    ].map((query) => [`the clock in ${query}`, query, 'TIMEOUT', { timeoutMs: 50 }]),
  },
  {
    name: '5,000 levels of 100 characters',
    xml: () => nest(5000, `<a>${'x'.repeat(100)}`, '', '</a>'),
    cases: [
      ['the texts of every level', '/a[string-join(//a) = ""]', 'TOO_LARGE'],
      ['a list of texts', '/a', 'TOO_LARGE', { template: ['//a'] }],
      [
        'a text in each record',
        '//a',
        'TOO_LARGE',
        { template: { text: '.' }, ways: ['live', 'indexed', 'template'] },
      ],
      ['distinct texts', '/a[set:distinct(//a)]', 'TOO_LARGE'],
      [
        'texts to sort by',
        '//a',
        'TOO_LARGE',
        { sortBy: '.', ways: ['live', 'indexed', 'compact'] },
      ],
    ],
  },
  {
    name: 'a million digits, and a million spaces',
    xml: () => `<r><a>${'1'.repeat(1e6)}x</a><a>${' '.repeat(1e6)}x</a></r>`,
    cases: [['texts that are no numbers', '//a[. > 5]', 0]],
  },
  {
    name: '100 kB of prose',
    xml: () => `<a>${prose}</a>`,
    cases: [
      ['a long concatenation', `/a[translate('a', ${copies(1500)}, '')]`, 'TOO_LARGE'],
      [
        'long operands that wait',
        `/a[${nest(100, `contains(${copies(100)}, `, '1', ')')}]`,
        'TOO_LARGE',
      ],
      ['a growing replacement', '/a[replace(/, ".", /)]', 'TOO_LARGE'],
      ['a replacement that copies its context', '/a[replace(/, ".", "$`")]', 'TOO_LARGE'],
      [
        'the characters of a long string',
        `/a[string-length(substring(${copies(300)}, 2)) = 26249999]`,
        1,
        { ways: ['live', 'compact'] },
      ],
      [
        'the words of a long string',
        `id(normalize-space(${copies(200)}))`,
        0,
        { ways: ['live', 'compact'] },
      ],
      [
        'slow string functions',
        `/a[${nest(200, 'translate(', copies(20), ', "a", "b")')}]`,
        'TIMEOUT',
        { timeoutMs: 50 },
      ],
    ],
  },
  {
    name: 'prose beside 5,000 elements',
    xml: () => `<a>${prose}${'<b/>'.repeat(5000)}</a>`,
    cases: [
      ['a long separator', '/a[string-join(//b, /)]', 'TOO_LARGE'],
      [
        'a long string for each node',
        '//b/concat(/, position())',
        'TOO_LARGE',
        { ways: ['live', 'indexed', 'compact', 'command'] },
      ],
    ],
  },
  {
    name: '1,000 values of 17 kB',
    xml: () => `<r>${chain(1000, (i) => `<i id="${long(i)}"/>`)}</r>`,
    cases: [
      ['a join', '//i[@id = //i/@id]', 1000],
      ['a join along an axis', '//i[@id = preceding::i/@id]', 0],
      ['distinct values', 'set:distinct(//@id)', 1000],
      ['IDs', 'id(//@id)', 1000, { ways: ['live', 'compact'] }],
    ],
  },
  {
    name: '4,000 names of 17 kB',
    xml: () => `<r>${chain(4000, (i) => `<${long(i)}/>`)}</r>`,
    ways: ['compact', 'stream'],
    cases: [['reading', '/r/none', 0]],
  },
  {
    name: 'a namespace of 1 MB on 4,000 names',
    xml: () => `<r xmlns:p="${'u'.repeat(1e6)}">${chain(4000, (i) => `<p:n${i}/>`)}</r>`,
    cases: [['reading', '/r/*', 4000]],
  },
  {
    name: 'a new prefix on each of 20,000 levels',
    xml: () => `${chain(20_000, (i) => `<a xmlns:p${i}="u">`)}${'</a>'.repeat(20_000)}`,
    cases: [
      ['reading', '//a[not(a)]', 1],
      ['their nodes', '/a[count(//namespace::*) > 1]', 'TOO_LARGE'],
    ],
  },
  {
    name: '700,000 items',
    xml: () => `<r>${chain(700_000, (i) => `<i id="k${i}"/>`)}</r>`,
    ways: COMPACT,
    cases: [
      ['a repeated look-up', '//i[@id = "k699999"]', 1, { repeat: 12 }],
      ['a repeated ID', 'id("k699999")', 1, { repeat: 5, ways: ['compact'] }],
      ['a join', '/r[count(i[@id = ../i/@id]) = 700000]', 1, { ways: ['compact'] }],
    ],
  },
  {
    name: '1.5 million small records',
    xml: () => `<r>${'<a k="xy"><b k="xy"/><c k="xy"/></a>'.repeat(1.5e6)}</r>`,
    ways: ['stream', 'template'],
    cases: [
      ['rows that fit', '//a', 1.5e6, { template: { k: '@k' }, repeat: 3 }],
      [
        'rows that fill the heap',
        '/r',
        'TOO_LARGE',
        { template: ['a', { b: ['b'], c: ['c'], k: ['@k'] }] },
      ],
      ['rows that fit, after those', '//a', 1.5e6, { template: { k: '@k' } }],
      ['one object that fills the heap', '/r', 'TOO_LARGE', { asObjects: true }],
      [
        'many objects that fill the heap',
        '//a',
        'TOO_LARGE',
        { asObjects: true, ways: ['template'] },
      ],
    ],
  },
  {
    name: 'texts whose copies leave gaps in the pages of the heap',
    xml: () => `<r>${`<a>${'x'.repeat(44_000)}</a>`.repeat(431)}</r>`,
    ways: ['stream', 'template'],
    cases: [
      ['copies that fit', '/r', 1, { template: ['a', fields(2, 'concat(., "€")')] }],
      ['too many', '/r', 'TOO_LARGE', { template: ['a', fields(20, 'concat(., "€")')] }],
      ['copies that fit, after those', '/r', 1, { template: ['a', fields(2, 'concat(., "€")')] }],
    ],
  },
  {
    name: 'nested elements, of which a function makes large values',
    xml: () => nest(900, `<a>${'<b k=""/>'.repeat(30)}`, '', '</a>'),
    ways: ['template'],
    cases: [['an object for each', '//a', 'TOO_LARGE', { asObjects: true }]],
  },
  {
    name: '2 million distinct values',
    xml: () => `<r>${chain(2e6, (i) => `<i>${i.toString(36)}</i>`)}<a>zz</a><a>-</a><n>77</n></r>`,
    ways: ['compact'],
    cases: [
      ['a join', '/r/a[. = ../i]', 1],
      ['a join of numbers', '/r/*[position() > 2000000][number() = /r/i]', 1],
      ['a join along an axis', '/r/a[. = preceding::i]', 1],
      ['a look-up', '//i[. = "zz"]', 1, { repeat: 8 }],
      ['distinct values', '/r[count(set:distinct(i)) = 2000000]', 1],
    ],
  },
  {
    name: '4 million elements',
    xml: () => `<r>${'<a/>'.repeat(4e6)}</r>`,
    ways: ['compact'],
    cases: [
      ['an object for each', '//a', 'TREE_TOO_LARGE'],
      ['a step from each', '/r[count(a/following-sibling::a) = 3999999]', 1],
      ['positions among all', '/r[count(//a[position() > 1]) = 3999999]', 1],
      ['a union', '/r[count(//a | r/a | //*) = 4000001]', 1],
      ['a value for each', '/r[count((a | b)[../self::r][self::a[not(b)]]) = 4000000]', 1],
    ],
  },
  {
    name: '5 million elements as objects',
    xml: () => `<r>${'<a/>'.repeat(5e6)}</r>`,
    ways: ['live'],
    cases: [['reading', '/r', 'TREE_TOO_LARGE']],
  },
  {
    name: '5 million elements of HTML',
    xml: () => '<br>'.repeat(5e6),
    options: { format: 'html' },
    ways: ['command'],
    cases: [['reading', '/html', 'TREE_TOO_LARGE']],
  },
  {
    name: '5 million references',
    xml: () => `<a>${'&lt;'.repeat(5e6)}</a>`,
    ways: ['live', 'compact', 'stream', 'command'],
    cases: [['the text', '/a[string-length(substring-after(., "<")) = 4999999]', 1]],
  },
  {
    name: '10 million line ends',
    xml: () => `<a>${'\r\n'.repeat(1e7)}</a>`,
    ways: ['live', 'compact', 'stream', 'command'],
    cases: [['the text', '/a[string-length(substring(., 2)) = 9999999]', 1]],
  },
  {
    name: '10 million stray ampersands',
    xml: () => `<a>${'& '.repeat(1e7)}</a>`,
    options: { recover: true },
    ways: ['compact'],
    cases: [['repairing', '/a[starts-with(., "& &")]', 1]],
  },
  {
    name: '5 MB of zeros',
    xml: () => `<a>${'\0'.repeat(5e6)}</a>`,
    options: { recover: true },
    ways: ['live', 'stream'],
    cases: [['repairing', '/a', 1]],
  },
  {
    name: '4 MB that are not Shift_JIS',
    xml: () => Buffer.from(`<a>${'\xff'.repeat(4e6)}</a>`, 'latin1'),
    options: { recover: true, encoding: 'shift_jis' },
    ways: ['compact', 'command'],
    cases: [['repairing', '/a', 1]],
  },
  {
    name: '26 attribute defaults on a million elements',
    xml: () =>
      `<!DOCTYPE r [<!ATTLIST a ${chain(26, (i) => `k${i} CDATA "" `)}>]><r>${'<a/>'.repeat(1e6)}</r>`,
    cases: [['reading', '/r/none', 'ENTITY_LIMIT']],
  },
  {
    name: 'an attribute of 4 million references',
    xml: () => `<r k="${'&lt;\t'.repeat(4e6)}"/>`,
    ways: ['live', 'compact'],
    cases: [['its value', '/r[string-length(substring(@k, 2)) = 7999999]', 1]],
  },
  {
    name: 'a million CDATA sections',
    xml: () => `<r>${'<![CDATA[a]]>'.repeat(1e6)}</r>`,
    ways: ['compact', 'stream'],
    cases: [['the text', '/r[string-length(substring(., 2)) = 999999]', 1]],
  },
  {
    name: 'a long name, and 500,000 wrong end tags',
    xml: () => `<${'n'.repeat(1e6)}>${'</b>'.repeat(5e5)}`,
    options: { recover: true },
    ways: ['compact', 'command'],
    cases: [['repairing', '/*', 1]],
  },
  {
    name: 'a million entities',
    xml: () => `<!DOCTYPE r [${chain(1e6, (i) => `<!ENTITY e${i} "">`)}]><r/>`,
    ways: ['compact'],
    cases: [['reading', '/r', 'TOO_LARGE']],
  },
  {
    name: 'a comment that seems to end 300,000 times',
    xml: () => `<r><!--${'->'.repeat(3e5)}--><a/></r>`,
    ways: ['stream'],
    chunkSize: 4,
    cases: [['reading', '//a', 1]],
  },
  {
    name: 'a tag of 8,000 attributes',
    xml: () => `<a ${chain(8000, (i) => `k${i}="v" `)}/>`,
    chunkSize: 4,
    cases: [['reading', '/a/@*', 8000]],
  },
  {
    name: 'a million distinct names',
    xml: () => `<r>${chain(1e6, (i) => `<n${i}/>`)}</r>`,
    ways: ['compact', 'stream'],
    cases: [['reading', '/r/n999999', 1]],
  },
  {
    name: '1,100 names in each of 1,000 namespaces',
    xml: () =>
      `<r>${chain(1000, (i) => `<a xmlns="urn:${i}">${chain(1100, (j) => `<n${j}/>`)}</a>`)}</r>`,
    ways: ['compact'],
    cases: [['reading', '/r', 'TOO_LARGE']],
  },
  {
    name: 'namespaces of two-byte characters from an entity',
    xml: () =>
      `<!DOCTYPE r [<!ENTITY e "ж${'u'.repeat(1e6)}">]><r><!--${'x'.repeat(15e6)}-->` +
      `${chain(150, (i) => `<a xmlns="&e;${i}"/>`)}</r>`,
    ways: ['compact'],
    cases: [['reading', '/r', 'TOO_LARGE']],
  },
  {
    name: 'defaults that bind three prefixes anew on each of 6 million levels',
    xml: () => {
      const list = (name) => `<!ATTLIST ${name}${chain(3, (i) => ` xmlns:p${i} CDATA "${name}"`)}>`;
      return `<!DOCTYPE a [${list('a')}${list('b')}]>${'<a><b>'.repeat(3e6)}`;
    },
    ways: ['compact'],
    cases: [['reading', '/a', 'TOO_LARGE']],
  },
  {
    name: '400,000 levels',
    xml: () => nest(400_000, '<a>', '<b/>', '</a>'),
    ways: ['compact', 'stream'],
    chunkSize: 1024,
    cases: [['reading', '//b', 1]],
  },
];
