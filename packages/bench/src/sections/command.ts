import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inTemporaryFolder, measureProcess, writeLargeFile, type Usage } from '../processes.js';
import { checkAnswer, figure, printTable, times } from '../report.js';
import { ROOT } from '../workloads.js';

const QUERY = 'count(//*[@id][contains(., "e")])';
const STREAMED = '//*[@id]/name';

const COMMAND = [process.execPath, join(ROOT, 'dist/cjs/bin.js')];

/** Runs xmllint, where it is installed. */
function xmllint(runs: number, ...args: string[]): Usage | undefined {
  return spawnSync('xmllint', ['--version']).error
    ? undefined
    : measureProcess(runs, 'xmllint', ...args);
}

const HEAD = ['MB', 's', 'peak, MB', 'xmllint, s', 'xmllint, MB', 'speed', 'memory'];

function cellsOf(megabytes: number, ours: Usage, peer: Usage | undefined): string[] {
  const own = [megabytes, ours.ms / 1000, ours.megabytes].map(figure);
  if (!peer) return [...own, '', '', '', ''];
  return [
    ...own,
    ...[peer.ms / 1000, peer.megabytes].map(figure),
    ...[peer.ms / ours.ms, ours.megabytes / peer.megabytes].map(times),
  ];
}

/** The command beside `xmllint --xpath`, as whole processes. */
export function command(): void {
  inTemporaryFolder((folder) => {
    const file = join(folder, 'input.xml');
    const rows = [10, 100, 1000].map((megabytes) => {
      writeLargeFile(file, megabytes);
      const ours = measureProcess(5, ...COMMAND, QUERY, file);
      // On a gigabyte xmllint needs 7 GB, and passes its limit on the size of a node-set.
      const peer = megabytes < 1000 ? xmllint(5, '--xpath', QUERY, file) : undefined;
      if (peer) checkAnswer('the command', ours.output, peer.output);
      return cellsOf(megabytes, ours, peer);
    });
    printTable(`The command, ${QUERY}`, [HEAD, ...rows]);

    writeFileSync(file, '<a/>');
    const bare = measureProcess(21, process.execPath, '-e', '');
    const tiny = measureProcess(21, ...COMMAND, QUERY, file);
    console.log(
      `\nA whole run on <a/> takes ${times(tiny.ms / bare.ms)} as long as bare node (${figure(bare.ms)} ms).`,
    );
  });
}

/** `--stream`, which prints its results, beside `xmllint --stream --noout`, which only checks the file. */
export function stream(): void {
  inTemporaryFolder((folder) => {
    const file = join(folder, 'input.xml');
    const rows = [100, 1000].map((megabytes) => {
      writeLargeFile(file, megabytes);
      return cellsOf(
        megabytes,
        measureProcess(3, ...COMMAND, '--stream', '--text', STREAMED, file),
        xmllint(3, '--stream', '--noout', file),
      );
    });
    printTable(`The command, --stream --text ${STREAMED}`, [HEAD, ...rows]);
  });
}
