import { Context, type ContextSupport } from '@anyxpath/core';
import type { RowsProgram } from '@anyxpath/core/internal';
import type { Rows } from '@anyxpath/reader/rows';
import { CompactIndex } from '../compact-index.js';
import type { XmlNode } from '../xml-node.js';
import type { StreamPlan } from './plan.js';
import type { SizeLimit } from './size-limit.js';

/** The rows at hand, as a document. */
export interface Window {
  readonly table: CompactIndex;
  /** The elements whose end tags are still to come, outermost first. */
  readonly open: readonly number[];
  /** The rows before this one are open elements that an earlier batch has seen. */
  readonly firstNew: number;
  /** The offset in the source at which the rows end. */
  readonly stop: number;
  /** Whether the last row is a text that may go on. */
  readonly endsInText: boolean;
  readonly support: ContextSupport<XmlNode>;
}

/** The rows of a record. An attribute that is a record by itself has nothing but its element's start tag. */
export interface RecordSpan {
  readonly first: number;
  readonly past: number;
  readonly hasContent: boolean;
}

/** The rows before `size` as a document, in which the open elements end there. */
export function documentOf(rows: Rows, open: readonly number[], size: number): CompactIndex {
  rows.end[0] = size;
  for (const row of open) if (row < size) rows.end[row] = size;
  return new CompactIndex(rows, undefined, size);
}

/** The row itself, or for an attribute or a namespace node that of its element. */
export function anchorOf(table: CompactIndex, row: number): number {
  return table.links.isAttached(row) ? table.navigator.getParentNode(row)! : row;
}

/** What a window has completed. It is good until the next batch is asked for. */
export class Batch {
  /** The document that ends before any unfinished record. In it records have their siblings still. */
  readonly table: CompactIndex;
  /** The rows of the results, in document order. */
  readonly rows: readonly number[];
  /** The bindings and the options under which the rows are queried. */
  readonly support: ContextSupport<XmlNode>;
  /** The rows that may be records, if the plan lists them, and the table in which they were found. */
  readonly #records: readonly number[];
  readonly #recordTable: CompactIndex;
  #results: XmlNode[] | undefined;

  constructor(plan: StreamPlan, window: Window, limit: SizeLimit) {
    const { table: all, open, firstNew } = window;
    const { rows } = all;
    this.support = window.support;
    this.table = all;

    const needsRecords =
      plan.listsRecords ||
      limit.isWindowLarge() ||
      open.some((row) => plan.mayBeRecord(rows.nameOf(row).localName));
    const records = needsRecords ? this.select(plan.records) : [];
    const openRows = new Set(open);
    const unfinished = records.find((row) => openRows.has(row));
    for (const row of limit.isWindowLarge() ? records : []) {
      if (row >= all.size) continue;
      const error = limit.checkRecord(row, openRows.has(row) ? window.stop : rows.stopOf(row));
      if (error) throw error;
    }
    this.#records = records;
    this.#recordTable = all;

    const size = unfinished ?? all.size - (plan.needsWholeTexts && window.endsInText ? 1 : 0);
    const table = (this.table = size === all.size ? all : documentOf(rows, open, size));
    this.rows = this.select(plan.results).filter(
      (row) => (row < size ? row : anchorOf(table, row)) >= firstNew,
    );
  }

  /** The results as nodes. */
  get results(): XmlNode[] {
    return (this.#results ??= this.table.nodesOf([...this.rows]));
  }

  /** The outermost record around each result. The plan must list its records. */
  recordsOfResults(): RecordSpan[] {
    const [records, all] = [this.#records, this.#recordTable];
    let next = 0;
    let span: RecordSpan = { first: 0, past: 0, hasContent: false };
    return this.rows.map((result) => {
      const row = anchorOf(this.table, result);
      while (span.past <= row) {
        const record = records[next++];
        const first = anchorOf(all, record);
        const hasContent = first === record;
        span = { first, hasContent, past: hasContent ? all.end[first] : first + 1 };
      }
      return span;
    });
  }

  /** The rows that a path finds from one of the table's. */
  select(path: RowsProgram, from = 0): number[] {
    const { table } = this;
    return path.select(new Context(this.support).place([table.nodeOf(from)], 1, 1), table);
  }
}
