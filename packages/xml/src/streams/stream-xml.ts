import { parseExpression } from '@anyxpath/core';
import { parseTemplate } from '@anyxpath/core/internal';
import type { XmlNode } from '../xml-node.js';
import { openStream, type StreamOptions } from './open-stream.js';
import { copyResults } from './records.js';
import type { XmlSource } from './source.js';

/**
 * Yields what `selectNodes` would, while holding only the records at hand. Each node is in a small
 * document of its record and its ancestors. An expression that needs more throws `NOT_STREAMABLE` at once.
 */
export function streamXml(
  source: XmlSource,
  expression: string,
  options: StreamOptions = {},
): AsyncGenerator<XmlNode, void, undefined> {
  return openStream(source, options, () => ({
    path: parseExpression(expression, options),
    inner: parseTemplate('.', options),
    *valuesOf(batch) {
      for (const { table, rows } of copyResults(batch)) yield table.nodesOf(rows);
    },
  }));
}
