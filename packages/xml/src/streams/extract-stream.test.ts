import { extraFunctions, XPathError } from '@anyxpath/core';
import { extract, extractStream, parseXml } from '@anyxpath/xml';
import fc from 'fast-check';
import { runs } from '../../../tests/src/arbitraries.js';
import { chunksOf } from '../../../tests/src/xml-arbitraries.js';

const { constantFrom: anyOf, array, tuple } = fc;

async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

const WIKI =
  '<wiki lang="en"><page><revision><text bytes="3"/></revision><title>Tea</title><revision><text bytes="5"/></revision></page>' +
  '<page><title>Jam</title><revision><text bytes="7"/></revision></page></wiki>';

it('equals extract for any document, template and chunks', () => {
  const { element } = fc.letrec((tie) => ({
    element: tuple(
      anyOf('a', 'b', 'c'),
      anyOf('', ' k="1"', ' k="2"'),
      array(
        fc.oneof({ maxDepth: 4 }, anyOf('1', 'é', '<!---->', '<a/>', '<b>2</b>'), {
          arbitrary: tie('element'),
          weight: 2,
        }),
        { maxLength: 3 },
      ),
    ).map(([name, attributes, content]) => `<${name}${attributes}>${content.join('')}</${name}>`),
  }));
  const step = tuple(
    anyOf('/', '/', '//'),
    anyOf('a', 'b', '*'),
    anyOf('', '', '', '[@k]', '[2]', '[b]', '[last()]'),
  );
  const path = tuple(
    anyOf('/r', '/r', '/'),
    array(step, { minLength: 1, maxLength: 3 }),
    anyOf('', '', '', '/@k', '/text()', ' | //c/b'),
  ).map(([start, steps, last]) => (start + steps.flat().join('') + last).replace('///', '//'));
  const field = anyOf(
    ...[
      '.',
      'b',
      '@k',
      'count(*)',
      'position()',
      'name(..)',
      '../@k',
      'ancestor::*/@k',
      'name(current())',
    ],
    ...['..', '../b', '../../a', 'count(preceding-sibling::*)', 'following-sibling::*[1]/@k'],
    ...[
      'ancestor::a/b',
      'count(ancestor-or-self::b//*)',
      'serialize(.)',
      'coalesce(c, ../c)',
      'own(.)',
    ],
    ['*'],
    ['../*', 'concat(position(), "/", last())'],
    ['..', (node) => node.textContent],
    (node) => `${node.lineNumber}:${node.columnNumber} ${node}`,
  );
  const options = { functions: { ...extraFunctions, own: (_context, [nodes]) => nodes } };
  return fc.assert(
    fc.asyncProperty(
      array(element, { minLength: 1, maxLength: 3 }),
      path,
      fc.record({ one: field, two: field }),
      array(anyOf(1, 3, 7, 20, 1000), { minLength: 1, maxLength: 3 }),
      async (elements, text, inner, lengths) => {
        const xml = `<r k="0">${elements.join('')}</r>`;
        let stream;
        try {
          stream = extractStream([text, inner], chunksOf(xml, lengths), options);
        } catch (error) {
          fc.pre(!(error instanceof XPathError && error.code === 'NOT_STREAMABLE'));
          throw error;
        }
        expect(await collect(stream)).toEqual(extract([text, inner], parseXml(xml), options));
      },
    ),
    runs(400),
  );
});

it.each([
  ['//page/revision', '../title'],
  ['/wiki/page/revision/text', '../../title'],
  ['//page//text', 'ancestor::page/title'],
  ['/wiki/page/revision/text/@bytes', 'ancestor::page/title'],
])('widens the record of %s for %s, to the page and no further', async (path, field) => {
  const stream = extractStream([path, field], chunksOf(WIKI, [5]), { maxRecordBytes: 120 });
  expect(await collect(stream)).toEqual(['Tea', 'Tea', 'Jam']);
});

it.each([
  [
    '//revision',
    '../title',
    "this path would work: //*/revision (put the parent's name in place of *",
  ],
  ['/wiki//revision', '../title', 'this path would work: /wiki//*/revision'],
  ['//text', '../../title', 'this path would work: //*/*/text'],
  ['//revision', 'parent::page/title', 'this path would work: //page/revision'],
  ['//text', 'ancestor::page/title', 'this path would work: //page//text'],
  ['//page', '/wiki/@lang', 'ancestor::wiki/@lang would work with the path //page'],
  ['//page', 'last()', 'not known until the end'],
  ['//page', 'count(//page)', 'outside the record'],
  ['//page', 'id(@to)', 'whole document'],
])('refuses %s with %s before reading', (path, field, reason) => {
  const start = () => extractStream([path, { field }], null);
  expect(start).toThrow(expect.objectContaining({ code: 'NOT_STREAMABLE' }));
  expect(start).toThrow(`in the template at "[].field": ${field} cannot be streamed: `);
  expect(start).toThrow(reason);
});

describe.each([1, 1000])('in chunks of %i', (length) => {
  const stream = (template, options?) => extractStream(template, chunksOf(WIKI, [length]), options);

  it('gives a function a node that it may keep, with only its record around it', async () => {
    const nodes = await collect(stream(['//text', (node) => node]));
    expect(String(nodes[1].ownerDocument)).toBe(
      '<wiki lang="en"><page><revision><text bytes="5"/></revision></page></wiki>',
    );
  });

  it('gives the items before an error, and calls a function once for each', async () => {
    const [calls, seen] = [[], []];
    const size = (node) => {
      calls.push(node.textContent);
      return node.textContent === '7' ? new Date(NaN).toISOString() : node.textContent;
    };
    const read = async () => {
      for await (const row of stream(['//@bytes', { size }])) seen.push(row.size);
    };
    await expect(read()).rejects.toMatchObject({ code: 'FUNCTION_FAILED' });
    expect([calls, seen]).toEqual([
      ['3', '5', '7'],
      ['3', '5'],
    ]);
  });

  it.each([
    ['//p:a', '@p:k', ['1']],
    ['/r[p:a]', 'p:a/@p:k', ['1']],
    ['/comment()', 'count(p:a)', [0, 0]],
    ['//q:a', 'name()', ['p:a']],
  ])("keeps the root's prefixes for %s, unless they are bound", async (path, field, rows) => {
    const xml = '<!--c--><r xmlns:p="u" xmlns:q="v"><p:a p:k="1"/><q:a/></r><!--c-->';
    const options = { namespacesFromContext: true, namespaces: { q: 'u' } };
    const source = chunksOf(xml, [length]);
    expect(await collect(extractStream([path, field], source, options))).toEqual(rows);
  });

  it('reports an unbound name even if the path finds nothing', () =>
    expect(collect(stream(['//none', { a: 'p:a' }]))).rejects.toMatchObject({
      code: 'UNBOUND_PREFIX',
    }));
});

it('yields more text than one result may hold', async () => {
  const xml = `<a>${'x'.repeat(100)}`.repeat(1200) + '</a>'.repeat(1200);
  let length = 0;
  for await (const text of extractStream(['//a'], [xml])) length += text.length;
  expect(length).toBe(50 * 1200 * 1201);
});
