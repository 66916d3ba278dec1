// A stream may flow for any length of time. So `timeoutMs` holds anew for each wait for the source,
// and for each evaluation of what has come.
import { XPathLimitError } from '@anyxpath/core';
import { timeoutError, withTimeLimit } from '@anyxpath/core/internal';

// Every JavaScript host has these, though the language does not.
declare function setTimeout(callback: () => void, ms: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** A timer that is set for longer fires at once. */
const MAX_DELAY = 2 ** 31 - 1;

/** A wait is timed in this many parts, so that other work that blocks the event loop uses up only one. */
const PARTS_OF_A_WAIT = 8;

/** Whether a promise is settled within some milliseconds. */
export function settlesWithin(promise: Promise<unknown>, ms: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = ms > MAX_DELAY ? undefined : setTimeout(() => resolve(false), ms);
    const settle = (): void => {
      clearTimeout(timer);
      resolve(true);
    };
    promise.then(settle, settle);
  });
}

/** What a source gives next. Throws `TIMEOUT` if it stays silent for longer than `timeoutMs`. */
export async function unlessStalled<T>(
  next: Promise<T>,
  timeoutMs: number | undefined,
): Promise<T> {
  if (timeoutMs === undefined) return next;
  for (let part = 0; part < PARTS_OF_A_WAIT; part++)
    if (await settlesWithin(next, Math.ceil(timeoutMs / PARTS_OF_A_WAIT))) return next;
  throw new XPathLimitError('TIMEOUT', 'the source has stalled', {
    advice: { option: 'timeoutMs' },
    remedy: 'it sent nothing for longer than timeoutMs allows',
  });
}

/** Holds the making of all the values to one time limit. The consumer's time between them does not count. */
export function* madeWithin<T>(
  values: Iterator<T, void>,
  timeoutMs: number | undefined,
): Generator<T, void> {
  for (let left = timeoutMs ?? Infinity; ;) {
    const start = Date.now();
    const next = withTimeLimit(Math.max(left, 0), () => values.next());
    if (next.done) return;
    if (left < 0) throw timeoutError();
    left -= Date.now() - start;
    yield next.value;
  }
}
