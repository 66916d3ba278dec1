import { DOMXPath, parseXml } from '@anyxpath/dom';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from '../measure.js';
import { checkAnswer, figure, printTable, times } from '../report.js';
import { main, ROOT } from '../workloads.js';

const QUERY = 'count(//*[@id][contains(., "e")])';
const GNU_TIME = '/usr/bin/time';

interface Usage {
  readonly ms: number;
  readonly megabytes: number;
  readonly output: string;
}

/** The median wall time of a whole process, and its peak memory where GNU time can tell. */
function measure(runs: number, program: string, ...args: string[]): Usage {
  const samples = Array.from({ length: runs }, () => {
    const start = performance.now();
    spawnSync(program, args);
    return performance.now() - start;
  });
  const [command, ...rest] = [
    ...(existsSync(GNU_TIME) ? [GNU_TIME, '-f', '%M'] : []),
    program,
    ...args,
  ];
  const { stdout, stderr } = spawnSync(command, rest, { encoding: 'utf8' });
  return {
    ms: median(samples),
    megabytes: (parseInt(stderr, 10) * 1024) / 1e6,
    output: stdout.trim(),
  };
}

/** Prints the time of a first evaluation, which is all that a command makes. It runs in its own process. */
export function firstQuery(): void {
  const document = parseXml(readFileSync(process.argv[3]));
  const start = performance.now();
  new DOMXPath(QUERY).evaluate(document);
  console.log(performance.now() - start);
}

/** The command beside `xmllint --xpath`, as whole processes. */
export function command(): void {
  // Loading extra certificates slows every start of node, and would flatter the ratio.
  delete process.env.NODE_EXTRA_CA_CERTS;
  const folder = mkdtempSync(join(tmpdir(), 'anyxpath-bench-'));
  const save = (name: string, xml: string): string => {
    writeFileSync(join(folder, name), xml);
    return join(folder, name);
  };
  const ours = (runs: number, file: string): Usage =>
    measure(runs, process.execPath, join(ROOT, 'dist/cjs/bin.js'), QUERY, file);
  const hasXmllint = !spawnSync('xmllint', ['--version']).error;
  try {
    const bare = measure(21, process.execPath, save('empty.js', ''));
    // With a missing file, the command does everything that comes before reading one.
    const startUp = ours(21, join(folder, 'missing.xml'));
    const tiny = ours(21, save('tiny.xml', '<a/>'));
    const rows = [1e6, 1e7].map((size) => {
      const xml = main.xml(Math.max(1, Math.round(size / main.xml(1).length)));
      const file = save('large.xml', xml);
      const whole = ours(5, file);
      const query = Number(
        measure(0, process.execPath, process.argv[1], 'firstQuery', file).output,
      );
      const peer = hasXmllint ? measure(5, 'xmllint', '--xpath', QUERY, file) : undefined;
      if (peer) checkAnswer('the command', whole.output, peer.output);
      return [
        `${figure(xml.length / 1e6)} MB`,
        ...[whole.ms, startUp.ms, whole.ms - startUp.ms - query, query, whole.megabytes].map(
          figure,
        ),
        ...(peer ? [peer.ms, peer.megabytes].map(figure) : ['not found', 'not found']),
      ];
    });
    printTable(`The command, ${QUERY}`, [
      [
        'input',
        'whole, ms',
        'start-up',
        'parse',
        'query',
        'peak, MB',
        'xmllint, ms',
        'xmllint, MB',
      ],
      ...rows,
    ]);
    console.log(
      `\nAgainst bare node (${figure(bare.ms)} ms), start-up is ${times(startUp.ms / bare.ms)} and a whole run on <a/> is ${times(tiny.ms / bare.ms)}.`,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
