import { createExtractor, type Scalar } from '@anyxpath/core';
import type { ObjectNode } from './object-navigator.js';
import { ObjectXPath, type ObjectOptions } from './object-xpath.js';

/** Fills a template from a context, as in `extract(['//item', { title: 'title' }], document)`. */
export const extract = /* @__PURE__ */ createExtractor<
  ObjectNode,
  object,
  ObjectOptions,
  Scalar | null
>(ObjectXPath);
