import {
  LocationPath,
  toObject,
  type BaseXPath,
  type Context,
  type ContextSupport,
  type Expr,
} from '@anyxpath/core';
import { setOwn } from '@anyxpath/core/internal';
import { xpathOf, type Pair } from '@anyxpath/documents/bindings';
import type { ParsedDocument } from '@anyxpath/documents/document';
import { explain } from './explain.js';
import { isNode } from './job.js';

/** To look for a second node of a field that may search the whole document is affordable only so often. */
const RECORDS_CHECKED_IN_FULL = 100;

const INWARD_AXES = ['self', 'attribute', 'child', 'descendant', 'descendant-or-self'];

function staysInRecord(expr: Expr): boolean {
  return (
    expr instanceof LocationPath &&
    expr.start === 'context' &&
    expr.steps.every(({ axis }) => !axis || INWARD_AXES.includes(axis))
  );
}

/** Makes the records of `--field`, and notes where they say less than the user may think. */
export class Fields {
  /** By the name of the field. */
  readonly warnings = new Map<string, string>();
  /** The fields that have been `null` in every record so far. */
  readonly #empty: Map<string, string>;
  #recordCount = 0;

  constructor(
    readonly fields: readonly Pair[],
    /** Whether a field gives its nodes as objects, and not the first one's text. */
    readonly asObjects: boolean,
  ) {
    this.#empty = new Map(fields);
  }

  /** Gives the function that makes the record of a context's node. */
  recorderFor(document: ParsedDocument, support: ContextSupport): (context: Context) => unknown {
    const readers = this.fields.map(
      ([name, text]) => [name, this.#readerOf(name, xpathOf(text, support), document)] as const,
    );
    return (context) => {
      const record: Record<string, unknown> = {};
      this.#recordCount++;
      for (const [name, read] of readers) setOwn(record, name, read(context));
      return record;
    };
  }

  /** Says which fields were `null` in every record, and why if that shows in the context of one. */
  hints(context?: Context): string[] {
    return Array.from(this.#empty, ([name, text]) => {
      const reasons = context
        ? explain(xpathOf(text, context.getContextSupport()), context).hints
        : [];
      return [`The field "${name}" is null in every record.`, ...reasons].join(' ');
    });
  }

  #readerOf(
    name: string,
    xpath: BaseXPath<unknown>,
    { navigator, dataOf }: ParsedDocument,
  ): (context: Context) => unknown {
    const isCheap = staysInRecord(xpath.getRootExpr());
    const warn = (what: string): void => {
      if (!this.warnings.has(name)) this.warnings.set(name, `the field "${name}" ${what}`);
    };
    const objectOf = (item: unknown): unknown => (isNode(item) ? toObject(item, navigator) : item);
    return (context) => {
      const isChecked =
        !this.warnings.has(name) && (isCheap || this.#recordCount <= RECORDS_CHECKED_IN_FULL);
      const value =
        isChecked || this.asObjects ? xpath.evaluate(context) : xpath.selectSingleNode(context);
      const items: unknown[] = Array.isArray(value) ? value : [value];
      const [first = null] = items;
      if (first === null) return null;
      this.#empty.delete(name);
      if (this.asObjects) return items.length > 1 ? items.map(objectOf) : objectOf(first);
      if (items.length > 1)
        warn('selects several nodes, and has only the first; string-join() or --objects keeps all');
      if (!isNode(first)) return first;
      if (dataOf && isNode(dataOf(first)))
        warn('selects an object, and has only its texts joined; --objects keeps it whole');
      return navigator.getStringValue(first);
    };
  }
}
