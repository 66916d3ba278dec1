import { BaseXPath, type Navigator, type XPathOptions } from '@anyxpath/core';
import type { AnyNode } from 'domhandler';
import { DomhandlerNavigator, type DomhandlerNode, type Mode } from './domhandler-navigator.js';

/** What may stand for a context node: a node, or cheerio's `$`. A selection is a list of nodes. */
export type DomhandlerInput = DomhandlerNode | { root(): ArrayLike<AnyNode> };

/** The options of a {@link DomhandlerXPath}. */
export interface DomhandlerOptions<N = AnyNode> extends XPathOptions<N> {
  /** How the tree was parsed. Needed only for htmlparser2's HTML fragments and its XHTML. */
  mode?: Mode;
}

/**
 * An XPath expression over cheerio's and htmlparser2's trees. Results are typed so that `$(results)`
 * compiles; for attributes, state `DomhandlerXPath<VirtualNode<AnyNode>>` or use `stringValuesOf`.
 */
export class DomhandlerXPath<N extends DomhandlerNode = AnyNode> extends BaseXPath<
  N,
  DomhandlerInput
> {
  constructor(expression: string, options?: DomhandlerOptions<NoInfer<N>>) {
    super(
      expression,
      DomhandlerNavigator.getInstance(options?.mode) as unknown as Navigator<N>,
      options,
    );
  }
}
