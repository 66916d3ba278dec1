import { BaseXPath, type CallOptions, type IndexedNode, type XPathOptions } from '@anyxpath/core';
import { ObjectNavigator, type ObjectNode } from './object-navigator.js';
import type { ObjectShape } from './object-reader.js';

/** The options of an {@link ObjectXPath}. */
export interface ObjectOptions extends XPathOptions<ObjectNode>, ObjectShape {}

/** An XPath expression over plain objects, or over a node of an earlier result. */
export class ObjectXPath extends BaseXPath<ObjectNode, object> {
  constructor(expression: string, options?: ObjectOptions) {
    super(expression, ObjectNavigator.getInstance(options ?? {}), options);
  }

  /** Whether a node matches the expression as a pattern. An object that has a type stands for its element too. */
  override matches(
    node: object | IndexedNode<ObjectNode>,
    options?: CallOptions<ObjectNode>,
  ): boolean {
    if (super.matches(node, options)) return true;
    const navigator = this.getNavigator();
    const root = navigator.toNode(node);
    if (root === null || root.value !== node) return false;
    const element = navigator.getFirstChild(root);
    return element !== null && element.value === node && super.matches(element, options);
  }
}
