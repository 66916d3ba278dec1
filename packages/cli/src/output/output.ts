import type { Settings } from '../settings.js';
import { describeError } from './messages.js';
import { writeTo } from './write.js';

/** Standard output has failed, so no other file is worth reading. */
export class OutputError extends Error {}

/** Standard output, which joins the results of all files. */
export class Output {
  /** Whether the reader has gone, as `head` does once it has enough. */
  isClosed = false;
  readonly #settings: Pick<Settings, 'json' | 'pretty'>;
  #hasText = false;
  #isInList = false;

  constructor(settings: Pick<Settings, 'json' | 'pretty'> = {}) {
    this.#settings = settings;
  }

  async write(piece: string | Uint8Array): Promise<void> {
    if (piece.length === 0 || this.isClosed) return;
    // Each item of a JSON list comes with a comma before it, and the first of them opens the list instead.
    const opensList = this.#settings.json && !this.#hasText && piece[0] === ',';
    this.#hasText = true;
    if (opensList) this.#isInList = true;
    try {
      await writeTo(process.stdout, opensList ? `[${piece.slice(1)}` : piece);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EPIPE') this.isClosed = true;
      else throw new OutputError(`the output is incomplete: ${describeError(error)}`);
    }
  }

  /** Ends the output. `hasAnswer` tells whether any input was read to its end. */
  async end(hasAnswer: boolean): Promise<void> {
    if (this.#isInList) await this.write(this.#settings.pretty ? '\n]\n' : ']\n');
    else if (this.#settings.json && hasAnswer && !this.#hasText) await this.write('[]\n');
  }
}
