import { createExtractor, type XPathOptions } from '@anyxpath/core';
import type { DomNode } from './dom-node.js';
import { DOMXPath } from './dom-xpath.js';

/** Fills a template from a context, as in `extract(['//item', { title: 'title' }], document)`. */
export const extract = /* @__PURE__ */ createExtractor<DomNode, DomNode, XPathOptions<DomNode>>(
  DOMXPath,
);
