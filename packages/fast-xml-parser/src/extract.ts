import { createExtractor, type Scalar } from '@anyxpath/core';
import type { FastXmlNode } from './fast-xml-navigator.js';
import { FastXmlXPath, type FastXmlOptions } from './fast-xml-xpath.js';

/** Fills a template from a context, as in `extract(['//item', { title: 'title' }], document)`. */
export const extract = /* @__PURE__ */ createExtractor<
  FastXmlNode,
  object,
  FastXmlOptions,
  Scalar | null
>(FastXmlXPath);
