import type { Context } from '../context/context.js';
import { XPathTypeError } from '../errors.js';
import { toStringValue, type Value } from '../values/conversions.js';
import { parseNumber } from '../values/numbers.js';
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
  const snapshot = context.indexed?.snapshot;
  const source = snapshot
    ? { getStringValue: (node: N) => snapshot.navigator.getStringValue(snapshot.idOf(node)) }
    : navigator;
  let rows = nodes.map((node, i) => {
    if (typeof node !== 'object' && navigator.toNode(node) === null) {
      throw new XPathTypeError(
        'WRONG_TYPE',
        'sortBy and distinct need an expression that selects nodes',
      );
    }
    const value = keyAt(context.place([node], i + 1, nodes.length));
    const text = toStringValue(value, source);
    const number =
      typeof value === 'number' ? value : typeof value === 'object' ? parseNumber(text) : NaN;
    return { node, text, number };
  });
  if (distinct) {
    const seen = new Set<string>();
    rows = rows.filter(({ text }) => seen.size < seen.add(text).size);
  }
  if (sortBy !== undefined) {
    rows.sort((a, b) =>
      isNaN(a.number) && isNaN(b.number)
        ? Number(a.text > b.text) - Number(a.text < b.text)
        : Number(isNaN(a.number)) - Number(isNaN(b.number)) || a.number - b.number || 0,
    );
  }
  return rows.map(({ node }) => node);
}
