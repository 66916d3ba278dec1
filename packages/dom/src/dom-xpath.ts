import {
  BaseXPath,
  XPathTypeError,
  type CallOptions,
  type Context,
  type ContextArgument,
  type SelectOptions,
  type Value,
  type XPathOptions,
} from '@anyxpath/core';
import { describeTree, identifyTree } from '@anyxpath/core/internal';
import { DocumentNavigator } from './document-navigator.js';
import type { DomNode, NodeOf } from './dom-node.js';

/** The type of selected nodes: `N` if the caller stated it, else that of the context's DOM. */
export type Selected<N, C> = N &
  (DomNode extends N ? ([NodeOf<C>] extends [never] ? unknown : NodeOf<C>) : unknown);

/** An XPath expression over a W3C DOM. State `N`, as in `DOMXPath<Element>`, to narrow the results. */
export class DOMXPath<N extends DomNode = DomNode> extends BaseXPath<DomNode> {
  constructor(expression: string, options?: XPathOptions<DomNode>) {
    super(expression, DocumentNavigator.getInstance(), options);
  }

  /** {@inheritDoc @anyxpath/core#BaseXPath.getContext} */
  protected override getContext(argument: ContextArgument<DomNode>): Context<DomNode> {
    const context = super.getContext(argument);
    // Its links and namespaces are not the DOM's, so the answers would be silently wrong.
    if (context.node && identifyTree(context.node) === 'linkedom') {
      throw new XPathTypeError('NOT_A_NODE', `this is ${describeTree(context.node)}`);
    }
    return context;
  }

  /** {@inheritDoc @anyxpath/core#XPath.evaluate} */
  override evaluate<C extends ContextArgument<DomNode>>(
    context: C,
    options?: CallOptions<DomNode>,
  ): Value<Selected<N, C>> {
    return super.evaluate(context, options) as Value<Selected<N, C>>;
  }

  /** {@inheritDoc @anyxpath/core#XPath.selectNodes} */
  override selectNodes<C extends ContextArgument<DomNode>>(
    context: C,
    options?: SelectOptions<DomNode>,
  ): Selected<N, C>[] {
    return super.selectNodes(context, options) as Selected<N, C>[];
  }

  /** {@inheritDoc @anyxpath/core#XPath.selectSingleNode} */
  override selectSingleNode<C extends ContextArgument<DomNode>>(
    context: C,
    options?: CallOptions<DomNode>,
  ): Selected<N, C> | null {
    return super.selectSingleNode(context, options) as Selected<N, C> | null;
  }
}
