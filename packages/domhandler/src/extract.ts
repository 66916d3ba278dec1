import { createExtractor } from '@anyxpath/core';
import type { AnyNode } from 'domhandler';
import {
  DomhandlerXPath,
  type DomhandlerInput,
  type DomhandlerOptions,
} from './domhandler-xpath.js';

/** Fills a template from a context, as in `extract(['//item', { title: 'title' }], document)`. */
export const extract = /* @__PURE__ */ createExtractor<AnyNode, DomhandlerInput, DomhandlerOptions>(
  DomhandlerXPath,
);
