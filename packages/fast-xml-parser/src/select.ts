import { createSelectors } from '@anyxpath/core';
import type { FastXmlNode } from './fast-xml-navigator.js';
import { FastXmlXPath, type FastXmlOptions } from './fast-xml-xpath.js';

const selectors = /* @__PURE__ */ createSelectors<FastXmlNode, object, FastXmlOptions>(
  FastXmlXPath,
);

/** The nodes that an expression selects. */
export const select = selectors.select;

/** The first node that an expression selects, or `null`. */
export const selectOne = selectors.selectOne;

/** The value of an expression as a string. */
export const selectText = selectors.selectText;

/** The string value of each node that an expression selects. */
export const selectTexts = selectors.selectTexts;
