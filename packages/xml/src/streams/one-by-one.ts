/**
 * Yields the items of some lists one by one, and calls `close` when it is left, even before it has started.
 * A generator function would do neither that nor be quick: each `yield` costs as much as a small record.
 */
export function oneByOne<T>(
  lists: AsyncGenerator<readonly T[], void>,
  close: () => Promise<void>,
): AsyncGenerator<T, void, undefined> {
  const DONE = { done: true, value: undefined } as const;
  let list: readonly T[] = [];
  let at = 0;
  let isLeft = false;
  /** The calls that wait for a list are answered in turn. */
  let waiting = 0;
  let lastCall: Promise<unknown> = Promise.resolve();

  async function nextOfLists(): Promise<IteratorResult<T, void>> {
    try {
      while (at === list.length && !isLeft) {
        const next = await lists.next();
        if (next.done) return DONE;
        [list, at] = [next.value, 0];
      }
      return isLeft ? DONE : { done: false, value: list[at++] };
    } catch (error) {
      // A source that is closed in mid-read fails, or seems to be cut off.
      if (isLeft) return DONE;
      throw error;
    } finally {
      waiting--;
    }
  }

  function next(): Promise<IteratorResult<T, void>> {
    if (waiting === 0 && at < list.length && !isLeft)
      return Promise.resolve({ done: false, value: list[at++] });
    waiting++;
    return (lastCall = lastCall.then(nextOfLists, nextOfLists));
  }

  async function leave(): Promise<IteratorResult<T, void>> {
    isLeft = true;
    await close();
    return DONE;
  }

  // A real generator is the base, for whatever else the host gives generators, such as `await using`.
  return Object.assign((async function* () {})(), {
    next,
    return: leave,
    throw: (error: unknown) => leave().then(() => Promise.reject(error)),
  });
}
