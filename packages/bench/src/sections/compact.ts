import { parseXml, XmlNavigator, XmlXPath } from '@anyxpath/xml';
import { libxmlEngine, live } from '../engines.js';
import { geomean } from '../measure.js';
import { inTemporaryFolder } from '../processes.js';
import { buildPugixml } from '../pugixml.js';
import { race } from '../race.js';
import { figure, printTable, times } from '../report.js';
import { hamlet, main, type Workload } from '../workloads.js';

async function compare(workload: Workload): Promise<void> {
  const xml = workload.xml(1);
  const document = parseXml(xml);
  const engines = {
    libxml2: await libxmlEngine(xml),
    compact: live(document, XmlNavigator.getInstance()),
  };
  // One round first, so that the earliest queries do not pay for optimising what all of them share.
  race(workload, engines);
  const rows = inTemporaryFolder((folder) => {
    const pugixml = buildPugixml(folder)?.(xml);
    // Each query's three times are taken in a row, so that the machine's moods affect them alike.
    return Object.entries(workload.queries).map(([id, expression]) => {
      const {
        compact: [ours],
        libxml2: [libxml2],
      } = race({ queries: { [id]: expression } }, engines);
      const peer = pugixml?.(expression, new XmlXPath(expression).evaluate(document));
      return { id, ours, ratios: peer ? [libxml2 / ours, peer.repeated / ours] : [libxml2 / ours] };
    });
  });
  const peers = ['vs libxml2-wasm', 'vs pugixml'].slice(0, rows[0].ratios.length);
  printTable(`${workload.name}, compact document: how many times as fast`, [
    ['query', 'ms', ...peers],
    ...rows.map(({ id, ours, ratios }) => [id, figure(ours), ...ratios.map(times)]),
    [
      'geometric mean',
      '',
      ...peers.map((_, i) => times(geomean(rows.map(({ ratios }) => ratios[i])))),
    ],
  ]);
}

/** Queries on the compact document, beside libxml2-wasm and, where it can be built, C++ pugixml. */
export async function compact(): Promise<void> {
  await compare(main);
  if (hamlet) await compare(hamlet);
}
