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

/** A document, and a query whose value is a number. */
type Case = [name: string, xml: string, expression: string];

/** A document of each shape. Most are about `scale` megabytes long. */
export function cases(scale = 1): Case[] {
  const { main, hamlet, namespaced, attributeHeavy, dense, notAscii } = workloads;
  const caseOf = ({ name, xml, queries }: Workload, size: number, expression?: string): Case => [
    name,
    xml(size),
    expression ?? Object.values(queries)[0],
  ];
  const hamletScale = 1 + 5 * (scale - 1);
  return [
    caseOf(main, scale, 'count(//*[@id]/name)'),
    ...(hamlet ? [caseOf(hamlet, hamletScale, 'count(//SPEECH[SPEAKER = "HORATIO"]/LINE)')] : []),
    caseOf(attributeHeavy, scale),
    caseOf(dense, scale),
    caseOf(namespaced, 4 * scale, 'count(//*[local-name() = "link"][@rel = "edit"])'),
    caseOf(notAscii, scale),
  ];
}

/** Goes from bytes to the value of an expression. */
type Engine = (source: Buffer, expression: string) => Promise<unknown>;

const ours: Engine = async (source, expression) =>
  new compact.XmlXPath(expression).evaluate(compact.parseXml(source));

async function loadLibxml2(): Promise<Engine> {
  const { XmlDocument } = await import('libxml2-wasm');
  return async (source, expression) => {
    const document = XmlDocument.fromBuffer(source);
    const value = document.eval(expression);
    document.dispose();
    return value;
  };
}

/** Prints a table of every document, and a small message, beside some peers. */
async function compareWith(title: string, peers: Record<string, Engine>): Promise<void> {
  const names = Object.keys(peers);
  const rows = [['document', 'MB', 'ms', 'MB/s', ...names.map((name) => `vs ${name}`)]];
  const addRow = async (name: string, xml: string, expression: string): Promise<number[]> => {
    const source = Buffer.from(xml);
    const works = [ours, ...Object.values(peers)].map((engine) => () => engine(source, expression));
    for (const work of works) checkAnswer(name, String(await work()), String(await works[0]()));
    const [ms, ...theirs] = await timeInTurns(works);
    const megabytes = source.length / 1e6;
    const ratios = theirs.map((peer) => peer / ms);
    rows.push([
      name,
      ...[megabytes, ms, (1000 * megabytes) / ms].map(figure),
      ...ratios.map(times),
    ]);
    return ratios;
  };
  const ratios: number[][] = [];
  for (const each of cases()) ratios.push(await addRow(...each));
  const means = names.map((_, i) => times(geomean(ratios.map((row) => row[i]))));
  rows.push(['geometric mean', '', '', '', ...means]);
  await addRow('a 2 kB message', workloads.MESSAGE, 'sum(//Line[Amount > 2]/Price)');
  printTable(`${title}: how many times as fast`, rows);
}

/** Parsing and one query, beside libxml2-wasm and camaro. */
export async function bytes(): Promise<void> {
  const camaro = loadCamaro();
  await compareWith('From bytes to one answer', {
    'libxml2-wasm': await loadLibxml2(),
    camaro: async (source, value) =>
      ((await camaro.transform(source, { value })) as { value: number }).value,
  });
}

/** The same where WebAssembly is missing for us, though not for libxml2-wasm. It needs a process of its own. */
export async function withoutWebAssembly(): Promise<void> {
  // The reader looks for WebAssembly only once.
  const api: unknown = Reflect.get(globalThis, 'WebAssembly');
  Reflect.set(globalThis, 'WebAssembly', undefined);
  checkAnswer('usesWebAssembly', String(compact.usesWebAssembly()), 'false');
  Reflect.set(globalThis, 'WebAssembly', api);
  await compareWith('From bytes to one answer, without WebAssembly', {
    'libxml2-wasm': await loadLibxml2(),
  });
}
