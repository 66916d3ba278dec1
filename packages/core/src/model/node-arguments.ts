import { describe, XPathTypeError } from '../errors.js';
import type { CompleteNavigator } from './complete-navigator.js';
import { describeTree } from './known-trees.js';
import { isScalar, type Value } from './values/conversions.js';

/** Runs `work` as one evaluation, during which the navigator may remember what it learns. */
export function whileOpen<N, R>(
  navigator: CompleteNavigator<N>,
  nodes: readonly N[],
  work: () => R,
): R {
  navigator.open(nodes);
  try {
    return work();
  } finally {
    navigator.close();
  }
}

/** The node that a caller's value stands for. `role` names the value if it is none. */
export function requireNode<N>(navigator: CompleteNavigator<N>, value: unknown, role: string): N {
  const isData = value != null && !(value instanceof Promise) && !ArrayBuffer.isView(value);
  const node = isData ? navigator.toNode(value) : null;
  if (node !== null) return node;
  throw new XPathTypeError(
    'NOT_A_NODE',
    `${role} must be a node of this tree, not ${describeTree(value) ?? describe(value)}`,
  );
}

const emptyNodeSets = new WeakSet<object>();

/** Notes that an array is a result. Where arrays are data, nothing else tells an empty one from an empty tree. */
export function markAsNodeSet(result: readonly unknown[]): void {
  if (result.length === 0) emptyNodeSets.add(result);
}

/** The nodes that a caller's value stands for: one node, a list of them, or none for `null`. */
export function requireNodes<N>(
  navigator: CompleteNavigator<N>,
  value: unknown,
  role: string,
): N[] {
  if (value === null) return [];
  if (Array.isArray(value) && value.length === 0 && emptyNodeSets.has(value)) return [];
  const isList =
    typeof value === 'object' &&
    !ArrayBuffer.isView(value) &&
    (Symbol.iterator in value || 'length' in value) &&
    navigator.toNode(value) === null;
  return isList
    ? Array.from(value as Iterable<unknown>, (item) => requireNode(navigator, item, role))
    : [requireNode(navigator, value, role)];
}

/** The value that a variable holds or a function returns. Its nodes are in no order yet. */
export function toValue<N>(
  navigator: CompleteNavigator<N>,
  value: unknown,
  role: string,
): Value<N> {
  if (isScalar(value)) return value;
  // Here an array is always a list of nodes, even where it could be a whole tree.
  return Array.isArray(value)
    ? value.map((item) => requireNode(navigator, item, `each item of ${role}`))
    : requireNodes(navigator, value, `${role}, unless a string, number or boolean,`);
}
