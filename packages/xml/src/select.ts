import { createSelectors, type XPathOptions } from '@anyxpath/core';
import type { XmlNode } from './xml-node.js';
import { XmlXPath } from './xml-xpath.js';

const selectors = /* @__PURE__ */ createSelectors<XmlNode, XmlNode, XPathOptions<XmlNode>>(
  XmlXPath,
);

/** The nodes that an expression selects. */
export const select = selectors.select;

/** The first node that an expression selects, or `null`. */
export const selectOne = selectors.selectOne;

/** The value of an expression as a string. */
export const selectText = selectors.selectText;

/** The string value of each node that an expression selects. */
export const selectTexts = selectors.selectTexts;
