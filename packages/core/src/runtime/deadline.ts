import { XPathLimitError } from '../errors.js';

/** Throws if a time, as `Date.now()` counts it, has passed. */
export function checkDeadline(deadline: number): void {
  if (deadline < Infinity && Date.now() > deadline)
    throw new XPathLimitError('TIMEOUT', 'the evaluation ran out of time', {
      advice: { option: 'timeoutMs' },
      remedy: 'it took longer than timeoutMs allows',
    });
}
