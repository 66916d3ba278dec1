import { XPathTypeError } from '../errors.js';
import type { NodeType } from '../model/navigator.js';
import type { VirtualNode } from '../model/virtual-node.js';
import { formatNumber } from '../syntax/literals.js';

/** How to read a tree of one's own objects. Without `type`, each object is an element. */
export interface TreeDefinition<T> {
  /** An element's name, or a processing instruction's target. */
  name(node: T): string;
  /** The children of an element or a document: objects, and perhaps strings for text between them. */
  children(node: T): Iterable<T | string | null | undefined> | null | undefined;
  /** An element's attributes, as a record or a `Map`. Those that are `null` or `undefined` are absent. */
  attributes?(node: T): object | null | undefined;
  /**
   * With `type`, the value of a text, a comment or a processing instruction. Without, an element's
   * own text, which comes before its children.
   */
  text?(node: T): string | number | boolean | null | undefined;
  /** Its parent. Without this, the context node of a query is the top of its tree. */
  parent?(node: T): T | null | undefined;
  /** The kind of node that an object is, or `null` to hide it, as a doctype. Neighbouring texts count as one. */
  type?(
    node: T,
  ): 'element' | 'text' | 'comment' | 'processing-instruction' | 'document' | null | undefined;
  /** Whether names follow HTML's rules: they match in any case, and need no prefix. */
  html?: boolean;
}

/** A node of such a tree: the caller's object, or its document, attribute, text or namespace. */
export type TreeNode<T> = T | VirtualNode<T>;

/** The text of a name, an attribute or a text that a definition gave. */
export function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value instanceof Date) return value.toJSON() ?? '';
  return typeof value === 'number' ? formatNumber(value) : String(value ?? '');
}

function checkType(type: string | null): NodeType | null {
  switch (type) {
    case 'element':
    case 'text':
    case 'comment':
    case 'processing-instruction':
    case 'document':
    case null:
      return type;
    default:
      throw new XPathTypeError(
        'WRONG_TYPE',
        `type() gave "${String(type)}", but must give element, text, comment, processing-instruction, document or null`,
      );
  }
}

/** The kind of node that an object is, or `null` if it is hidden. */
export function typeOf<T>(definition: TreeDefinition<T>, node: T): NodeType | null {
  return definition.type ? checkType(definition.type(node) ?? null) : 'element';
}

/** An object's name, which only elements and processing instructions have. */
export function nameOf<T>(definition: TreeDefinition<T>, node: T): string {
  const type = typeOf(definition, node);
  return type === 'element' || type === 'processing-instruction'
    ? textOf(definition.name(node))
    : '';
}

/** The text that comes before an element's children. */
export function ownTextOf<T>(definition: TreeDefinition<T>, element: T): string {
  return definition.type ? '' : textOf(definition.text?.(element));
}
