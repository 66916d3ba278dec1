import type { Context, ContextSupport, Expr, XPathOptions } from '@anyxpath/core';
import { withTimeLimit, type Analysis, type ParsedTemplate } from '@anyxpath/core/internal';
import type { ParseOptions } from '@anyxpath/reader/faults';
import type { XmlNode } from '../xml-node.js';
import { XmlXPath } from '../xml-xpath.js';
import type { Batch } from './batch.js';
import { batchesOf } from './batches.js';
import { StreamEvaluator } from './evaluator.js';
import { oneByOne } from './one-by-one.js';
import { analysisIn, planStream } from './plan.js';
import { keepRootPrefixes } from './root-prefixes.js';
import type { SizeOptions } from './size-limit.js';
import { ChunkSource, type XmlSource } from './source.js';

/** The options of a stream: those of `parseXml`, those of an `XmlXPath`, and the size of a record. */
export interface StreamOptions extends ParseOptions, XPathOptions<XmlNode>, SizeOptions {}

/** What a stream looks for, and what it makes of it. */
export interface StreamQuery<T> {
  readonly path: Expr;
  /** What is read at each node of the path, and so must be held. */
  readonly inner: ParsedTemplate;
  /** The values of a batch, in lists that are made as they are asked for. */
  valuesOf(batch: Batch): Iterable<readonly T[]>;
}

/** Starts a stream. Whatever is wrong with its query or its options is thrown at once, and the source is closed. */
export function openStream<T>(
  source: XmlSource,
  options: StreamOptions,
  createQuery: (support: ContextSupport<XmlNode>, analysis: Analysis) => StreamQuery<T>,
): AsyncGenerator<T, void, undefined> {
  const chunks = new ChunkSource(source);
  try {
    const context = new XmlXPath('.', options).contextFor(null);
    const support = context.getContextSupport();
    const analysis = analysisIn(context as Context);
    const query = createQuery(support, analysis);
    const plan = planStream(query.path, analysis, query.inner);
    const evaluator = new StreamEvaluator(plan, keepRootPrefixes(support), options);
    // This refuses a value that is no time limit.
    const timeoutMs = withTimeLimit(options.timeoutMs, () => options.timeoutMs);
    return oneByOne(listsOf(batchesOf(chunks, evaluator, timeoutMs), query), () => chunks.close());
  } catch (error) {
    void chunks.close();
    throw error;
  }
}

async function* listsOf<T>(
  batches: AsyncIterable<Batch>,
  query: StreamQuery<T>,
): AsyncGenerator<readonly T[], void> {
  for await (const batch of batches) yield* query.valuesOf(batch);
}
