import { Context, LocationPath, parseExpression, toObject, type Expr } from '@anyxpath/core';
import { ExpressionAtEach, setOwn, type ContextNodes } from '@anyxpath/core/internal';
import { xpathOf, type Pair } from '@anyxpath/documents/bindings';
import type { ParsedDocument } from '@anyxpath/documents/document';
import type { Settings } from '../settings.js';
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

interface Field {
  readonly name: string;
  readonly program: ExpressionAtEach;
}

/** Makes the records of `--field`, and notes where they say less than the user may think. */
export class Fields {
  /** By the name of the field. */
  readonly warnings = new Map<string, string>();
  /** The fields that have been `null` in every record so far. */
  readonly #empty: Map<string, string>;
  readonly #fields: readonly Field[];
  /** Whether a field gives its nodes as objects, and not the first one's text. */
  readonly #asObjects: boolean;

  constructor(fields: readonly Pair[], { objects = false, strict }: Settings) {
    this.#asObjects = objects;
    this.#empty = new Map(fields);
    this.#fields = fields.map(([name, text]) => {
      const expr = parseExpression(text, { extendedSyntax: !strict });
      const wanted = objects || staysInRecord(expr) ? 'all' : 'first';
      return { name, program: new ExpressionAtEach(expr, wanted) };
    });
  }

  /** The record of each of some nodes. */
  *recordsOf(records: ContextNodes, document: ParsedDocument): Generator<unknown> {
    const columns = this.#fields.map((field) => field.program.valuesAt(records));
    for (let i = 0; i < records.nodes.length; i++) {
      const record: Record<string, unknown> = {};
      for (const [column, field] of this.#fields.entries()) {
        const items = columns[column].next().value!;
        const hasSeveral = items.length > 1 || this.#findsMore(field, items, records, i);
        setOwn(record, field.name, this.#valueOf(field.name, items, hasSeveral, document));
      }
      yield record;
    }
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

  /** Whether a field that was asked only for its first item has a second one in an early record. */
  #findsMore(
    { name, program }: Field,
    items: unknown[],
    records: ContextNodes,
    i: number,
  ): boolean {
    const { nodes, support, offset = 0 } = records;
    if (program.wanted === 'all' || offset + i >= RECORDS_CHECKED_IN_FULL) return false;
    if (!isNode(items[0]) || this.warnings.has(name)) return false;
    const context = new Context(support).place([nodes[i]], offset + i + 1, nodes.length);
    const value = context.evaluate(program.body);
    return Array.isArray(value) && value.length > 1;
  }

  #valueOf(
    name: string,
    items: unknown[],
    hasSeveral: boolean,
    { navigator, dataOf }: ParsedDocument,
  ): unknown {
    if (items.length === 0) return null;
    this.#empty.delete(name);
    if (this.#asObjects) {
      const objects = items.map((item) => (isNode(item) ? toObject(item, navigator) : item));
      return hasSeveral ? objects : objects[0];
    }
    const [first] = items;
    if (hasSeveral)
      this.#warn(
        name,
        'several nodes, and has only the first; string-join() or --objects keeps all',
      );
    if (!isNode(first)) return first;
    if (dataOf && isNode(dataOf(first)))
      this.#warn(name, 'an object, and has only its texts joined; --objects keeps it whole');
    return navigator.getStringValue(first);
  }

  #warn(name: string, what: string): void {
    if (!this.warnings.has(name)) this.warnings.set(name, `the field "${name}" selects ${what}`);
  }
}
