import { TextCounter } from '../compile/text-lists.js';
import { XPathTypeError } from '../errors.js';
import { DocumentOrder } from '../model/document-order.js';
import { toStringValue, type Value } from '../model/values/conversions.js';
import { distinctBy } from '../model/values/distinct.js';
import { parseNumber } from '../model/values/numbers.js';
import { flatten } from '../model/values/strings.js';
import type { Context } from './context/context.js';
import type { SelectOptions } from './xpath.js';

/**
 * Applies `sortBy` and `distinct`. A key that is a number, or a node whose text is one, sorts as a
 * number and before all others; the rest sort as text.
 */
export function arrange<N>(
  nodes: N[],
  context: Context<N>,
  keyAt: (context: Context<N>) => Value<N>,
  { sortBy, distinct }: SelectOptions<N>,
): N[] {
  const navigator = context.getNavigator();
  const index = context.indexed?.index;
  const source = index
    ? { getStringValue: (node: N) => index.navigator.getStringValue(index.idOf(node)) }
    : navigator;
  if (nodes.some((node) => typeof node !== 'object' && navigator.toNode(node) === null)) {
    throw new XPathTypeError(
      'WRONG_TYPE',
      'sortBy and distinct need an expression that selects nodes',
    );
  }
  const counter = new TextCounter(nodes, { navigator, order: new DocumentOrder(navigator) });
  let rows = nodes.map((node, i) => {
    const value = keyAt(context.place([node], i + 1, nodes.length));
    const text = flatten(counter.add(toStringValue(value, source)));
    let number = typeof value === 'number' ? value : NaN;
    if (typeof value === 'object') number = parseNumber(text);
    return { node, text, number };
  });
  if (distinct) rows = distinctBy(rows, ({ text }) => text);
  if (sortBy !== undefined) rows.sort(compareKeys);
  return rows.map(({ node }) => node);
}

interface SortKey {
  readonly text: string;
  /** NaN if the key sorts as text. */
  readonly number: number;
}

function compareKeys(a: SortKey, b: SortKey): number {
  const isText = Number.isNaN(a.number);
  if (isText !== Number.isNaN(b.number)) return isText ? 1 : -1;
  const field = isText ? 'text' : 'number';
  if (a[field] === b[field]) return 0;
  return a[field] < b[field] ? -1 : 1;
}
