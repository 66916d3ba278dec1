import { toStringValue, type Scalar } from '@anyxpath/core';
import type { Item, Pairs } from '../protocol.js';
import type { SourceDocument } from './source-document.js';

/** A text of at most `length` characters, with a mark if it was longer. */
export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

function startOf(pieces: Iterable<string>, length: number): string {
  let text = '';
  for (const piece of pieces) {
    text += piece;
    if (text.length > length) break;
  }
  return shorten(text, length);
}

/** Describes the nodes or the values of a result, with their texts and markup cut to a length. */
export function* itemsOf(
  results: readonly unknown[],
  document: SourceDocument,
  namespaces: Pairs,
  length = Infinity,
): Generator<Item> {
  const { navigator } = document.parsed;
  const paths = typeof results[0] === 'object' ? document.pathsOf(results, namespaces) : undefined;
  for (const [i, result] of results.entries()) {
    if (!paths) {
      const text = shorten(toStringValue(result as Scalar, navigator), length);
      yield { kind: typeof result, name: '', path: '', text, markup: '' };
      continue;
    }
    yield {
      kind: navigator.getNodeType(result),
      name: navigator.getQName(result),
      path: paths[i],
      text: shorten(navigator.getStringValue(result), length),
      markup: startOf(document.markupOf(result), length),
      range: document.rangeOf(result),
    };
  }
}
