import { timeoutError, withTimeLimit } from '@anyxpath/core/internal';

// Every JavaScript host has these, though the language does not.
declare function setTimeout(callback: () => void, ms: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** A timer that is set for longer fires at once. */
const MAX_DELAY = 2 ** 31 - 1;

/** Whether a promise is settled within some milliseconds. */
function settlesWithin(promise: Promise<unknown>, ms: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = ms > MAX_DELAY ? undefined : setTimeout(() => resolve(false), ms);
    const settle = (): void => {
      clearTimeout(timer);
      resolve(true);
    };
    promise.then(settle, settle);
  });
}

/**
 * Holds a whole stream to `timeoutMs`. It counts the work and the waiting for the source, but not the
 * time that the consumer spends on the results.
 */
export class StreamClock {
  #left: number | undefined;

  constructor(timeoutMs: number | undefined) {
    // This refuses a value that is no time limit.
    this.#left = withTimeLimit(timeoutMs, () => timeoutMs);
  }

  /** Does some work in the time that is left. */
  run<T>(work: () => T): T {
    const left = this.#left;
    if (left === undefined) return work();
    if (left < 0) throw timeoutError();
    const start = Date.now();
    try {
      return withTimeLimit(left, work);
    } finally {
      this.#left = left - (Date.now() - start);
    }
  }

  /** Waits for a promise, for the time that is left but at most for `ms`, and says whether it has settled. */
  async wait(promise: Promise<unknown>, ms = Infinity): Promise<boolean> {
    const left = this.#left ?? Infinity;
    const start = Date.now();
    const hasSettled = await settlesWithin(promise, Math.max(Math.min(left, ms), 0));
    if (this.#left !== undefined) this.#left = left - (Date.now() - start);
    if (!hasSettled && left <= ms) throw timeoutError();
    return hasSettled;
  }
}
