import type { VirtualNode } from '../model/virtual-node.js';
import { formatNumber } from '../syntax/literals.js';

/** How to read a tree of one's own objects. Each object is an element. */
export interface TreeDefinition<T> {
  /** The element's name. */
  name(node: T): string;
  /** Its children: objects for elements, and strings for text between them. */
  children(node: T): Iterable<T | string | null | undefined> | null | undefined;
  /** Its attributes, as a record or a `Map`. Those that are `null` or `undefined` are absent. */
  attributes?(node: T): object | null | undefined;
  /** Its own text, which comes before its children. */
  text?(node: T): string | number | boolean | null | undefined;
  /** Its parent. Without this, the context node of a query is the top of its tree. */
  parent?(node: T): T | null | undefined;
}

/** A node of such a tree: the caller's object, or its document, attribute, text or namespace. */
export type TreeNode<T> = T | VirtualNode<T>;

/** The text of a name, an attribute or a text that a definition gave. */
export function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value instanceof Date) return value.toJSON() ?? '';
  return typeof value === 'number' ? formatNumber(value) : String(value ?? '');
}
