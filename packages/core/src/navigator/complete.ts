import { describe, XPathTypeError } from '../errors.js';
import { DefaultNavigator } from './default-navigator.js';
import type { Navigator } from './navigator.js';

const completed = new WeakMap<object, unknown>();

/** Gives a navigator that does not extend {@link DefaultNavigator} the methods that it lacks. */
export function complete<N>(navigator: Navigator<N>): DefaultNavigator<N> {
  if (navigator instanceof DefaultNavigator) return navigator as DefaultNavigator<N>;
  if (typeof navigator?.getFirstChild !== 'function') {
    throw new XPathTypeError('WRONG_TYPE', `expected a navigator but got ${describe(navigator)}`);
  }
  if (!completed.has(navigator)) {
    const whole = Reflect.construct(DefaultNavigator, []) as Record<string, unknown>;
    for (
      let layer = navigator;
      layer && layer !== Object.prototype;
      layer = Object.getPrototypeOf(layer)
    ) {
      for (const name of Object.getOwnPropertyNames(layer)) {
        const member: unknown = Reflect.get(navigator, name);
        if (typeof member === 'function') whole[name] = member.bind(navigator);
      }
    }
    completed.set(navigator, whole);
  }
  return completed.get(navigator) as DefaultNavigator<N>;
}

/** Runs `work` as one evaluation, during which the navigator may remember what it learns. */
export function during<N, R>(
  navigator: DefaultNavigator<N>,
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
export function requireNode<N>(navigator: DefaultNavigator<N>, value: unknown, role: string): N {
  const isData = value != null && !(value instanceof Promise) && !ArrayBuffer.isView(value);
  const node = isData ? navigator.toNode(value) : null;
  if (node !== null) return node;
  throw new XPathTypeError(
    'NOT_A_NODE',
    `${role} must be a node of this tree, not ${describe(value)}`,
  );
}

/** The nodes that a caller's value stands for: one node, a list of them, or none for `null`. */
export function requireNodes<N>(navigator: DefaultNavigator<N>, value: unknown, role: string): N[] {
  if (value === null) return [];
  const isList =
    typeof value === 'object' &&
    !ArrayBuffer.isView(value) &&
    (Symbol.iterator in value || 'length' in value) &&
    navigator.toNode(value) === null;
  return isList
    ? Array.from(value as Iterable<unknown>, (item) => requireNode(navigator, item, role))
    : [requireNode(navigator, value, role)];
}
