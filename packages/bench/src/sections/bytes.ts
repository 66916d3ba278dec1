import * as compact from '@anyxpath/xml';
import { geomean, timeInTurns } from '../measure.js';
import { checkAnswer, figure, printTable, times } from '../report.js';
import * as workloads from '../workloads.js';
import type { Workload } from '../workloads.js';

/** camaro, as far as the benchmark uses it. */
export interface Camaro {
  transform(xml: Uint8Array | string, template: unknown): Promise<unknown>;
  destroy(): Promise<void>;
}

/** Loads camaro to run in this thread, as the others do. */
export function loadCamaro(): Camaro {
  process.env.CAMARO_FORCE_SINGLE_THREAD = 'true';
  return require('camaro') as Camaro;
}

/** Each document, and a query whose value is a number. */
function cases(): [name: string, xml: string, expression: string][] {
  const { main, hamlet, namespaced, attributeHeavy, dense, notAscii } = workloads;
  const first = ({ name, xml, queries }: Workload): [string, string, string] => [
    name,
    xml(1),
    Object.values(queries)[0],
  ];
  return [
    [main.name, main.xml(1), 'count(//*[@id]/name)'],
    ...(hamlet
      ? [
          [hamlet.name, hamlet.xml(1), 'count(//SPEECH[SPEAKER = "HORATIO"]/LINE)'] as [
            string,
            string,
            string,
          ],
        ]
      : []),
    first(attributeHeavy),
    first(dense),
    [namespaced.name, namespaced.xml(4), 'count(//*[local-name() = "link"][@rel = "edit"])'],
    first(notAscii),
  ];
}

/** Parsing and one query, beside libxml2-wasm and camaro. */
export async function bytes(): Promise<void> {
  const { XmlDocument } = await import('libxml2-wasm');
  const camaro = loadCamaro();
  const compare = async (
    name: string,
    xml: string,
    expression: string,
  ): Promise<[ours: number, libxml2: number, camaro: number]> => {
    const source = Buffer.from(xml);
    const engines = [
      async () => new compact.XmlXPath(expression).evaluate(compact.parseXml(source)),
      async () => {
        const document = XmlDocument.fromBuffer(source);
        const value = document.eval(expression);
        document.dispose();
        return value;
      },
      async () =>
        ((await camaro.transform(source, { value: expression })) as { value: number }).value,
    ];
    for (const engine of engines)
      checkAnswer(name, String(await engine()), String(await engines[0]()));
    return (await timeInTurns(engines)) as [number, number, number];
  };
  const rows = [['document', 'MB', 'ms', 'MB/s', 'vs libxml2-wasm', 'vs camaro']];
  const addRow = async (name: string, xml: string, expression: string): Promise<number[]> => {
    const [ours, ...peers] = await compare(name, xml, expression);
    const megabytes = Buffer.byteLength(xml) / 1e6;
    const ratios = peers.map((peer) => peer / ours);
    rows.push([
      name,
      ...[megabytes, ours, (1000 * megabytes) / ours].map(figure),
      ...ratios.map(times),
    ]);
    return ratios;
  };
  const ratios: number[][] = [];
  for (const each of cases()) ratios.push(await addRow(...each));
  rows.push([
    'geometric mean',
    '',
    '',
    '',
    ...[0, 1].map((i) => times(geomean(ratios.map((pair) => pair[i])))),
  ]);
  await addRow('a 2 kB message', workloads.MESSAGE, 'sum(//Line[Amount > 2]/Price)');
  printTable('From bytes to one answer: how many times as fast', rows);
}
