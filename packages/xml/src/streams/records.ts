// Gives each result a document of its own: its record, under its ancestors' start tags. So what a node
// can see does not depend on where the chunks were cut, and keeping it does not keep its chunk.
import { NONE, type PartialIndex } from '@anyxpath/core/internal';
import { Excerpt } from '@anyxpath/reader/excerpt';
import type { Rows } from '@anyxpath/reader/rows';
import { CompactIndex } from '../compact-index.js';
import { XmlNode } from '../xml-node.js';
import { anchorOf, type Batch, type RecordSpan } from './batch.js';

/** Records share a table until it has this many rows, since making one costs more than a small record. */
const ROWS_PER_TABLE = 4096;

/** The copy of one record: the rows of its ancestors, and the row past them all. */
interface RecordTree {
  readonly ancestors: readonly number[];
  readonly past: number;
}

/** Several records, each in a tree of its own. */
class RecordTable extends CompactIndex implements PartialIndex<XmlNode> {
  constructor(
    rows: Rows,
    readonly trees: readonly RecordTree[],
  ) {
    for (const { ancestors, past } of trees) for (const row of ancestors) rows.end[row] = past;
    super(rows);
  }

  holdsContentOf(node: XmlNode): boolean {
    const row = XmlNode.rowOf(node);
    return !this.trees.find(({ past }) => row < past)?.ancestors.includes(row);
  }
}

/** Some results, in a table of their records. */
export interface Results {
  readonly table: CompactIndex;
  readonly rows: number[];
  /** For each of the rows, that of its record. */
  readonly records: number[];
}

/** Copies records into one table. */
class RecordCopier {
  readonly #table: CompactIndex;
  readonly #excerpt: Excerpt;
  readonly #trees: RecordTree[] = [];
  readonly #originals: number[] = [];
  readonly #rows: number[] = [];
  readonly #records: number[] = [];
  #record = NONE;
  #shift = 0;

  constructor(table: CompactIndex) {
    this.#table = table;
    this.#excerpt = new Excerpt(table.rows);
  }

  get isFull(): boolean {
    return this.#excerpt.size >= ROWS_PER_TABLE;
  }

  /** Copies a node with its content, or only its start tag. */
  addRecord({ first, past, hasContent }: RecordSpan): void {
    const { rows, parent } = this.#table;
    const excerpt = this.#excerpt;
    const tags: number[] = [];
    for (let row = hasContent ? parent[first] : first; row !== NONE; row = parent[row])
      tags.push(row);
    const copies = tags.reverse().map((row) => excerpt.addTag(row));
    this.#record = hasContent
      ? excerpt.addRows(first, past, excerpt.addBytes(rows.markupStart(first), rows.stopOf(first)))
      : copies.at(-1)!;
    this.#trees.push({ ancestors: copies, past: excerpt.size });
    this.#shift = this.#record - first;
  }

  /** Notes a node of the last record. For a namespace node, which has no row to copy, that is its element. */
  addResult(row: number): void {
    const table = this.#table;
    this.#originals.push(row);
    this.#rows.push((row < table.size ? row : anchorOf(table, row)) + this.#shift);
    this.#records.push(this.#record);
  }

  finish(): Results {
    const old = this.#table;
    const table = new RecordTable(this.#excerpt.finish(), this.#trees);
    const rows = this.#rows.map((row, i) => {
      if (this.#originals[i] < old.size) return row;
      const { qName } = old.nameOf(this.#originals[i]);
      return table.navigator.getNamespaces(row).find((each) => table.nameOf(each).qName === qName)!;
    });
    return { table, rows, records: this.#records };
  }
}

/** The results of a batch, each in a copy of its record. */
export function* copyResults(batch: Batch): Generator<Results, void> {
  if (batch.rows.length === 0) return;
  const spans = batch.recordsOfResults();
  let copier = new RecordCopier(batch.table);
  for (let i = 0; i < spans.length; i++) {
    if (spans[i] !== spans[i - 1]) {
      if (copier.isFull) {
        yield copier.finish();
        copier = new RecordCopier(batch.table);
      }
      copier.addRecord(spans[i]);
    }
    copier.addResult(batch.rows[i]);
  }
  yield copier.finish();
}
