import type { DefaultNavigator } from '../api/default-navigator.js';
import { XPathTypeError } from '../errors.js';
import { ChildListNavigator } from './child-list-navigator.js';
import type { TreeDefinition } from './definition.js';
import { HtmlNavigator } from './html-navigator.js';

/**
 * Makes a navigator for a tree that has child lists, and perhaps nothing more. Its results are typed
 * as the caller's objects; where a query selects other nodes, they are {@link VirtualNode}s.
 */
export function createNavigator<T extends object>(
  definition: TreeDefinition<T>,
): DefaultNavigator<T> {
  if (typeof definition?.name !== 'function' || typeof definition.children !== 'function') {
    throw new XPathTypeError('WRONG_TYPE', 'createNavigator needs the functions name and children');
  }
  const Navigator = definition.html === true ? HtmlNavigator : ChildListNavigator;
  return new Navigator(definition) as unknown as DefaultNavigator<T>;
}
