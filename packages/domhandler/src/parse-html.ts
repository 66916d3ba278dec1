import type { Source } from '@anyxpath/reader/encoding/detect';
import {
  readHtml,
  startsInsideTable,
  type HtmlOptions,
} from '@anyxpath/navigator-parts/html/read-html';
import type { AnyNode, Document, Element } from 'domhandler';
import type { Token } from 'parse5';
import { BoundedParser } from './bounded-parser.js';
import { escapeTexts, isNoscript } from './noscript.js';

/** Visits nodes at any depth. `visit` tells whether to go on below a node. */
function walk(top: AnyNode, visit: (node: AnyNode) => boolean): void {
  const pending = [top];
  for (let node; (node = pending.pop());)
    if (visit(node) && 'children' in node) for (const child of node.children) pending.push(child);
}

/** Moves the places of a fragment's nodes to where its text starts in the page. */
function moveLocations(fragment: AnyNode, { startLine, startOffset }: Token.Location): void {
  walk(fragment, (node) => {
    const own = node.sourceCodeLocation as Token.ElementLocation | null | undefined;
    for (const location of own ? [own, ...Object.values(own.attrs ?? {})] : []) {
      location.startLine += startLine - 1;
      location.startOffset += startOffset;
      location.endOffset += startOffset;
    }
    return true;
  });
}

/** Replaces an element's children by a fragment, in which any element may stand. */
function setContent(element: Element, html: string, parser: BoundedParser): void {
  const location = element.firstChild?.sourceCodeLocation;
  element.children = parser.parseFragment(html);
  for (const child of element.children) {
    child.parent = element;
    if (location) moveLocations(child, location);
  }
  walk(element, (node) => {
    if (isNoscript(node)) escapeTexts(node);
    return true;
  });
}

/**
 * A browser that runs scripts reads `noscript` as text, and one that does not may end `head` early at
 * it. So the page is parsed in the first way, and then each such text as a fragment.
 */
function parseNoscripts(document: Document, parser: BoundedParser): void {
  walk(document, (node) => {
    if (!isNoscript(node)) return true;
    const text = node.firstChild;
    if (text && 'data' in text) setContent(node, text.data, parser);
    return false;
  });
}

/**
 * Parses HTML text or bytes with parse5, as a browser does: `html`, `body` and `tbody` are implied.
 * A fragment that starts with `<tr>` or its kin keeps them, and the content of `noscript` is elements.
 */
export function parseHtml(source: Source, options?: HtmlOptions): Document {
  const html = readHtml(source, options);
  const isTablePart = startsInsideTable(html);
  const parser = new BoundedParser(html.length, options?.sourceCodeLocationInfo);
  const document = parser.parse(isTablePart ? '' : html);
  if (isTablePart) setContent((document.lastChild as Element).lastChild as Element, html, parser);
  else if (/<noscript/i.test(html)) parseNoscripts(document, parser);
  return document;
}
