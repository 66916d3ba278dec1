import { BaseXPath, type Navigator, type XPathOptions } from '@anyxpath/core';
import {
  LinkedomNavigator,
  type LinkedomNode,
  type LinkedomTreeNode,
} from './linkedom-navigator.js';

/** An XPath expression over linkedom. State `N`, as in `LinkedomXPath<Element>`, to narrow the results. */
export class LinkedomXPath<N extends LinkedomNode = LinkedomTreeNode> extends BaseXPath<
  N,
  LinkedomNode
> {
  constructor(expression: string, options?: XPathOptions<NoInfer<N>>) {
    super(expression, LinkedomNavigator.getInstance() as unknown as Navigator<N>, options);
  }
}
