// A stream keeps only parts of what it has read: the open elements, or a record and its ancestors.
// An excerpt copies such parts, rows and bytes, so that the rest can be let go.
import { Utf8Text } from './encoding/utf8.js';
import { StretchLocator, type Stretch } from './places.js';
import { IMPLIED, Rows } from './rows.js';

/** A range of rows, with the range of the source that they need. */
interface Part {
  readonly first: number;
  readonly past: number;
  readonly shift: number;
}

/** Gathers parts of some rows, in order, into new ones. */
export class Excerpt {
  /** The number of rows so far. */
  size = 0;
  /** The number of bytes so far. */
  length = 0;
  readonly #rows: Rows;
  readonly #parts: Part[] = [];
  readonly #stretches: (Stretch & { readonly start: number; readonly stop: number })[] = [];
  /** How far the start tag of each element has moved. Many records share its bytes. */
  readonly #tagShifts = new Map<number, number>();

  constructor(rows: Rows) {
    this.#rows = rows;
  }

  /** Takes a range of the source, and gives how far it moves. */
  addBytes(start: number, stop: number): number {
    const offset = this.length;
    this.#stretches.push({ start, stop, offset, place: this.#rows.locator.locate(start) });
    this.length += stop - start;
    return offset - start;
  }

  /** Takes a range of rows whose source has moved by `shift`, and gives the new number of the first. */
  addRows(first: number, past: number, shift: number): number {
    this.#parts.push({ first, past, shift });
    this.size += past - first;
    return this.size - (past - first);
  }

  /** Takes the document's row, or an element with its attributes, and gives its new row. The caller sets its `end`. */
  addTag(row: number): number {
    const rows = this.#rows;
    if (row === 0) return this.addRows(0, 1, 0);
    if (!this.#tagShifts.has(row)) {
      // One byte more keeps a name apart from what follows it in the copy.
      const stop = rows.flags[row] & IMPLIED ? rows.stopOf(row) : rows.attributesStop(row) + 1;
      this.#tagShifts.set(row, this.addBytes(rows.start[row], stop));
    }
    return this.addRows(row, rows.contentOf(row), this.#tagShifts.get(row)!);
  }

  /** Makes the new rows, with room for more of them and of their bytes, perhaps in the memory of rows that are done with. */
  finish(spareRows = 0, spareBytes = 0, recycled?: Rows): Rows {
    const old = this.#rows;
    const length = this.length + spareBytes;
    const bytes =
      recycled && recycled.source.bytes.length >= length
        ? recycled.source.bytes
        : new Uint8Array(length);
    for (const { start, stop, offset } of this.#stretches)
      bytes.set(old.source.bytes.subarray(start, stop), offset);
    const rows = new Rows(
      new Utf8Text(bytes),
      new StretchLocator(bytes, this.#stretches),
      old.names,
      this.size + spareRows,
      recycled,
    );
    for (const { first, past, shift } of this.#parts) rows.append(old, first, past, shift);
    return rows;
  }
}
