import { performance } from 'node:perf_hooks';
import { editXml, escapeXml, parseXml, select, selectText } from '@anyxpath/xml';
import type { XmlDocument, XmlElement } from 'libxml2-wasm';
import { median } from '../measure.js';
import { checkAnswer, figure, printTable, times } from '../report.js';

/** An edit of a file, by us and by libxml2. `answer` is an expression that shows whether it was made. */
interface Case {
  readonly name: string;
  readonly source: Uint8Array;
  readonly answer: string;
  ours(source: Uint8Array): Uint8Array;
  theirs(document: XmlDocument): void;
}

const ROUNDS = 3;

const linesOf = (count: number, line: (i: number) => string): string =>
  Array.from({ length: count }, (_, i) => line(i)).join('');

/** Adds an element to each product of a catalogue, which has 500 bytes for each. */
function insertions(count: number): Case {
  const about = 'A plain thing that does what it should. '.repeat(9);
  const product = (i: number): string =>
    `  <product id="p${i}">\n    <name>Product ${i}</name>\n    <price currency="EUR">${i % 97}.50</price>\n    <about>${about}</about>\n  </product>\n`;
  return {
    name: `${count.toLocaleString('en')} insertions`,
    source: Buffer.from(`<catalogue>\n${linesOf(count, product)}</catalogue>\n`),
    answer: 'concat(count(//stock), " ", sum(//stock))',
    ours(source) {
      const document = parseXml(source);
      const edit = editXml(document);
      select('/catalogue/product', document).forEach((node, i) =>
        edit.append(node, `<stock>${escapeXml(String(i))}</stock>`),
      );
      return edit.toBytes();
    },
    theirs(document) {
      (document.find('/catalogue/product') as XmlElement[]).forEach((node, i) =>
        node.addElement('stock').addText(String(i)),
      );
    },
  };
}

/** Sets keys among the settings of a configuration file. Every second one is new. */
function puts(count: number, settings: number): Case {
  const setting = (i: number): string => `    <add key="key${i}" value="old" />\n`;
  const keys = Array.from({ length: count }, (_, i) => (i % 2 ? `key${i}` : `new${i}`));
  const parent = '/configuration/appSettings';
  return {
    name: `${count.toLocaleString('en')} puts among ${settings.toLocaleString('en')} keys`,
    source: Buffer.from(
      `<configuration>\n  <appSettings>\n${linesOf(settings, setting)}  </appSettings>\n</configuration>\n`,
    ),
    answer: 'concat(count(//add), " ", count(//add[@value = "new"]))',
    ours(source) {
      const edit = editXml(parseXml(source));
      for (const key of keys)
        edit.put(`${parent}/add[@key = $key]/@value`, 'new', { variables: { key } });
      return edit.toBytes();
    },
    theirs(document) {
      for (const key of keys) {
        let element = document.get(`${parent}/add[@key = "${key}"]`) as XmlElement | null;
        if (!element) {
          element = (document.get(parent) as XmlElement).addElement('add');
          element.setAttr('key', key);
        }
        element.setAttr('value', 'new');
      }
    },
  };
}

async function loadLibxml2(): Promise<(edit: Case) => Uint8Array> {
  const libxml2 = await import('libxml2-wasm');
  return ({ source, theirs }) => {
    const document = libxml2.XmlDocument.fromBuffer(source);
    theirs(document);
    const chunks: Uint8Array[] = [];
    const write = (chunk: Uint8Array): number => {
      chunks.push(chunk.slice());
      return chunk.length;
    };
    document.save({ write, close: () => true }, { format: false });
    document.dispose();
    return Buffer.concat(chunks);
  };
}

/** From the bytes of a file to the edited bytes, beside libxml2-wasm. Each kind comes in two sizes, to show the growth. */
export async function edits(): Promise<void> {
  const editWithLibxml2 = await loadLibxml2();
  const rows = [['edit', 'MB', 'ms', 'vs libxml2-wasm']];
  for (const edit of [
    insertions(10_000),
    insertions(100_000),
    puts(100, 1_000),
    puts(1_000, 10_000),
  ]) {
    const works = [() => edit.ours(edit.source), () => editWithLibxml2(edit)];
    const [ours, theirs] = works.map((work) => selectText(edit.answer, parseXml(work())));
    checkAnswer(edit.name, ours, theirs);
    const samples: number[][] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      works.forEach((work, i) => {
        const start = performance.now();
        work();
        samples[i].push(performance.now() - start);
      });
    }
    const [ms, peer] = samples.map(median);
    rows.push([edit.name, figure(edit.source.length / 1e6), figure(ms), times(peer / ms)]);
  }
  printTable('From a file to the edited file: how many times as fast', rows);
}
