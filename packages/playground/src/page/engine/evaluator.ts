import type { Diagnosis, DocumentSource, Query, Reading, Result, Service } from '../../protocol.js';
import { Engine, Stopped } from './engine.js';

/**
 * Work that is outdated may take this long to end by itself. Stopping it loses the parsed document,
 * so where reading that took longer, the work gets as long.
 */
const MIN_GRACE_MS = 500;

const TYPING_PAUSE_MS = 120;

/** What the evaluator reads, and whom it tells. */
export interface EvaluatorHost {
  source(): DocumentSource;
  /** Nothing while the query is empty or has a syntax error. */
  query(): Query | undefined;
  onReading(reading: Reading): void;
  /** The results on show are no longer those of the input. */
  onOutdated(): void;
  onResult(result: Result | undefined): void;
  onDiagnosis(diagnosis: Diagnosis): void;
  onBusy(isBusy: boolean): void;
}

/** Keeps the results in step with the page. It runs one round at a time, always on the latest input. */
export class Evaluator {
  readonly #host: EvaluatorHost;
  readonly #engine = new Engine();
  /** What the worker makes of the current document; `undefined` until it is asked to read it. */
  #reading: Promise<Reading> | undefined;
  #isRead = false;
  #graceMs = MIN_GRACE_MS;
  #pauseEnd = 0;
  #isRunning = false;
  #isOutdated = false;
  #stopTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: EvaluatorHost) {
    this.#host = host;
  }

  /** `isTyped` lets the reading wait until the typing pauses. */
  documentChanged(isTyped = false): void {
    this.#forgetDocument();
    // The parsed document is of no use now, so a long wait for its sake ends.
    if (this.#graceMs > MIN_GRACE_MS) this.#cancelStop();
    this.#graceMs = MIN_GRACE_MS;
    this.#pauseEnd = isTyped ? Date.now() + TYPING_PAUSE_MS : 0;
    this.#cutShort();
    this.queryChanged();
  }

  queryChanged(): void {
    this.#isOutdated = true;
    if (this.#host.query()) this.#host.onOutdated();
    else this.#host.onResult(undefined);
    // The document that is being read is needed whatever the query.
    if (this.#isRead) this.#cutShort();
    if (!this.#isRunning) void this.#run();
  }

  /** Stops at the user's wish. */
  stop(): void {
    this.#isOutdated = false;
    this.#stopWorker();
    this.#host.onResult({ error: 'Stopped. Change the query to go on.' });
  }

  /** Asks the worker about the current document, which it reads first if it has to. */
  async ask<M extends keyof Service>(
    method: M,
    ...args: Parameters<Service[M]>
  ): Promise<ReturnType<Service[M]>> {
    const { fault } = await this.#read();
    if (fault) throw new Error(fault.message);
    return this.#engine.call(method, ...args);
  }

  #forgetDocument(): void {
    this.#reading = undefined;
    this.#isRead = false;
  }

  #stopWorker(): void {
    this.#forgetDocument();
    this.#engine.stop();
  }

  #cutShort(): void {
    if (this.#isRunning) this.#stopTimer ??= setTimeout(() => this.#stopWorker(), this.#graceMs);
  }

  #cancelStop(): void {
    clearTimeout(this.#stopTimer);
    this.#stopTimer = undefined;
  }

  async #run(): Promise<void> {
    this.#isRunning = true;
    this.#host.onBusy(true);
    while (this.#isOutdated) {
      while (Date.now() < this.#pauseEnd)
        await new Promise((resolve) => setTimeout(resolve, this.#pauseEnd - Date.now()));
      this.#isOutdated = false;
      // This round is on the latest input, so a stop that was meant for earlier work must not hit it.
      this.#cancelStop();
      try {
        await this.#round();
      } catch (error) {
        if (!(error instanceof Stopped)) {
          this.#forgetDocument();
          this.#host.onResult({ error: (error as Error).message });
        }
      }
    }
    this.#cancelStop();
    this.#isRunning = false;
    this.#host.onBusy(false);
  }

  /** Rejects with `Stopped` if the document changes meanwhile. */
  #read(): Promise<Reading> {
    if (this.#reading) return this.#reading;
    const start = Date.now();
    const read: Promise<Reading> = this.#engine
      .call('read', this.#host.source())
      .then((reading) => {
        if (this.#reading !== read) throw new Stopped();
        this.#isRead = true;
        this.#graceMs = Math.max(MIN_GRACE_MS, Date.now() - start);
        this.#host.onReading(reading);
        return reading;
      });
    return (this.#reading = read);
  }

  async #round(): Promise<void> {
    const host = this.#host;
    const { fault } = await this.#read();
    if (this.#isOutdated) return;
    const query = host.query();
    if (!query || fault) return host.onResult(undefined);
    const result = await this.#engine.call('evaluate', query);
    if (this.#isOutdated) return;
    host.onResult(result);
    const diagnosis = await this.#engine.call('diagnose', query);
    if (!this.#isOutdated) host.onDiagnosis(diagnosis);
  }
}
