import { parseXml, select, streamXml } from '@anyxpath/xml';
import { chunksOf } from '../../tests/src/xml-arbitraries.js';
import { ChunkReader } from './chunk-reader.js';
import { UnfinishedPiece } from './unfinished-piece.js';

const chain = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');

/** Long pieces, full of bytes that would end another kind of piece. */
const PIECES = [
  ['a comment', `<!--${'->]]>"<'.repeat(3000)}-->`],
  ['a CDATA section', `<![CDATA[${"]>-->'<".repeat(3000)}]]>`],
  ['an instruction', `<?p ${'>"? '.repeat(5000)}?>`],
  ['a start tag', `<b${chain(2000, (i) => ` k${i} = ">'"`)}/>`],
  ['a reference', `&#${'0'.repeat(20_000)}65;<`],
  ['a doctype', `<!DOCTYPE r [${chain(500, (i) => `<!ENTITY e${i} "]>'"><!--']>--><?p "]>?>`)}] >`],
];

describe.each(PIECES)('%s in small chunks', (kind, piece) => {
  it('is read again only a few times', () => {
    const bytes = Buffer.from(piece);
    const unfinished = new UnfinishedPiece();
    let work = 0;
    for (let length = 4; length < bytes.length; length += 4)
      if (unfinished.isDue(bytes.subarray(0, length))) work += length;
    expect(work).toBeLessThan(6 * bytes.length);
  });

  it.each([3, 1000])('holds back nothing that follows it, in chunks of %i', (length) => {
    const xml = kind === 'a doctype' ? `${piece}<r><a/>` : `<r>${piece.replace(/<$/, '')}<a/>`;
    const reader = new ChunkReader({}, false);
    for (const chunk of chunksOf(Buffer.from(xml), [length])) reader.read(chunk, false);
    const { rows } = reader.state;
    expect(rows.nameOf(rows.size - 1).qName).toBe('a');
  });
});

it('hands on all records before the source fails', async () => {
  async function* source() {
    yield* chunksOf(`<r><a/><!--${'x'.repeat(200_000)}--><a/><a/>`, [4096]);
    throw new Error('the source fails');
  }
  let count = 0;
  await expect(async () => {
    for await (const node of streamXml(source(), '//a')) count += node.nodeType;
  }).rejects.toThrow('the source fails');
  expect(count).toBe(3);
});

describe('a stream of many different names', () => {
  const names = chain(40_000, (i) => `<p${i}:n${i} xmlns:p${i}="urn:${i}"/>`);

  it('forgets those that it no longer needs', () => {
    const reader = new ChunkReader({}, false);
    let most = 0;
    for (const chunk of chunksOf(Buffer.from(`<r>${names}`), [4096])) {
      reader.read(chunk, false);
      most = Math.max(most, reader.state.rows.names.length);
      reader.letGo(reader.openElements(), reader.state.rows.size, 0);
    }
    expect(most).toBeLessThan(20_000);
  });

  it('keeps its open elements, their namespaces and the DTD', async () => {
    const record = '<a p:k="1" q:k="2" j="3"><p:b/></a>';
    const xml =
      '<!DOCTYPE r [<!ATTLIST a d CDATA "4" j CDATA "5">]><r xmlns:p="urn:outer" xmlns="urn:r">' +
      `<p:s xmlns:p="urn:inner" xmlns:q="urn:outer">${names}${record}</p:s>` +
      `<s xmlns:q="urn:outer">${record}</s></r>`;
    const options = { recover: true, namespaces: { r: 'urn:r' } };
    const streamed = [];
    for await (const node of streamXml(chunksOf(xml, [4096]), '//r:a', options))
      streamed.push(String(node));
    expect(streamed).toEqual(select('//r:a', parseXml(xml, options), options).map(String));
    expect(streamed.map((markup) => markup.includes('q:k'))).toEqual([true, false]);
  });
});
