import { extractStream } from '@anyxpath/xml';
import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { mkdtemp, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { SaxesParser } from 'saxes';
import { median } from '../measure.js';
import { checkAnswer, figure, printTable, times } from '../report.js';

type Save = (row: object) => void;

/** A file of records, and two programs that make the same rows of it. */
interface Case {
  readonly name: string;
  readonly root: string;
  recordOf(i: number): string;
  readonly template: readonly [string, Record<string, string | readonly [string]>];
  /** Makes a parser call `save` with each row. */
  listen(parser: SaxesParser, save: Save): void;
}

const SENTENCE = 'The quick brown fox — naïve &amp; bold — jumps over the [[lazy dog]].\n';

const catalogue: Case = {
  name: 'a catalogue of small records',
  root: 'shop',
  recordOf: (i) =>
    `<product id="p${i}" stock="${i % 17}">\n <name>Product number ${i}</name>\n <price currency="EUR">${(i * 37) % 500}.50</price>\n` +
    ` <about>A short text about product ${i}, as a shop would show it.</about>\n` +
    ` <tag>t${i % 11}</tag>\n <tag>u${i % 7}</tag>\n</product>\n`,
  template: ['/shop/product', { id: '@id', name: 'name', price: 'number(price)', tags: ['tag'] }],
  listen(parser, save) {
    let row = { id: '', name: '', price: 0, tags: [] as string[] };
    let text = '';
    parser.on('opentag', ({ name, attributes }) => {
      if (name === 'product') row = { id: attributes.id as string, name: '', price: 0, tags: [] };
      text = '';
    });
    parser.on('text', (piece) => (text += piece));
    parser.on('closetag', ({ name }) => {
      if (name === 'name') row.name = text;
      else if (name === 'price') row.price = Number(text);
      else if (name === 'tag') row.tags.push(text);
      else if (name === 'product') save(row);
    });
  },
};

const wiki: Case = {
  name: 'a wiki dump, widened to the page',
  root: 'wiki',
  recordOf(i) {
    const revision = (j: number): string =>
      `  <revision>\n   <id>${3 * i + j}</id>\n   <timestamp>2024-01-${10 + (i % 19)}T12:00:00Z</timestamp>\n` +
      `   <contributor><username>User ${i % 997}</username><id>${i % 997}</id></contributor>\n` +
      `   <text bytes="${i % 5000}">${SENTENCE.repeat(1 + ((i + j) % 20))}</text>\n  </revision>\n`;
    const revisions = Array.from({ length: 1 + (i % 3) }, (_, j) => revision(j));
    return ` <page>\n  <title>Page ${i}</title>\n  <ns>0</ns>\n${revisions.join('')} </page>\n`;
  },
  template: [
    '//page/revision',
    {
      page: '../title',
      when: 'timestamp',
      who: 'contributor/username',
      size: 'number(text/@bytes)',
    },
  ],
  listen(parser, save) {
    let row = { page: '', when: '', who: '', size: 0 };
    let [page, text] = ['', ''];
    parser.on('opentag', ({ name, attributes }) => {
      if (name === 'revision') row = { page, when: '', who: '', size: 0 };
      else if (name === 'text') row.size = Number(attributes.bytes);
      text = '';
    });
    parser.on('text', (piece) => (text += piece));
    parser.on('closetag', ({ name }) => {
      if (name === 'title') page = text;
      else if (name === 'timestamp') row.when = text;
      else if (name === 'username') row.who = text;
      else if (name === 'revision') save(row);
    });
  },
};

/** Writes the same 10,000 records over and over, to about a size. */
async function writeRecords(
  path: string,
  { root, recordOf }: Case,
  megabytes: number,
): Promise<number> {
  const block = Buffer.from(Array.from({ length: 10_000 }, (_, i) => recordOf(i)).join(''));
  const copies = Math.ceil((megabytes * 1e6) / block.length);
  const file = await open(path, 'w');
  await file.write(`<${root}>\n`);
  for (let i = 0; i < copies; i++) await file.write(block);
  await file.write(`</${root}>\n`);
  await file.close();
  return (copies * block.length) / 1e6;
}

async function withExtractStream(path: string, { template }: Case, save: Save): Promise<void> {
  for await (const row of extractStream(template, createReadStream(path))) save(row);
}

async function withSaxes(path: string, { listen }: Case, save: Save): Promise<void> {
  const parser = new SaxesParser();
  listen(parser, save);
  for await (const chunk of createReadStream(path, 'utf8')) parser.write(chunk as string);
  parser.close();
}

/** The seconds that a program takes, and as its answer the number of rows with a sample of them. */
async function timeRows(read: (save: Save) => Promise<void>): Promise<[number, string]> {
  const sample: string[] = [];
  let count = 0;
  const start = performance.now();
  await read((row) => count++ % 1009 === 0 && sample.push(JSON.stringify(row)));
  return [(performance.now() - start) / 1000, `${count} ${sample.join()}`];
}

/** `extractStream` on a file of 1 GB, beside a handler for saxes that makes the same rows. */
export async function records(): Promise<void> {
  const [size, rounds] = process.argv.includes('--quick') ? [100, 3] : [1000, 1];
  const folder = await mkdtemp(join(tmpdir(), 'anyxpath-bench-'));
  const path = join(folder, 'records.xml');
  const rows = [['document', 'MB', 's', 'saxes, s', 'speed']];
  try {
    for (const each of [catalogue, wiki]) {
      const megabytes = await writeRecords(path, each, size);
      const [ours, theirs]: number[][] = [[], []];
      for (let round = 0; round < rounds; round++) {
        const [seconds, answer] = await timeRows((save) => withExtractStream(path, each, save));
        const [peerSeconds, peerAnswer] = await timeRows((save) => withSaxes(path, each, save));
        checkAnswer(each.name, answer, peerAnswer);
        ours.push(seconds);
        theirs.push(peerSeconds);
      }
      const [seconds, peer] = [median(ours), median(theirs)];
      rows.push([each.name, ...[megabytes, seconds, peer].map(figure), times(peer / seconds)]);
    }
  } finally {
    await rm(folder, { recursive: true });
  }
  printTable('From a file to rows with extractStream', rows);
}
