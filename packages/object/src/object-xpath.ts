import {
  BaseXPath,
  type CallOptions,
  type Context,
  type ContextArgument,
  type IndexedNode,
  type XPathOptions,
} from '@anyxpath/core';
import { refuseSearchForMarkup } from './linked-trees.js';
import { ObjectNavigator, type ObjectNode } from './object-navigator.js';
import { hasShape, type ObjectShape } from './object-reader.js';

/** The options of an {@link ObjectXPath}. */
export interface ObjectOptions extends XPathOptions<ObjectNode>, ObjectShape {}

/** An XPath expression over plain objects, or over a node of an earlier result. */
export class ObjectXPath extends BaseXPath<ObjectNode, object> {
  readonly #expression: string;
  readonly #hasShape: boolean;

  constructor(expression: string, options?: ObjectOptions) {
    super(expression, ObjectNavigator.getInstance(options ?? {}), options);
    this.#expression = expression;
    this.#hasShape = hasShape(options ?? {});
  }

  /** @internal */
  protected override getContext(
    argument: ContextArgument<ObjectNode, object>,
  ): Context<ObjectNode> {
    const context = super.getContext(argument);
    if (!this.#hasShape && context.node?.type === 'document')
      refuseSearchForMarkup(this.#expression, context.node.value);
    return context;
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
