import { explain, extraFunctions, getPath, XPathError } from '@anyxpath/core';
import {
  extract,
  parseXml,
  select,
  selectText,
  streamXml,
  XmlNavigator,
  XmlXPath,
} from '@anyxpath/xml';
import fc from 'fast-check';
import { runs } from '../../../tests/src/arbitraries.js';
import { anyXml, chunksOf, damagedXml } from '../../../tests/src/xml-arbitraries.js';

const { constantFrom: anyOf, array, tuple } = fc;
const navigator = XmlNavigator.getInstance();

const OPTIONS = {
  namespaces: { p: 'urn:p' },
  variables: { two: 2 },
  functions: { ...extraFunctions, two: () => 2 },
};

async function collect(nodes) {
  const all = [];
  for await (const node of nodes) all.push(node);
  return all;
}

const textsOf = async (...args) =>
  (await collect(streamXml(...args))).map((node) => node.textContent);

const describeNode = (node) =>
  [
    getPath(node, navigator),
    String(node),
    node.lineNumber,
    node.columnNumber,
    selectText('count(ancestor::*/@*)', node),
  ].join(' ');

describe('a stream equals selectNodes', () => {
  const predicate = anyOf(
    ...[
      '[@k]',
      '[not(@t)]',
      '[1]',
      '[2]',
      '[$two]',
      '[two()]',
      '[position() > 1]',
      '[position() != 1 and 4 > position()]',
      '[position() mod 2 = 1]',
      '[../@k]',
    ],
    ...[
      '[a]',
      '[contains(., "x")]',
      '[count(node()) > 1]',
      '[*[last()]/@k]',
      '[ancestor::b]',
      '[lang("x")]',
      '[name(..) = "a"]',
    ],
    ...[
      '[last()]',
      '[../a]',
      '[following-sibling::*]',
      '[/r/@k]',
      '[*/following-sibling::*]',
      '[string(..)]',
    ],
  );
  const step = tuple(
    anyOf('/', '/', '//'),
    anyOf(
      'a',
      'b',
      '*',
      '*',
      '*',
      'p:a',
      'node()',
      'descendant::*',
      'descendant-or-self::a',
      'self::*',
    ),
    array(predicate, { maxLength: 2 }),
  ).map(([slash, test, predicates]) => slash + test + predicates.join(''));
  const path = tuple(
    anyOf('', '/r', '/*'),
    array(step, { maxLength: 2 }),
    anyOf(
      '',
      '',
      '',
      '/@*',
      '//@k',
      '/text()',
      '//text()[2]',
      '//comment()',
      '/namespace::*',
      '//namespace::p',
      '/..',
      '/*/..',
    ),
  ).map(([start, steps, last]) => start + steps.join('') + last || '//processing-instruction()');
  const expression = array(path, { minLength: 1, maxLength: 2 }).map((paths) => paths.join(' | '));
  const lengths = array(anyOf(1, 2, 3, 7, 20, 100, 1000), { minLength: 1, maxLength: 4 });

  async function compare(source, text, chunkLengths, options) {
    let stream;
    const [ours, theirs] = [[], []];
    try {
      stream = streamXml(chunksOf(source, chunkLengths), text, {
        ...OPTIONS,
        ...options,
        onWarning: (warning) => ours.push(warning),
      });
    } catch (error) {
      fc.pre(error.code !== 'NOT_STREAMABLE');
      throw error;
    }
    const outcome = async (read) => {
      try {
        return (await read()).map(describeNode);
      } catch (error) {
        if (error instanceof XPathError) return error.message;
        throw error;
      }
    };
    const whole = () =>
      select(
        text,
        parseXml(source, { ...options, onWarning: (warning) => theirs.push(warning) }),
        OPTIONS,
      );
    expect(await outcome(() => collect(stream))).toEqual(await outcome(whole));
    expect(ours).toEqual(theirs);
  }

  it('for any document, expression and chunks', () =>
    fc.assert(
      fc.asyncProperty(
        anyXml,
        anyOf(String, Buffer.from, (xml) => Buffer.from(`\ufeff${xml}`, 'utf16le')),
        expression,
        lengths,
        (xml, save, ...rest) => compare(save(xml), ...rest),
      ),
      runs(500),
    ));

  it('for damaged documents, with their errors and repairs', () =>
    fc.assert(
      fc.asyncProperty(
        damagedXml,
        expression,
        lengths,
        fc.record({ recover: fc.boolean() }),
        compare,
      ),
      runs(300),
    ));
});

it.each([
  ['count(//a)', 'no path'],
  ['/', 'whole document'],
  ['(//a)[1]', 'brackets'],
  ['//a[last()]', 'last()'],
  ['//a/..', 'parent axis'],
  ['//a/following-sibling::a', 'following-sibling axis'],
  ['//a[. = /r/b]', 'outside the record'],
  ['//page/revision[last()]', 'would work: //page[revision]/revision[last()]'],
  ['//a[../b]', 'would work: //*[a]/a[../b]'],
  ['//a[.. = 1]', 'text of ..'],
  ['//a[id(@to)]', 'id()'],
  ['/descendant::a[2]', 'position'],
])('refuses %s before reading', (text, reason) => {
  expect(() => streamXml(null, text)).toThrow(
    expect.objectContaining({ code: 'NOT_STREAMABLE', message: expect.stringContaining(reason) }),
  );
});

