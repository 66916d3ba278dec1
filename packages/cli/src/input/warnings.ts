import type { ParseOptions, ParseWarning } from '@anyxpath/reader/faults';
import type { Settings } from '../settings.js';

const MAX_SHOWN = 5;

/** Gathers the first few repairs of one input, and counts them all. */
export class Warnings {
  readonly #shown: string[] = [];
  #count = 0;

  add({ message }: ParseWarning): void {
    if (this.#count++ < MAX_SHOWN) this.#shown.push(message);
  }

  /** The lines for standard error. */
  summary(): string[] {
    const count = this.#count;
    return count === 0
      ? []
      : [...this.#shown, `${count} ${count === 1 ? 'fault was' : 'faults were'} repaired`];
  }
}

/** How XML is read under a command line. */
export function parseOptionsOf({ encoding, recover }: Settings, warnings: Warnings): ParseOptions {
  return { encoding, recover, onWarning: recover ? (warning) => warnings.add(warning) : undefined };
}
