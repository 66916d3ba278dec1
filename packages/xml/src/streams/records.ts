// Gives each result a document of its own: its record, under its ancestors' start tags. So what a node
// can see does not depend on where the chunks were cut, and keeping it does not keep its chunk.
import { NONE } from '@anyxpath/core/internal';
import { Excerpt } from '@anyxpath/reader/excerpt';
import { CompactIndex } from '../compact-index.js';
import { NAMESPACE_NODE, XmlNode } from '../xml-node.js';
import { anchorOf, type Batch } from './batches.js';

/** Records share a table until it has this many rows, since making one costs more than a small record. */
const ROWS_PER_TABLE = 4096;

/** Copies records, each as a tree of its own, into one table. */
class RecordCopier {
  readonly #table: CompactIndex;
  readonly #excerpt: Excerpt;
  /** The rows of ancestors, each with the row past its tree. */
  readonly #ends: [row: number, end: number][] = [];
  readonly #results: [original: XmlNode, row: number][] = [];
  #shift = 0;

  constructor(table: CompactIndex) {
    this.#table = table;
    this.#excerpt = new Excerpt(table.rows);
  }

  get isFull(): boolean {
    return this.#excerpt.size >= ROWS_PER_TABLE;
  }

  /** Copies a node with its content, or only its start tag. */
  addRecord(record: number, hasContent: boolean): void {
    const { rows, parent, end } = this.#table;
    const excerpt = this.#excerpt;
    const tags: number[] = [];
    for (let row = hasContent ? parent[record] : record; row !== NONE; row = parent[row])
      tags.push(row);
    const copies = tags.reverse().map((row) => excerpt.addTag(row));
    const copy = hasContent
      ? excerpt.addRows(
          record,
          end[record],
          excerpt.addBytes(rows.markupStart(record), rows.stopOf(record)),
        )
      : copies.at(-1)!;
    for (const row of copies) this.#ends.push([row, excerpt.size]);
    this.#shift = copy - record;
  }

  /** Notes a node of the last record. */
  addResult(node: XmlNode): void {
    this.#results.push([
      node,
      (node.nodeType === NAMESPACE_NODE ? anchorOf(node) : XmlNode.rowOf(node)) + this.#shift,
    ]);
  }

  /** The copies of the results. */
  finish(): XmlNode[] {
    const rows = this.#excerpt.finish();
    for (const [row, end] of this.#ends) rows.end[row] = end;
    const table = new CompactIndex(rows);
    return this.#results.map(([{ nodeType, nodeName }, row]) =>
      nodeType === NAMESPACE_NODE
        ? table
            .nodesOf([...table.navigator.getNamespaces(row)])
            .find((node) => node.nodeName === nodeName)!
        : table.nodeOf(row),
    );
  }
}

/** The results of a batch, each in a copy of its record. */
export function* copyResults({ results, records }: Batch): Generator<XmlNode[]> {
  if (results.length === 0) return;
  const table = XmlNode.indexOf(results[0]);
  // An attribute that is a record by itself has nothing but its element's start tag.
  const spans = records.map((record) => {
    const first = anchorOf(record);
    const hasContent = first === XmlNode.rowOf(record);
    return { first, hasContent, past: hasContent ? table.end[first] : first + 1 };
  });
  let copier = new RecordCopier(table);
  let index = 0;
  let copied = NONE;
  for (const result of results) {
    const row = anchorOf(result);
    while (spans[index].past <= row) index++;
    if (copied !== index) {
      if (copier.isFull) {
        yield copier.finish();
        copier = new RecordCopier(table);
      }
      copier.addRecord(spans[index].first, spans[index].hasContent);
      copied = index;
    }
    copier.addResult(result);
  }
  yield copier.finish();
}
