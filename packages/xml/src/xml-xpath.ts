import { BaseXPath, type XPathOptions } from '@anyxpath/core';
import { XmlNavigator } from './xml-navigator.js';
import type { XmlNode } from './xml-node.js';

/** An XPath expression over compact documents. */
export class XmlXPath extends BaseXPath<XmlNode> {
  constructor(expression: string, options?: XPathOptions<XmlNode>) {
    super(expression, XmlNavigator.getInstance(), options);
  }
}
