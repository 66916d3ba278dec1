import type { Diagnosis, DocumentSource, Query, Reading, Result } from '../protocol.js';
import { Engine, Stopped } from './engine.js';

/** Work that is outdated may take this long to end by itself, since stopping it loses the parsed document. */
const GRACE_MS = 500;

/** What the evaluator reads, and whom it tells. */
export interface EvaluatorHost {
  source(): DocumentSource;
  /** Nothing while the expression is empty or has a syntax error. */
  query(): Query | undefined;
  onReading(reading: Reading): void;
  onResult(result: Result | undefined): void;
  onDiagnosis(diagnosis: Diagnosis): void;
  onBusy(isBusy: boolean): void;
}

/** Keeps the results in step with the page. It runs one round at a time, always on the latest input. */
export class Evaluator {
  readonly #host: EvaluatorHost;
  readonly #engine = new Engine();
  /** What the worker made of the current document; `undefined` if it has yet to read it. */
  #reading: Reading | undefined;
  #documentVersion = 0;
  #isRunning = false;
  #isOutdated = false;
  #stopTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: EvaluatorHost) {
    this.#host = host;
  }

  documentChanged(): void {
    this.#reading = undefined;
    this.#documentVersion++;
    this.#cutShort();
    this.queryChanged();
  }

  queryChanged(): void {
    this.#isOutdated = true;
    // The document that is being read is needed whatever the query.
    if (this.#reading) this.#cutShort();
    if (!this.#isRunning) void this.#run();
  }

  /** Stops at the user's wish. */
  stop(): void {
    this.#isOutdated = false;
    this.#stopWorker();
    this.#host.onResult({
      items: [],
      milliseconds: 0,
      error: 'Stopped. Change the expression to go on.',
    });
  }

  /** The path of the node at an offset of the document, if that can be told at once. */
  async pathAt(offset: number): Promise<string | undefined> {
    return this.#reading && !this.#reading.fault
      ? this.#engine.call('pathAt', offset).catch(() => undefined)
      : undefined;
  }

  #stopWorker(): void {
    this.#reading = undefined;
    this.#engine.stop();
  }

  #cutShort(): void {
    if (this.#isRunning) this.#stopTimer ??= setTimeout(() => this.#stopWorker(), GRACE_MS);
  }

  async #run(): Promise<void> {
    this.#isRunning = true;
    this.#host.onBusy(true);
    while (this.#isOutdated) {
      this.#isOutdated = false;
      try {
        await this.#round();
      } catch (error) {
        if (!(error instanceof Stopped)) {
          this.#reading = undefined;
          this.#host.onResult({ items: [], milliseconds: 0, error: (error as Error).message });
        }
      }
      clearTimeout(this.#stopTimer);
      this.#stopTimer = undefined;
    }
    this.#isRunning = false;
    this.#host.onBusy(false);
  }

  async #round(): Promise<void> {
    const host = this.#host;
    if (!this.#reading) {
      const version = this.#documentVersion;
      const reading = await this.#engine.call('read', host.source());
      if (version !== this.#documentVersion) return;
      host.onReading((this.#reading = reading));
      if (this.#isOutdated) return;
    }
    const query = host.query();
    if (!query || this.#reading.fault) return host.onResult(undefined);
    const result = await this.#engine.call('evaluate', query);
    if (this.#isOutdated) return;
    host.onResult(result);
    const diagnosis = await this.#engine.call('diagnose', query);
    if (!this.#isOutdated) host.onDiagnosis(diagnosis);
  }
}
