import type { Context, ContextSupport, Expr, XPathOptions } from '@anyxpath/core';
import type { Analysis, ParsedTemplate } from '@anyxpath/core/internal';
import type { ParseOptions } from '@anyxpath/reader/faults';
import type { XmlNode } from '../xml-node.js';
import { XmlXPath } from '../xml-xpath.js';
import type { Batch } from './batch.js';
import { batchesOf } from './batches.js';
import { StreamEvaluator } from './evaluator.js';
import { oneByOne } from './one-by-one.js';
import { analysisIn, planStream } from './plan.js';
import type { SizeOptions } from './size-limit.js';
import { ChunkSource, type XmlSource } from './source.js';
import { StreamClock } from './stream-clock.js';

/** The options of a stream: those of `parseXml`, those of an `XmlXPath`, and the size of a record. */
export interface StreamOptions extends ParseOptions, XPathOptions<XmlNode>, SizeOptions {}

/** What a stream looks for, and what it makes of it. */
export interface StreamQuery<T> {
  readonly path: Expr;
  /** What is read at each node of the path, and so must be held. */
  readonly inner: ParsedTemplate;
  /** The values of a batch, in lists that are made as they are asked for. */
  valuesOf(batch: Batch): Iterator<readonly T[], void>;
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
    const evaluator = new StreamEvaluator(plan, () => support, options);
    const clock = new StreamClock(options.timeoutMs);
    return oneByOne(listsOf(batchesOf(chunks, evaluator, clock), query, clock), () =>
      chunks.close(),
    );
  } catch (error) {
    void chunks.close();
    throw error;
  }
}

async function* listsOf<T>(
  batches: AsyncIterable<Batch>,
  query: StreamQuery<T>,
  clock: StreamClock,
): AsyncGenerator<readonly T[], void> {
  for await (const batch of batches) {
    const lists = query.valuesOf(batch);
    const take = (): IteratorResult<readonly T[], void> => clock.run(() => lists.next());
    for (let list = take(); !list.done; list = take()) yield list.value;
  }
}
