// Most programs parse a document and run each query once, so the first run is timed as well as the repeated one.
import { parseXml, XmlXPath } from '@anyxpath/xml';
import { EVERYDAY_WORKLOADS } from '../everyday-workloads.js';
import { median, time } from '../measure.js';
import { inTemporaryFolder } from '../processes.js';
import { buildPugixml, type Timing } from '../pugixml.js';
import { figure, printTable, times } from '../report.js';

/** As many as `pugi.cpp` parses. */
const FRESH_DOCUMENTS = 7;
const WARM_UP_ROUNDS = 3;
const MEASURES = ['first', 'repeated'] as const;

interface Result {
  readonly label: string;
  readonly ours: Timing;
  readonly pugixml: Timing;
}

function timeFirstRun(xpath: XmlXPath, bytes: Uint8Array): number {
  const document = parseXml(bytes);
  const start = performance.now();
  xpath.evaluate(document);
  return performance.now() - start;
}

/** Runs every query, so that the engine is optimised for all of them together and for no single one. */
function warmUp(): void {
  for (const { xml, queries } of EVERYDAY_WORKLOADS) {
    const bytes = Buffer.from(xml(1));
    for (let round = 0; round < WARM_UP_ROUNDS; round++)
      for (const expression of Object.values(queries))
        new XmlXPath(expression).evaluate(parseXml(bytes));
  }
}

function measure(folder: string): Result[] | undefined {
  const pugixmlOn = buildPugixml(folder);
  if (!pugixmlOn) return undefined;
  warmUp();
  return EVERYDAY_WORKLOADS.flatMap(({ name, xml, queries }) => {
    const text = xml(1);
    const [bytes, timePugixml] = [Buffer.from(text), pugixmlOn(text)];
    return Object.entries(queries).map(([id, expression]) => {
      const xpath = new XmlXPath(expression);
      const firstRuns = Array.from({ length: FRESH_DOCUMENTS }, () => timeFirstRun(xpath, bytes));
      const document = parseXml(bytes);
      return {
        label: `${name}: ${id}`,
        ours: { first: median(firstRuns), repeated: time(() => xpath.evaluate(document)) },
        pugixml: timePugixml(expression, xpath.evaluate(document)),
      };
    });
  });
}

/** Thirty everyday queries on the compact document, the first time and repeated, beside C++ pugixml. */
export function everyday(): void {
  const results = inTemporaryFolder(measure);
  if (!results) {
    console.log('\nThe everyday queries are skipped, since they need g++ and pugixml.');
    return;
  }
  const ratios = MEASURES.map((kind) =>
    results.map(({ ours, pugixml }) => pugixml[kind] / ours[kind]),
  );
  const summary = (label: string, summarise: (values: number[]) => string): string[] => [
    label,
    ...ratios.flatMap((values) => ['', summarise(values)]),
  ];
  printTable('Everyday queries, compact document: how many times as fast as pugixml', [
    ['query', 'first run, ms', 'first run', 'repeated, ms', 'repeated'],
    ...results.map(({ label, ours }, i) => [
      label,
      ...MEASURES.flatMap((kind, j) => [figure(ours[kind]), times(ratios[j][i])]),
    ]),
    summary('median', (values) => times(median(values))),
    summary('slower', (values) => `${values.filter((v) => v < 1).length} of ${values.length}`),
    summary('worst', (values) => times(Math.min(...values))),
  ]);
}
