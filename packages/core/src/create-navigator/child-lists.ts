import { XPathTypeError } from '../errors.js';
import type { NodeType } from '../model/navigator.js';
import { textOf, typeOf, type TreeDefinition } from './definition.js';

/** An item of a child list, as a definition gives it. */
export type Child<T> = T | string | null | undefined;

const NONE: readonly never[] = [];

/** Whether an item of a child list is one of the caller's objects. */
export function isObject<T>(child: Child<T>): child is T & object {
  return typeof child === 'object' && child !== null;
}

/** The error for objects that do not form a tree. */
export function notATree(): XPathTypeError {
  return new XPathTypeError('NOT_A_TREE', 'an object appears twice in the tree, or inside itself');
}

function isOwnNode(type: NodeType | null): boolean {
  if (type === 'document')
    throw new XPathTypeError('NOT_A_TREE', 'a document stands among the children of another node');
  return type !== null && type !== 'text';
}

/** Whether an item of a child list ends a run of text, which texts and hidden nodes do not. */
export function endsText<T>(definition: TreeDefinition<T>, child: Child<T>): child is T & object {
  return isObject(child) && (!definition.type || isOwnNode(typeOf(definition, child)));
}

/** What an item of a child list adds to a run of text. */
export function pieceOf<T>(definition: TreeDefinition<T>, child: Child<T>): string {
  if (!isObject(child)) return textOf(child);
  return typeOf(definition, child) === 'text' ? textOf(definition.text?.(child)) : '';
}

function hasChildren(type: NodeType | null): boolean {
  return type === 'element' || type === 'document';
}

/** A node's child list as the definition gives it. Only elements and documents are asked. */
export function readChildren<T>(definition: TreeDefinition<T>, node: T): readonly Child<T>[] {
  if (definition.type && !hasChildren(typeOf(definition, node))) return NONE;
  const children = definition.children(node) ?? NONE;
  if (Array.isArray(children)) return children as Child<T>[];
  if (typeof children === 'object' && Symbol.iterator in children) return [...children];
  throw new XPathTypeError('WRONG_TYPE', 'children() must return an array or another iterable');
}

/** Visits everything below an element in document order, with the elements above each. */
export function descend<T>(
  definition: TreeDefinition<T>,
  top: T,
  visit: (child: T | string, path: readonly T[]) => boolean,
): boolean {
  const path = [top];
  const lists: (readonly Child<T>[])[] = [];
  const indexes: number[] = [];
  for (let list = readChildren(definition, top), i = 0; ;) {
    if (i >= list.length) {
      if (lists.length === 0) return false;
      path.pop();
      list = lists.pop()!;
      i = indexes.pop()!;
      continue;
    }
    const child = list[i++];
    if (visit(isObject(child) ? child : textOf(child), path)) return true;
    const below = endsText(definition, child) ? readChildren(definition, child) : NONE;
    if (below.length === 0) continue;
    // Floyd's test: on a cycle, the path sooner or later repeats what stood at half its length.
    if (child === path[path.length >> 1]) throw notATree();
    path.push(child as T);
    lists.push(list);
    indexes.push(i);
    list = below;
    i = 0;
  }
}
