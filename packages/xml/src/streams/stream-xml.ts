import type { Context, XPathOptions } from '@anyxpath/core';
import { CONTEXT_NODE } from '@anyxpath/core/internal';
import type { ParseOptions } from '@anyxpath/reader/faults';
import type { XmlNode } from '../xml-node.js';
import { XmlXPath } from '../xml-xpath.js';
import { readBatches, type Batch } from './batches.js';
import type { XmlSource } from './chunks.js';
import { analysisIn, planStream } from './plan.js';
import { copyResults } from './records.js';

/** The options of {@link streamXml}: those of `parseXml`, and those of an `XmlXPath`. */
export interface StreamOptions extends ParseOptions, XPathOptions<XmlNode> {}

/**
 * Yields what `selectNodes` would, while holding only the records at hand. Each node is in a small
 * document of its record and its ancestors. An expression that needs more throws `NOT_STREAMABLE` at once.
 */
export function streamXml(
  source: XmlSource,
  expression: string,
  options: StreamOptions = {},
): AsyncGenerator<XmlNode, void, undefined> {
  const xpath = new XmlXPath(expression, options);
  const context = xpath.contextFor(null);
  const plan = planStream(xpath.getRootExpr(), analysisIn(context as Context), {
    kind: 'value',
    expr: CONTEXT_NODE,
    key: '',
  });
  return readResults(readBatches(source, plan, () => context.getContextSupport(), options));
}

async function* readResults(
  batches: AsyncIterable<Batch>,
): AsyncGenerator<XmlNode, void, undefined> {
  for await (const batch of batches)
    for (const nodes of copyResults(batch)) for (const node of nodes) yield node;
}
