import {
  createSelectors,
  type ContextArgument,
  type SelectOptions,
  type XPathOptions,
} from '@anyxpath/core';
import type { DomNode } from './dom-node.js';
import { DOMXPath, type Selected } from './dom-xpath.js';

const selectors = createSelectors<DomNode, DomNode, XPathOptions<DomNode>>(DOMXPath);

/** The nodes that an expression selects. */
export const select = selectors.select as <C extends ContextArgument<DomNode>>(
  expression: string,
  context: C,
  options?: XPathOptions<DomNode> & SelectOptions<DomNode>,
) => Selected<DomNode, C>[];

/** The first node that an expression selects, or `null`. */
export const selectOne = selectors.selectOne as <C extends ContextArgument<DomNode>>(
  expression: string,
  context: C,
  options?: XPathOptions<DomNode>,
) => Selected<DomNode, C> | null;

/** The value of an expression as a string. */
export const selectText = selectors.selectText;

/** The string value of each node that an expression selects. */
export const selectTexts = selectors.selectTexts;
