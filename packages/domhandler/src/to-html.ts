import { VirtualNode } from '@anyxpath/core';
import { escapeText, writeAttribute, writeHtml } from '@anyxpath/navigator-parts/html/write-html';
import { DomhandlerNavigator, type DomhandlerNode } from './domhandler-navigator.js';
import { DomhandlerXPath, type DomhandlerInput } from './domhandler-xpath.js';

/** The options of {@link toHtml}. */
export interface ToHtmlOptions {
  /** Indents the elements, but only where white space cannot join or split a word. */
  pretty?: boolean;
}

function write(node: DomhandlerNode, isPretty: boolean | undefined): string {
  if (node instanceof VirtualNode) {
    const { type, name, value } = node;
    return writeAttribute(type === 'attribute' ? name : `xmlns${name && ':'}${name}`, value);
  }
  const navigator = DomhandlerNavigator.getInstance();
  // Apart from its element, even the text of a script needs escapes to stay text.
  if (navigator.isText(node)) return escapeText(navigator.getText(node));
  return [...writeHtml(node, { isPretty })].join('');
}

/**
 * Writes a node as HTML, with its own tags. A document or cheerio's `$` gives the whole page, an
 * attribute `name="value"`, a text node its escaped text, and a selection its nodes in document order.
 */
export function toHtml(
  node: DomhandlerInput | ArrayLike<DomhandlerNode>,
  options?: ToHtmlOptions,
): string {
  const nodes = new DomhandlerXPath<DomhandlerNode>('.').selectNodes(node);
  return nodes.map((each) => write(each, options?.pretty)).join('');
}
