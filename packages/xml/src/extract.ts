import { createExtractor, type XPathOptions } from '@anyxpath/core';
import type { XmlNode } from './xml-node.js';
import { XmlXPath } from './xml-xpath.js';

/** Fills a template from a context, as in `extract(['//item', { title: 'title' }], document)`. */
export const extract = /* @__PURE__ */ createExtractor<XmlNode, XmlNode, XPathOptions<XmlNode>>(
  XmlXPath,
);
