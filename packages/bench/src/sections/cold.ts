import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { geomean, median } from '../measure.js';
import { inTemporaryFolder, measureProcess } from '../processes.js';
import { checkAnswer, figure, printTable, times } from '../report.js';
import { ROOT } from '../workloads.js';
import { cases } from './bytes.js';

const ROUNDS = 7;

/** A program that reads a file, and then times `work`: from loading `library` to the value of `expression`. */
const programOf = (work: string): string => `
  const [, library, file, expression] = process.argv;
  const bytes = require('node:fs').readFileSync(file);
  const start = process.hrtime.bigint();
  (async () => { ${work} })().then((value) => {
    const ms = Number(process.hrtime.bigint() - start) / 1e6;
    console.log(ms, value);
  });`;

const OURS = programOf(`
  const { parseXml, XmlXPath } = require(library);
  return new XmlXPath(expression).evaluate(parseXml(bytes));`);

const CAMARO = programOf(`
  process.env.CAMARO_FORCE_SINGLE_THREAD = 'true';
  return (await require(library).transform(bytes, { value: expression })).value;`);

function runOnce(program: string, ...args: string[]): { ms: number; value: string } {
  const [ms, value] = measureProcess(1, process.execPath, '-e', program, ...args).output.split(' ');
  return { ms: Number(ms), value };
}

/** The first document of a new process, with the loading of the library, beside camaro. */
export function cold(): void {
  const rows = [['document', 'MB', 'ms', 'vs camaro']];
  const ratios = inTemporaryFolder((folder) =>
    cases(3).map(([name, xml, expression]) => {
      const file = join(folder, 'input.xml');
      writeFileSync(file, xml);
      const rounds = Array.from({ length: ROUNDS }, () => {
        const ours = runOnce(OURS, join(ROOT, 'dist/cjs/xml.js'), file, expression);
        const theirs = runOnce(CAMARO, require.resolve('camaro'), file, expression);
        checkAnswer(name, ours.value, theirs.value);
        return [ours.ms, theirs.ms];
      });
      const [ours, theirs] = [0, 1].map((i) => median(rounds.map((round) => round[i])));
      rows.push([name, figure(Buffer.byteLength(xml) / 1e6), figure(ours), times(theirs / ours)]);
      return theirs / ours;
    }),
  );
  rows.push(['geometric mean', '', '', times(geomean(ratios))]);
  printTable('The first answer of a new process, loading included: how many times as fast', rows);
}
