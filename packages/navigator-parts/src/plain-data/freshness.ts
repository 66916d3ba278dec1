// Plain data may change between any two calls, so what was read of it is trusted for one epoch: an
// evaluation, or a single call outside one. A nested evaluation has an epoch of its own. The outer
// one then goes on trusting all that was read since it began.
let latest = 0;
let current = 0;
const outer: number[] = [];

/** The number to stamp on what is read now. */
export function stamp(): number {
  return latest;
}

/** Whether what was read under a stamp is still trusted. */
export function isCurrent(readAt: number): boolean {
  return readAt >= current;
}

/** Makes everything be read again from the data when it is next needed. */
export function beginEpoch(): void {
  current = ++latest;
}

/** Begins an epoch that {@link leaveEpoch} ends. */
export function enterEpoch(): void {
  outer.push(current);
  beginEpoch();
}

/** Returns to the epoch before. */
export function leaveEpoch(): void {
  current = outer.pop() ?? current;
}

/** Runs `work` in an epoch of its own. */
export function inNewEpoch<R>(work: () => R): R {
  enterEpoch();
  try {
    return work();
  } finally {
    leaveEpoch();
  }
}
