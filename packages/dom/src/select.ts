import {
  createSelectors,
  type ContextArgument,
  type SelectOptions,
  type XPathOptions,
} from '@anyxpath/core';
import type { DomNode } from './dom-node.js';
import { DOMXPath, type Selected } from './dom-xpath.js';

const selectors = /* @__PURE__ */ createSelectors<DomNode, DomNode, XPathOptions<DomNode>>(
  DOMXPath,
);

/** The type of selected nodes: `N` if a kind of node was stated, and else that of the context's DOM. */
export type Narrowed<N, C> = [N] extends [never]
  ? Selected<DomNode, C>
  : [N] extends [DomNode]
    ? [N] extends [{ readonly documentElement: unknown }]
      ? Selected<DomNode, N>
      : N
    : Selected<DomNode, N>;

/** The nodes that an expression selects. State `N`, as in `select<Element>(…)`, to narrow them. */
export const select = selectors.select as <
  N extends ContextArgument<DomNode> = never,
  C extends ContextArgument<DomNode> = ContextArgument<DomNode>,
>(
  expression: string,
  context: C,
  options?: XPathOptions<DomNode> & SelectOptions<DomNode>,
) => Narrowed<NoInfer<N>, C>[];

/** The first node that an expression selects, or `null`. State `N` to narrow it. */
export const selectOne = selectors.selectOne as <
  N extends ContextArgument<DomNode> = never,
  C extends ContextArgument<DomNode> = ContextArgument<DomNode>,
>(
  expression: string,
  context: C,
  options?: XPathOptions<DomNode>,
) => Narrowed<NoInfer<N>, C> | null;

/** The value of an expression as a string. */
export const selectText = selectors.selectText;

/** The string value of each node that an expression selects. */
export const selectTexts = selectors.selectTexts;
