// A stream keeps only parts of what it has read: the open elements, or a record and its ancestors.
// An excerpt copies such parts, rows and bytes, so that the rest can be let go.
import { Utf8Text } from './encoding/utf8.js';
import { Stretches, StretchLocator } from './places.js';
import { IMPLIED, Rows } from './rows.js';

/** Gathers parts of some rows, in order, into new ones. */
export class Excerpt {
  /** The number of rows so far. */
  size = 0;
  /** The number of bytes so far. */
  length = 0;
  readonly #rows: Rows;
  // A stream may have a million open elements, so their parts are numbers and no objects.
  /** For each range of rows: its first, the row past it, and how far its source moves. */
  readonly #parts: number[] = [];
  readonly #stretches = new Stretches();
  /** For each of those, where it stands in the old source. */
  readonly #starts: number[] = [];
  /** How far the start tag of each element has moved. Many records share its bytes. */
  readonly #tagShifts = new Map<number, number>();

  constructor(rows: Rows) {
    this.#rows = rows;
  }

  /** Takes a range of the source, and gives how far it moves. */
  addBytes(start: number, stop: number): number {
    const offset = this.length;
    this.#stretches.add(offset, this.#rows.locator.locate(start));
    this.#starts.push(start);
    this.length += stop - start;
    return offset - start;
  }

  /** Takes a range of rows whose source has moved by `shift`, and gives the new number of the first. */
  addRows(first: number, past: number, shift: number): number {
    this.#parts.push(first, past, shift);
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
    const { offsets } = this.#stretches;
    this.#starts.forEach((start, i) => {
      const stop = start + (offsets[i + 1] ?? this.length) - offsets[i];
      bytes.set(old.source.bytes.subarray(start, stop), offsets[i]);
    });
    const rows = new Rows(
      new Utf8Text(bytes),
      new StretchLocator(bytes, this.#stretches),
      old.names,
      this.size + spareRows,
      recycled,
    );
    const parts = this.#parts;
    for (let i = 0; i < parts.length; i += 3)
      rows.append(old, parts[i], parts[i + 1], parts[i + 2]);
    return rows;
  }
}
