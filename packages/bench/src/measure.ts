import { performance } from 'node:perf_hooks';

const BATCHES = 7;
const BATCH_MS = 8;
const WARM_UP_MS = 40;

/** A parser's loops take longer to be optimised than a query's. */
const LONG_WARM_UP_MS = 300;

/** Past this, one call is sample enough. */
const SLOW_MS = 1000;

function timeCalls(work: () => unknown, calls: number): number {
  const start = performance.now();
  for (let i = 0; i < calls; i++) work();
  return (performance.now() - start) / calls;
}

/** The middle one of some values. */
export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/** The milliseconds that a call takes: the median of several batches, after a warm-up. */
export function time(work: () => unknown): number {
  let once = timeCalls(work, 1);
  if (once > SLOW_MS) return once;
  for (let spent = once; spent < WARM_UP_MS; spent += once) once = timeCalls(work, 1);
  const calls = Math.ceil(BATCH_MS / Math.max(once, 0.001));
  return median(
    Array.from({ length: once > WARM_UP_MS ? 3 : BATCHES }, () => timeCalls(work, calls)),
  );
}

/** The geometric mean. */
export function geomean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** The geometric mean of how many times longer each of `times` is than its counterpart in `base`. */
export function meanRatio(times: readonly number[], base: readonly number[]): number {
  return geomean(times.map((value, i) => value / base[i]));
}

/** The milliseconds of each of several works that give promises. Their batches take turns, so that the machine's moods affect all alike. */
export async function timeInTurns(works: readonly (() => Promise<unknown>)[]): Promise<number[]> {
  const batch = async (work: () => Promise<unknown>, leastMs: number): Promise<number> => {
    const start = performance.now();
    let calls = 0;
    for (; calls === 0 || performance.now() - start < leastMs; calls++) await work();
    return (performance.now() - start) / calls;
  };
  for (const work of works) await batch(work, LONG_WARM_UP_MS);
  const samples = works.map((): number[] => []);
  for (let round = 0; round < 2 * BATCHES + 1; round++)
    for (const [i, work] of works.entries()) samples[i].push(await batch(work, 4 * BATCH_MS));
  return samples.map(median);
}
