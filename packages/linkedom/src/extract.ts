import { createExtractor, type XPathOptions } from '@anyxpath/core';
import type { LinkedomNode, LinkedomTreeNode } from './linkedom-navigator.js';
import { LinkedomXPath } from './linkedom-xpath.js';

/** Fills a template from a context, as in `extract(['//item', { title: 'title' }], document)`. */
export const extract = /* @__PURE__ */ createExtractor<
  LinkedomTreeNode,
  LinkedomNode,
  XPathOptions<LinkedomTreeNode>
>(LinkedomXPath);
