// A stream runs the ordinary evaluator once for each chunk, on a small document: the open elements, and
// what the chunk has completed below them. A record that is not yet whole waits for a later chunk.
import { Context, type ContextSupport, type Expr } from '@anyxpath/core';
import type { Source } from '@anyxpath/reader/encoding/detect';
import { ChunkReader, MAX_RECORD_BYTES } from '@anyxpath/reader/chunk-reader';
import type { ParseOptions } from '@anyxpath/reader/faults';
import type { Rows } from '@anyxpath/reader/rows';
import { endsInText } from '@anyxpath/reader/general/text';
import { CompactIndex } from '../compact-index.js';
import { NAMESPACE_NODE, XmlNode } from '../xml-node.js';
import { chunksOf, type XmlSource } from './chunks.js';
import type { StreamPlan } from './plan.js';

/** What one chunk has completed. It is good until the next batch is asked for. All nodes are of one table, in which records have their siblings still. */
export interface Batch {
  readonly results: XmlNode[];
  /** The nodes that may be records, in document order, if the plan lists them. Every result is inside one of them. */
  readonly records: XmlNode[];
}

/** Gives the bindings and the options under which the rows at hand are queried. */
export type SupportFor = (document: XmlNode) => ContextSupport<XmlNode>;

/** Copying a long chain of open elements for each small chunk would be quadratic. */
const CHEAP_TO_KEEP = 1 << 16;

/** The row of a node, or of the element whose attribute or namespace node it is. */
export function anchorOf(node: XmlNode): number {
  const table = XmlNode.indexOf(node);
  const row = XmlNode.rowOf(node);
  return table.links.isAttached(row) ? table.parent[row] : row;
}

/** Evaluates a plan over a document that comes in chunks. */
class StreamEvaluator {
  readonly #reader: ChunkReader;
  /** The rows before this one are the open elements that an earlier batch has seen. */
  #firstNew = 1;
  /** Whether that row is a record that is not yet whole. */
  #isHolding = false;
  /** The bytes that were kept at the last batch, before that row. */
  #keptBytes = 0;

  constructor(
    readonly plan: StreamPlan,
    readonly supportFor: SupportFor,
    options: ParseOptions,
  ) {
    this.#reader = new ChunkReader(options, !plan.mayKeepNodes);
  }

  /** Reads a chunk, or the end of the document. A fault is thrown after the batch that precedes it. */
  *read(chunk: Source | undefined): Generator<Batch> {
    const reader = this.#reader;
    const { decoder } = reader.state;
    const isLast = chunk === undefined;
    const utf8 = isLast ? decoder.end() : decoder.decode(chunk, false);
    try {
      reader.read(utf8, isLast);
    } catch (error) {
      if (reader.state.hasRoot) yield this.#takeBatch(undefined);
      throw error;
    }
    if (isLast || this.#isDue()) yield this.#takeBatch(isLast ? undefined : utf8.length);
    reader.checkSize(this.#firstNew);
  }

  #isDue(): boolean {
    const { rows, document, hasRoot } = this.#reader.state;
    if (!hasRoot || rows.size === this.#firstNew) return false;
    if (
      this.#isHolding &&
      (rows.isOpen(this.#firstNew) ||
        (rows.size === this.#firstNew + 1 && endsInText(this.#reader.state)))
    )
      return false;
    return (
      this.#keptBytes < CHEAP_TO_KEEP ||
      document.end > Math.min(1.25 * this.#keptBytes, MAX_RECORD_BYTES)
    );
  }

  /** The rows before `size` as a document, in which the open elements end there. */
  #documentOf(rows: Rows, open: readonly number[], size: number): XmlNode {
    for (const row of [0, ...open]) if (row < size) rows.end[row] = size;
    return new CompactIndex(rows, undefined, size).nodeOf(0);
  }

  /** Evaluates what is complete. With `nextLength`, lets go of it and makes room for that many bytes. */
  #takeBatch(nextLength: number | undefined): Batch {
    const { plan } = this;
    const { state } = this.#reader;
    const { rows } = state;
    const open = this.#reader.openElements();
    const all = this.#documentOf(rows, open, rows.size);
    const support = this.supportFor(all).with({ functions: plan.positions.functions });
    const select = (expr: Expr, node: XmlNode): XmlNode[] =>
      new Context(support).place([node], 1, 1).evaluate(expr) as XmlNode[];

    const needsRecords =
      plan.listsRecords || open.some((row) => plan.mayBeRecord(rows.nameOf(row).localName));
    const records = needsRecords ? select(plan.records, all) : [];
    const openRows = new Set(open);
    const unfinished = records.find((record) => openRows.has(XmlNode.rowOf(record)));
    const holdsText = plan.needsWholeTexts && state.open !== 0 && endsInText(state);
    const size = unfinished ? XmlNode.rowOf(unfinished) : rows.size - (holdsText ? 1 : 0);

    const document = size === rows.size ? all : this.#documentOf(rows, open, size);
    const firstNew = this.#firstNew;
    const results = select(plan.results, document).filter(
      (node) =>
        XmlNode.rowOf(node) >= firstNew &&
        (node.nodeType !== NAMESPACE_NODE || anchorOf(node) >= firstNew),
    );
    if (nextLength !== undefined) {
      const [nowOpen, firstKept] = this.#reader.letGo(open, size, nextLength);
      const above = XmlNode.indexOf(document).nodesOf([0, ...open.filter((row) => row < size)]);
      plan.positions.advance(above, [0, ...nowOpen], select);
      this.#firstNew = firstKept;
      this.#isHolding = size < rows.size;
      this.#keptBytes = this.#isHolding ? state.rows.start[firstKept] : state.document.position;
    }
    return { results, records };
  }
}

/** Reads a source as far as its batches are asked for. */
export async function* readBatches(
  source: XmlSource,
  plan: StreamPlan,
  supportFor: SupportFor,
  options: ParseOptions,
): AsyncGenerator<Batch, void> {
  const evaluator = new StreamEvaluator(plan, supportFor, options);
  for await (const chunk of chunksOf(source)) yield* evaluator.read(chunk);
  yield* evaluator.read(undefined);
}
