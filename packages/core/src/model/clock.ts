// The time limit of the evaluation under way. Evaluations are synchronous and nest like calls, so one
// clock serves them all, and any loop can report to it without being handed the evaluation.
import { XPathLimitError, XPathTypeError } from '../errors.js';

/** Reading the clock costs as much as several small steps, so it is read once in this many. */
const TICKS_PER_READING = 16;

/** When the time is up, as `Date.now()` counts it. */
let deadline = Infinity;
let ticks = 0;

/** Whether the work under way has a time limit. */
export function hasTimeLimit(): boolean {
  return deadline < Infinity;
}

/**
 * Reports a step of work, and throws if the time is up. Without a time limit it does nothing. A step
 * may be as long as one walk of the tree; a weight of `Infinity` has the clock read at once.
 */
export function tick(weight = 1): void {
  if (deadline === Infinity || (ticks += weight) < TICKS_PER_READING) return;
  ticks = 0;
  if (timeLeft() < 0) throw timeoutError();
}

/** The milliseconds until the time is up. */
export function timeLeft(): number {
  return deadline - Date.now();
}

/** The error for an evaluation whose time is up. */
export function timeoutError(): XPathLimitError {
  return new XPathLimitError('TIMEOUT', 'the evaluation ran out of time', {
    advice: { option: 'timeoutMs' },
    remedy: 'it took longer than timeoutMs allows',
  });
}

/** Does some work under a time limit, if one is given. The limit of any work around it still holds. */
export function withTimeLimit<T>(timeoutMs: number | undefined, work: () => T): T {
  if (timeoutMs === undefined) return work();
  if (!(typeof timeoutMs === 'number' && timeoutMs >= 0))
    throw new XPathTypeError('WRONG_TYPE', 'timeoutMs must be a number that is not negative');
  const outer = deadline;
  deadline = Math.min(outer, Date.now() + timeoutMs);
  try {
    return work();
  } finally {
    deadline = outer;
  }
}
