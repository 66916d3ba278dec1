import type { DefaultNavigator } from '@anyxpath/core';
import { ObjectNavigator, type ObjectNode } from '@anyxpath/object';
import type { ParsedDocument } from '../document.js';
import { writeJson } from './write-json.js';

/** The document of parsed JSON. A value that is no object or array is shown as an array of one. */
export function jsonDocument(data: unknown, format: 'json' | 'jsonl'): ParsedDocument {
  const navigator = ObjectNavigator.getInstance();
  const dataOf = (node: unknown): unknown => (node as ObjectNode).value;
  return {
    format,
    root: navigator.toNode(typeof data === 'object' && data !== null ? data : [data]),
    navigator: navigator as DefaultNavigator<unknown>,
    dataOf,
    markupOf: (node, style) =>
      typeof dataOf(node) === 'object'
        ? writeJson(dataOf(node), style?.isPretty === true)
        : [navigator.getStringValue(node as ObjectNode)],
    findNamespace: () => undefined,
    findAmbiguousNames: () => new Set(),
  };
}
