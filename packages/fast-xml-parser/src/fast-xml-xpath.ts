import { BaseXPath, type XPathOptions } from '@anyxpath/core';
import { FastXmlNavigator, type FastXmlNode } from './fast-xml-navigator.js';
import type { ParserOptions } from './keys.js';

/** The options of a {@link FastXmlXPath}. */
export interface FastXmlOptions extends XPathOptions<FastXmlNode> {
  /** The options that `XMLParser` was given. The output of `parseXml` needs none. */
  parserOptions?: ParserOptions;
}

/** An XPath expression over what `XMLParser.parse` returned, or over a node of an earlier result. */
export class FastXmlXPath extends BaseXPath<FastXmlNode, object> {
  constructor(expression: string, options?: FastXmlOptions) {
    super(expression, FastXmlNavigator.getInstance(options?.parserOptions), options);
  }
}
