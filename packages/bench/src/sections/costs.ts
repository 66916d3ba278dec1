import { gzipSync } from 'node:zlib';
import { indexDocument } from '@anyxpath/core';
import { DocumentNavigator, DOMXPath, parseXml, type DomNode } from '@anyxpath/dom';
import { DOMParser } from '@xmldom/xmldom';
import { buildSync } from 'esbuild';
import { indexed, live, selecting, xpathPackage } from '../engines.js';
import { meanRatio, median } from '../measure.js';
import { race } from '../race.js';
import { figure, printTable, times } from '../report.js';
import { main, MESSAGE, ROOT, unseen } from '../workloads.js';

function usedBytes(): number {
  gc!();
  gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** What an index costs, and when it has paid. */
export function index(): void {
  const xml = main.xml(1);
  const navigator = DocumentNavigator.getInstance();
  const readAll = new DOMXPath("//*[@* = 'none' or text() = 'none']");
  const parse = (): DomNode => new DOMParser().parseFromString(xml, 'text/xml');
  // Each build is of a new document, whose names V8 has not hashed yet.
  const samples = Array.from({ length: 15 }, () => {
    const start = performance.now();
    const document = parse();
    const parsed = performance.now();
    indexDocument(document, navigator);
    const built = performance.now();
    readAll.evaluate(document);
    return [parsed - start, built - parsed, performance.now() - built];
  });
  const [parsing, building, reading] = [0, 1, 2].map((i) =>
    median(samples.map((sample) => sample[i])),
  );
  const document = parse();
  const before = usedBytes();
  const indexes = Array.from({ length: 10 }, () => indexDocument(document, navigator));
  const bytes = (usedBytes() - before) / indexes.length / indexes[0].size;
  const results = race(main, {
    live: live(document, navigator),
    indexed: indexed(document, navigator),
  });
  const saved = median(results.live.map((value, i) => value - results.indexed[i]));
  printTable(`${main.name}: the cost of an index`, [
    ['measure', 'result'],
    [
      "build time, of xmldom's parse time",
      `${figure((100 * building) / parsing)}% (${figure(building)} ms)`,
    ],
    [
      'one query that reads every text and attribute',
      `${figure((100 * reading) / parsing)}% (${figure(reading)} ms)`,
    ],
    ['bytes a node', figure(bytes)],
    ['queries until it pays, at the median saving', String(Math.ceil(building / saved))],
  ]);
}

/** Constructing an XPath object and using it once, against `xpath.select`. */
export function once(): void {
  const queries = {
    path: '/Envelope/Header/Id',
    descendant: '//Price',
    predicate: '//Line[@sku = "s7"]/Amount',
    string: 'string(/Envelope/Body/Order/@id)',
    localName: '//*[local-name() = "Order"]',
    sum: 'sum(//Line[Amount > 2]/Price)',
  };
  const document = parseXml(MESSAGE);

  const engines = {
    xpath: selecting(xpathPackage.select, document),
    ours: selecting((expression, node) => new DOMXPath(expression).evaluate(node), document),
    unseen: selecting(
      (expression, node) => new DOMXPath(unseen(expression)).evaluate(node),
      document,
    ),
  };
  race({ queries }, engines);
  const { xpath, ours, unseen: first } = race({ queries }, engines);
  printTable(
    `Construct and evaluate once, on ${MESSAGE.length} bytes: times as fast as xpath.select`,
    [
      ['query', 'µs', 'expression seen before', 'expression never seen'],
      ...Object.keys(queries).map((id, i) => [
        id,
        figure(ours[i] * 1000),
        times(xpath[i] / ours[i]),
        times(xpath[i] / first[i]),
      ]),
      ['geometric mean', '', times(meanRatio(xpath, ours)), times(meanRatio(xpath, first))],
    ],
  );
}

/** The size of `DOMXPath` alone in a browser's bundle. */
export function bundle(): void {
  const stdin = { contents: "export { DOMXPath } from '@anyxpath/dom';", resolveDir: ROOT };
  const [{ contents }] = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    tsconfigRaw: {},
  }).outputFiles;
  printTable('DOMXPath, bundled alone', [
    ['minified', 'gzipped'],
    [`${figure(contents.length / 1000)} kB`, `${figure(gzipSync(contents).length / 1000)} kB`],
  ]);
}
