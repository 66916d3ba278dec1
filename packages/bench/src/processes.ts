import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, mkdtempSync, openSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from './measure.js';
import { main } from './workloads.js';

const GNU_TIME = '/usr/bin/time';

/** What a whole process took, and printed. */
export interface Usage {
  readonly ms: number;
  /** The peak, or NaN without GNU time. */
  readonly megabytes: number;
  readonly output: string;
}

/** The median wall time and peak memory of a whole process. */
export function measureProcess(runs: number, ...command: string[]): Usage {
  // Loading extra certificates slows every start of node.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const [program, ...args] = [...(existsSync(GNU_TIME) ? [GNU_TIME, '-f', '%M'] : []), ...command];
  const samples = Array.from({ length: runs }, (): Usage => {
    const start = performance.now();
    const { stdout, stderr } = spawnSync(program, args, {
      encoding: 'utf8',
      env,
      maxBuffer: Infinity,
    });
    const kilobytes = parseInt(stderr.trim().split('\n').at(-1)!, 10);
    return {
      ms: performance.now() - start,
      megabytes: (kilobytes * 1024) / 1e6,
      output: stdout.trim(),
    };
  });
  return {
    ms: median(samples.map(({ ms }) => ms)),
    megabytes: median(samples.map(({ megabytes }) => megabytes)),
    output: samples[0].output,
  };
}

/** Runs `work` with a folder that is removed afterwards. */
export function inTemporaryFolder<T>(work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'anyxpath-bench-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Writes the main document over and over under one root, to about a size. */
export function writeLargeFile(path: string, megabytes: number): void {
  const copy = Buffer.from(main.xml(1).replace(/^<\?xml[^>]*>/, ''));
  const descriptor = openSync(path, 'w');
  writeSync(descriptor, '<copies>');
  for (let i = Math.round((megabytes * 1e6) / copy.length); i > 0; i--) writeSync(descriptor, copy);
  writeSync(descriptor, '</copies>');
  closeSync(descriptor);
}