it('gives each record its ancestors, and nothing else', async () => {
  const xml =
    '<r xmlns="urn:r" v="1"><head/><page><ns>0</ns><t>A</t></page><page><ns>1</ns><t>B</t></page></r>';
  const [title, ...others] = await collect(
    streamXml([xml], '//page[ns = 0]/t', { defaultElementNamespace: 'urn:r' }),
  );
  expect(others).toEqual([]);
  expect(String(title.ownerDocument)).toBe(
    '<r xmlns="urn:r" v="1"><page><ns>0</ns><t>A</t></page></r>',
  );
  expect(extract({ title: '.', version: 'number(/*/@v)' }, title)).toEqual({
    title: 'A',
    version: 1,
  });
});

it.each(['../title', 'following-sibling::a', 'preceding::*', '//title', '../text()'])(
  'lets explain say that %s looks outside the record',
  async (text) => {
    const xml = '<r><title/>x<a><b/></a><a/></r>';
    const [record] = await collect(streamXml([xml], '//a'));
    const hintsOf = (path, node) => explain(new XmlXPath(path), node).hints;
    expect(hintsOf(text, record)).toEqual([expect.stringContaining('outside a streamed record')]);
    expect(hintsOf('b/following-sibling::a | c', record).join()).not.toContain('streamed');
    expect(hintsOf('//none', parseXml(xml)).join()).not.toContain('streamed');
  },
);

it('reads only as far as it is asked, and closes its source', async () => {
  let pulled = 0;
  let isClosed = false;
  async function* endless() {
    try {
      for (yield '<r>'; ;) yield `<a>${++pulled}</a>`;
    } finally {
      isClosed = true;
    }
  }
  for await (const node of streamXml(endless(), '//a')) if (node.textContent === '3') break;
  expect([pulled, isClosed]).toEqual([3, true]);
});

it.each(['<a>3</b>', '<p:a/>', '<a>3'])(
  'throws at %s after the results before it',
  async (fault) => {
    const seen = [];
    const read = async () => {
      for await (const node of streamXml([`<r><a>1</a><a>2</a>${fault}`], '/r/*'))
        seen.push(node.textContent);
    };
    await expect(read()).rejects.toMatchObject({ code: 'MALFORMED_XML', line: 1 });
    expect(seen).toEqual(['1', '2']);
  },
);

/** What a stream gives, and then its error. */
async function outcomeOf(stream) {
  const seen = [];
  try {
    for await (const node of stream) seen.push(node.textContent);
  } catch (error) {
    seen.push(error.message);
  }
  return seen;
}

describe.each([1, 3, 10, 1000])('in chunks of %i', (length) => {
  const outcome = (xml, ...rest) => outcomeOf(streamXml(chunksOf(xml, [length]), ...rest));

  it.each(['//a[matches("", @k)]', '//a[matches(., @k)]', '/r/a[matches("", @k)]/text()'])(
    'gives the results before an error in %s, and then the first error',
    async (text) => {
      const xml = '<r><a k="">1</a><a k="">2</a><a k="(">3</a><a k="[">4</a></b>';
      expect(await outcome(xml, text, OPTIONS)).toEqual(['1', '2', expect.stringContaining('/(/')]);
    },
  );

  it('holds each record to maxRecordBytes, to the byte, and nothing else', async () => {
    const xml = `<!--${'x'.repeat(50)}--><r><a>é</a><b>${'x'.repeat(50)}</b><a>123</a>\n<a>1234</a><a/></r>`;
    expect(await outcome(xml, '//a', { maxRecordBytes: 11 })).toEqual(['é', '123', '1234', '']);
    expect(await outcome(xml, '//a', { maxRecordBytes: 10 })).toEqual([
      'é',
      '123',
      expect.stringMatching(
        /^the record at line 2, column 1 is over 10 bytes long; .*maxRecordBytes/,
      ),
    ]);
  });
});

it.each([0, -1, NaN, '5', null])('refuses the maxRecordBytes %p', (maxRecordBytes) => {
  expect(() => streamXml([], '//a', { maxRecordBytes })).toThrow('maxRecordBytes must be');
});

describe('its size', () => {
  function* repeated(start, piece, count, end) {
    const chunk = Buffer.from(piece.repeat(Math.floor(2 ** 20 / piece.length)));
    yield Buffer.from(start);
    for (let i = 0; i < count; i++) yield chunk;
    yield Buffer.from(end);
  }

  it.each([
    ['record', '<r>\n<a>', '<b>some text, and then some more of it</b>'],
    ['comment', '<r>\n<!--', 'some text'],
  ])('is limited for one %s', async (_what, start, piece) => {
    await expect(textsOf(repeated(start, piece, Infinity), '//a')).rejects.toMatchObject({
      code: 'TOO_LARGE',
      message: expect.stringContaining('line 2'),
    });
  });

  it('is not limited for what no record holds', async () => {
    expect(await textsOf(repeated('<r><b>', 'some text', 140, '</b><a>1</a></r>'), '//a')).toEqual([
      '1',
    ]);
  });

  it('is not limited in depth', async () => {
    const xml = `${'<b>'.repeat(200_000)}<a>1</a>${'</b>'.repeat(200_000)}`;
    expect(await textsOf(chunksOf(xml, [1000]), '//a')).toEqual(['1']);
  });
});
