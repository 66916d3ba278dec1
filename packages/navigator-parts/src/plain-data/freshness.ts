// Plain data may change between any two calls, so what was read of it is trusted only during one
// evaluation, or one call outside any. Time here is a counter that each of those advances. An inner
// evaluation reads everything anew; the outer one then goes on trusting all that was read since it began.
let time = 0;
let trustedSince = 0;
const outerStarts: number[] = [];

/** The time to note on what is read now. */
export function now(): number {
  return time;
}

/** Whether what was read at a time is still trusted. */
export function isFresh(readAt: number): boolean {
  return readAt >= trustedSince;
}

/** Makes everything be read again from the data when it is next needed. */
export function markAllStale(): void {
  trustedSince = ++time;
}

/** Begins an evaluation, which trusts nothing that was read before it. */
export function beginEvaluation(): void {
  outerStarts.push(trustedSince);
  markAllStale();
}

/** Returns to the evaluation around this one, if there is any. */
export function endEvaluation(): void {
  trustedSince = outerStarts.pop() ?? trustedSince;
}

/** Runs `work` on the data as it is now. */
export function readAfresh<R>(work: () => R): R {
  beginEvaluation();
  try {
    return work();
  } finally {
    endEvaluation();
  }
}
