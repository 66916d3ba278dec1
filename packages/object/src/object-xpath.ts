import { BaseXPath, type XPathOptions } from '@anyxpath/core';
import { ObjectNavigator, type ObjectNode } from './object-navigator.js';
import type { ObjectShape } from './object-reader.js';

/** The options of an {@link ObjectXPath}. */
export interface ObjectOptions extends XPathOptions<ObjectNode>, ObjectShape {}

/** An XPath expression over plain objects, or over a node of an earlier result. */
export class ObjectXPath extends BaseXPath<ObjectNode, object> {
  constructor(expression: string, options?: ObjectOptions) {
    super(expression, ObjectNavigator.getInstance(options ?? {}), options);
  }
}
