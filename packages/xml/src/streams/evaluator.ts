// A stream runs the ordinary evaluator again and again, on a small document: the open elements, and what
// has been completed below them since the last time. A record that is not yet whole waits.
import { XPathError, type ContextSupport } from '@anyxpath/core';
import { ChunkReader } from '@anyxpath/reader/chunk-reader';
import type { Source } from '@anyxpath/reader/encoding/detect';
import type { ParseOptions } from '@anyxpath/reader/faults';
import { endsInText } from '@anyxpath/reader/general/text';
import type { XmlNode } from '../xml-node.js';
import { Batch, documentOf, type Window } from './batch.js';
import type { StreamPlan } from './plan.js';
import { SizeLimit, type SizeOptions } from './size-limit.js';

/** Gives the bindings and the options under which the rows at hand are queried. */
export type SupportFor = (document: XmlNode) => ContextSupport<XmlNode>;

/**
 * Each batch copies the start tags of the open elements. While they take more rows or bytes than these,
 * a batch is put off until several times as many bytes have been read, or a deep document would be quadratic.
 */
const CHEAP_ROWS = 128;
const CHEAP_BYTES = 1 << 14;
const NEW_BYTES_PER_KEPT = 4;

/** Evaluates a plan over a document that comes in chunks. */
export class StreamEvaluator {
  /** What ends the stream, once the batch that precedes it has been taken. */
  failure: { readonly error: unknown } | undefined;
  readonly #reader: ChunkReader;
  readonly #limit: SizeLimit;
  #isAtEnd = false;
  #lastLength = 0;
  /** The rows before this one are the open elements that an earlier batch has seen. */
  #firstNew = 1;
  /** Whether that row is a record that is not yet whole. */
  #isHolding = false;
  /** The bytes that were kept at the last batch, before that row. */
  #keptBytes = 0;

  constructor(
    readonly plan: StreamPlan,
    readonly supportFor: SupportFor,
    options: ParseOptions & SizeOptions,
  ) {
    this.#reader = new ChunkReader(options, !plan.mayKeepNodes);
    this.#limit = new SizeLimit(options, this.#reader.state);
  }

  /** Whether rows have been read that may give results. */
  get hasNewRows(): boolean {
    const { state } = this.#reader;
    const first = this.#firstNew;
    if (!state.hasRoot || state.rows.size === first) return false;
    if (!this.#isHolding) return true;
    return !state.rows.isOpen(first) && !(state.rows.size === first + 1 && endsInText(state));
  }

  /** Reads a chunk, or the end of the document, and gives a batch if one is due. */
  read(chunk: Source | undefined): Batch | undefined {
    const reader = this.#reader;
    const { decoder } = reader.state;
    this.#isAtEnd = chunk === undefined;
    try {
      const utf8 = chunk === undefined ? decoder.end() : decoder.decode(chunk, false);
      this.#lastLength = utf8.length;
      reader.read(utf8, this.#isAtEnd);
    } catch (error) {
      return this.fail(error);
    }
    const batch = this.#isAtEnd || this.#isDue() ? this.takeBatch() : undefined;
    if (this.#isAtEnd || this.failure) return batch;
    const error = this.#limit.check(
      this.#isHolding && !this.hasNewRows ? this.#firstNew : undefined,
    );
    if (error) this.failure = { error };
    return batch;
  }

  #isDue(): boolean {
    if (!this.hasNewRows) return false;
    const kept = this.#keptBytes;
    return (
      (this.#firstNew < CHEAP_ROWS && kept < CHEAP_BYTES) ||
      this.#reader.state.document.end - kept > NEW_BYTES_PER_KEPT * kept ||
      this.#limit.needsBatch(kept)
    );
  }

  /** Ends the stream with an error, and gives what was sound before it. */
  fail(error: unknown): Batch | undefined {
    this.failure = { error };
    return this.#reader.state.hasRoot ? this.takeBatch() : undefined;
  }

  /** Evaluates what is complete, and lets go of it. */
  takeBatch(): Batch | undefined {
    const { plan } = this;
    const { state } = this.#reader;
    const { rows } = state;
    const open = this.#reader.openElements();
    const table = documentOf(rows, open, rows.size);
    const window: Window = {
      table,
      open,
      firstNew: this.#firstNew,
      stop: state.document.position,
      endsInText: state.open !== 0 && endsInText(state),
      support: this.supportFor(table.nodeOf(0)).with({ functions: plan.positions.functions }),
    };
    let batch: Batch;
    try {
      batch = new Batch(plan, window, this.#limit);
    } catch (error) {
      if (error instanceof XPathError && error.code === 'TIMEOUT') throw error;
      return this.#batchBeforeError(window, error);
    }
    if (!this.#isAtEnd && !this.failure) this.#letGo(batch, open);
    return batch;
  }

  #letGo(batch: Batch, open: readonly number[]): void {
    const { state } = this.#reader;
    const { size } = batch.table;
    this.#isHolding = size < state.rows.size;
    const [nowOpen, firstKept] = this.#reader.letGo(open, size, this.#lastLength);
    this.plan.positions.advance(batch, [0, ...open.filter((row) => row < size)], [0, ...nowOpen]);
    this.#firstNew = firstKept;
    this.#keptBytes = this.#isHolding ? state.rows.start[firstKept] : state.document.position;
  }

  /**
   * Finds by bisection the longest start of a window that evaluates, and makes the error just past it
   * the stream's. So neither the error nor the results before it depend on where the chunks were cut.
   */
  #batchBeforeError(whole: Window, error: unknown): Batch | undefined {
    const { rows } = whole.table;
    const ends = rows.end.slice(0, rows.size);
    for (const row of whole.open) ends[row] = rows.size + 1;
    const batchBefore = (cut: number): Batch => {
      let size = cut;
      while (size < rows.size && rows.isInTag(size)) size++;
      const open: number[] = [];
      for (let row = 1; row < size; row++) if (ends[row] > size) open.push(row);
      rows.end.set(ends);
      const table = documentOf(rows, open, size);
      const stop = size < rows.size ? rows.start[size] : whole.stop;
      return new Batch(this.plan, { ...whole, table, open, stop, endsInText: false }, this.#limit);
    };
    let sound = whole.firstNew;
    for (let failing = rows.size; failing - sound > 1;) {
      const middle = (sound + failing) >>> 1;
      try {
        batchBefore(middle);
        sound = middle;
      } catch (earlier) {
        [failing, error] = [middle, earlier];
      }
    }
    this.failure = { error };
    return sound > whole.firstNew ? batchBefore(sound) : undefined;
  }
}
