import {
  Context,
  XPathTypeError,
  type ContextSupport,
  type Extracted,
  type TemplateFor,
} from '@anyxpath/core';
import {
  CONTEXT_NODE,
  EFFECTS,
  functionsOf,
  ItemProgram,
  parseTemplate,
  type Analysis,
} from '@anyxpath/core/internal';
import type { XmlNode } from '../xml-node.js';
import type { Batch } from './batch.js';
import { openStream, type StreamOptions, type StreamQuery } from './open-stream.js';
import { copyResults, type Results } from './records.js';
import type { XmlSource } from './source.js';
import { madeWithin } from './time-limits.js';

/** The results where they stand in the batch. */
function resultsInPlace(batch: Batch): Results {
  const records = batch.recordsOfResults().map(({ first }) => first);
  return { table: batch.table, rows: [...batch.rows], records };
}

function templateQuery(
  template: unknown,
  support: ContextSupport<XmlNode>,
  analysis: Analysis,
): StreamQuery<unknown> {
  const list = parseTemplate(template, support.options);
  if (list.kind !== 'list' && list.kind !== 'texts')
    throw new XPathTypeError(
      'WRONG_TYPE',
      "a stream gives a list, so its template must be [path, template], as in ['//item', { title: 'title' }]",
    );
  const inner =
    list.kind === 'list' ? list.item : ({ kind: 'value', expr: CONTEXT_NODE, key: '[]' } as const);
  const program = new ItemProgram(inner);
  const functions = functionsOf(template);
  let offset = 0;

  function* fill(batch: Batch, { table, rows, records }: Results): Generator<unknown[], void> {
    const context = new Context(batch.support).place([table.nodeOf(0)], 1, 1);
    const items = { index: table, rows, records, offset };
    offset += rows.length;
    // Even for no rows it runs once, so that an unbound name is an error, as it is for `extract`.
    let from = 0;
    do {
      const values: unknown[] = [];
      try {
        program.fill(context, functions, items, from, values);
      } finally {
        yield values;
      }
      from += values.length;
    } while (from < rows.length);
  }

  function* fillBatch(batch: Batch): Generator<unknown[], void> {
    // A user's function may look anywhere, and may keep its node. So it gets a copy of just the record.
    const needsCopies = program.hasFunctions || analysis.has(program.expr, EFFECTS);
    if (needsCopies && batch.rows.length > 0)
      for (const results of copyResults(batch)) yield* fill(batch, results);
    else yield* fill(batch, resultsInPlace(batch));
  }

  return {
    path: list.expr,
    inner,
    valuesOf: (batch) => madeWithin(fillBatch(batch), support.options.timeoutMs),
  };
}

/**
 * Yields what `extract` would list for a template `[path, inner]`, while holding only the records at
 * hand. Where `inner` reads a parent that the path names, that parent is the record. A template that
 * needs more throws `NOT_STREAMABLE` at once.
 */
export function extractStream<const T extends readonly TemplateFor<XmlNode>[], Functions = object>(
  template: T,
  source: XmlSource,
  options?: StreamOptions & { functions?: Functions },
): AsyncGenerator<
  Extracted<T, string, Functions> extends readonly (infer Item)[] ? Item : never,
  void,
  undefined
> {
  return openStream(source, options ?? {}, (support, analysis) =>
    templateQuery(template, support, analysis),
  ) as never;
}
