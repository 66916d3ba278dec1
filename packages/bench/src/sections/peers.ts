import { DocumentNavigator, parseXml } from '@anyxpath/dom';
import { DomhandlerNavigator, parseHtml } from '@anyxpath/domhandler';
import * as compact from '@anyxpath/xml';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { drawChart } from '../chart.js';
import { fontoEngine, indexed, libxmlEngine, live, xpathEngine, type Engine } from '../engines.js';
import { meanRatio } from '../measure.js';
import { race } from '../race.js';
import { figure, printTable, times } from '../report.js';
import * as workloads from '../workloads.js';

const hasFlag = (flag: string): boolean => process.argv.includes(flag);

async function compare(
  workload: workloads.Workload,
  withSlowPeers: boolean,
  extra: Record<string, Engine> = {},
): Promise<Record<string, number[]>> {
  const xml = workload.xml(1);
  const document = parseXml(xml);
  const navigator = DocumentNavigator.getInstance();
  const results = race(workload, {
    libxml2: await libxmlEngine(xml),
    live: live(document, navigator),
    indexed: indexed(document, navigator),
    compact: live(compact.parseXml(xml), compact.XmlNavigator.getInstance()),
    ...extra,
    ...(withSlowPeers &&
      !hasFlag('--quick') && { xpath: xpathEngine(document), fontoxpath: fontoEngine(document) }),
  });
  const peers = ['libxml2', 'xpath', 'fontoxpath'].filter((name) => name in results);
  const columns = [
    ...peers.map((peer) => ['live', peer]),
    ...['indexed', 'compact', ...Object.keys(extra)].map((ours) => [ours, 'libxml2']),
  ];
  printTable(`${workload.name}: how many times as fast`, [
    ['query', 'live, ms', 'indexed, ms', ...columns.map(([ours, peer]) => `${ours} vs ${peer}`)],
    ...Object.keys(workload.queries).map((id, i) => [
      id,
      figure(results.live[i]),
      figure(results.indexed[i]),
      ...columns.map(([ours, peer]) => times(results[peer][i] / results[ours][i])),
    ]),
    [
      'geometric mean',
      '',
      '',
      ...columns.map(([ours, peer]) => times(meanRatio(results[peer], results[ours]))),
    ],
  ]);
  return results;
}

/** The main workload against the three peers. `--chart` redraws the chart of the docs. */
export async function peers(): Promise<void> {
  const results = await compare(workloads.main, true);
  if (!hasFlag('--chart')) return;
  const labels = {
    compact: 'anyxpath, compact',
    indexed: 'anyxpath, indexed',
    live: 'anyxpath, live xmldom',
    libxml2: 'libxml2-wasm',
    xpath: 'xpath',
    fontoxpath: 'fontoxpath',
  };
  const bars = Object.entries(labels)
    .filter(([name]) => name in results)
    .map(([name, label]) => [label, meanRatio(results.libxml2, results[name])] as const);
  const title = `${workloads.main.name}: speed relative to libxml2-wasm (geometric mean, log scale)`;
  writeFileSync(join(workloads.ROOT, 'docs/performance.svg'), drawChart(title, bars));
}

/** The other kinds of document. `xpath` and fontoxpath would need hours for the flat one. */
export async function documents(): Promise<void> {
  const { hamlet } = workloads;
  if (hamlet)
    await compare({ ...hamlet, name: 'Hamlet, ten times over', xml: () => hamlet.xml(10) }, false);
  await compare(workloads.namespaced, true);
  await compare(workloads.flat, false);
  await compare(workloads.page, true, {
    'parse5 tree': live(parseHtml(workloads.page.xml(1)), DomhandlerNavigator.getInstance()),
  });
}
