import { createSelectors } from '@anyxpath/core';
import type { ObjectNode } from './object-navigator.js';
import { ObjectXPath, type ObjectOptions } from './object-xpath.js';

const selectors = /* @__PURE__ */ createSelectors<ObjectNode, object, ObjectOptions>(ObjectXPath);

/** The nodes that an expression selects. */
export const select = selectors.select;

/** The first node that an expression selects, or `null`. */
export const selectOne = selectors.selectOne;

/** The value of an expression as a string. */
export const selectText = selectors.selectText;

/** The string value of each node that an expression selects. */
export const selectTexts = selectors.selectTexts;
