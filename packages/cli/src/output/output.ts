import type { Settings } from '../settings.js';

/** Standard output, which joins the results of all files. */
export class Output {
  readonly #settings: Settings;
  #hasText = false;
  #isInList = false;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** Waits until the reader has taken a piece, so that a slow one does not fill the memory. */
  write(piece: string | Uint8Array): Promise<void> {
    if (piece.length === 0) return Promise.resolve();
    // Each item of a JSON list comes with a comma before it, and the first of them opens the list instead.
    const opensList = this.#settings.json && !this.#hasText && piece[0] === ',';
    this.#hasText = true;
    if (opensList) this.#isInList = true;
    return new Promise((resolve, reject) =>
      process.stdout.write(opensList ? `[${piece.slice(1)}` : piece, (error) =>
        error ? reject(error) : resolve(),
      ),
    );
  }

  /** Ends the output. `hasAnswer` tells whether any input was read to its end. */
  async end(hasAnswer: boolean): Promise<void> {
    if (this.#isInList) await this.write(this.#settings.pretty ? '\n]\n' : ']\n');
    else if (this.#settings.json && hasAnswer && !this.#hasText) await this.write('[]\n');
  }
}
