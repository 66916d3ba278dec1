import { XPathLimitError, XPathTypeError } from '@anyxpath/core';
import { MEGABYTE } from '@anyxpath/core/internal';
import type { Place } from '@anyxpath/reader/places';
import type { ReaderState } from '@anyxpath/reader/state';

/** The option that bounds a stream's memory. */
export interface SizeOptions {
  /** The length of the longest record, in bytes of UTF-8. A longer one is `TOO_LARGE`. It is 128 MB unless set. */
  maxRecordBytes?: number;
}

const DEFAULT_MAX_BYTES = 128 * MEGABYTE;

/** Offsets into the window are 32-bit integers, and the window doubles as it grows. */
const GREATEST_MAX_BYTES = 2 ** 30;

function tooLarge(what: string, { line, column }: Place, limit: number): XPathLimitError {
  const length = limit % MEGABYTE === 0 ? `${limit / MEGABYTE} MB` : `${limit} bytes`;
  const fact = `${what} at line ${line}, column ${column} is over ${length} long`;
  return new XPathLimitError('TOO_LARGE', fact, {
    advice: { option: 'maxRecordBytes' },
    remedy: 'select smaller elements, raise the option maxRecordBytes, or read the whole document',
  });
}

/** How many bytes a stream may hold: for one record, and for all that is outside it. */
export class SizeLimit {
  readonly #state: ReaderState;
  readonly #ofRecord: number;
  /** A small limit on records must not refuse a licence at the top of the file, or a root with many namespaces. */
  readonly #ofMarkup: number;

  constructor({ maxRecordBytes = DEFAULT_MAX_BYTES }: SizeOptions, state: ReaderState) {
    if (!(typeof maxRecordBytes === 'number' && maxRecordBytes > 0))
      throw new XPathTypeError('WRONG_TYPE', 'maxRecordBytes must be a positive number');
    this.#state = state;
    this.#ofRecord = Math.min(maxRecordBytes, GREATEST_MAX_BYTES);
    this.#ofMarkup = Math.max(this.#ofRecord, DEFAULT_MAX_BYTES);
  }

  /** Whether the bytes at hand are enough for a record that is too long. */
  isWindowLarge(): boolean {
    return this.#state.document.end > this.#ofRecord;
  }

  /** Whether the limits cannot be checked until the bytes after the first `keptBytes` have been evaluated. */
  needsBatch(keptBytes: number): boolean {
    const { end } = this.#state.document;
    return end - keptBytes > this.#ofRecord || end > this.#ofMarkup;
  }

  /** The error for a record that reaches at least to the offset `stop`, if that is too long. */
  checkRecord(record: number, stop: number): XPathLimitError | undefined {
    const { rows } = this.#state;
    if (stop - rows.start[record] <= this.#ofRecord) return undefined;
    return tooLarge('the record', rows.placeOf(record), this.#ofRecord);
  }

  /** The error for a window that has grown too long. `held` is the record that is being read, if any. */
  check(held: number | undefined): XPathLimitError | undefined {
    const { rows, document } = this.#state;
    const error = held === undefined ? undefined : this.checkRecord(held, document.position);
    const heldBytes = held === undefined ? 0 : document.position - rows.start[held];
    if (error || document.end - heldBytes <= this.#ofMarkup) return error;
    return tooLarge('the markup', rows.locator.locate(document.position), this.#ofMarkup);
  }
}
