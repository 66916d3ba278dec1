import type { Source } from '@anyxpath/reader/encoding/detect';
import {
  readHtml,
  startsInsideTable,
  type HtmlOptions,
} from '@anyxpath/navigator-parts/html/read-html';
import { loadParse5 } from '@anyxpath/navigator-parts/html/libraries/parse5';
import { loadParse5Adapter } from '@anyxpath/navigator-parts/html/libraries/parse5-adapter';
import type { AnyNode, Document, Element } from 'domhandler';
import type { ParserOptions as Parse5Options, Token } from 'parse5';
import type { Htmlparser2TreeAdapterMap } from 'parse5-htmlparser2-tree-adapter';
import { escapeTexts, isNoscript } from './noscript.js';

type ParserOptions = Parse5Options<Htmlparser2TreeAdapterMap>;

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
function setContent(element: Element, html: string, options: ParserOptions): void {
  const fragment = loadParse5().parseFragment(html, { ...options, scriptingEnabled: false });
  const location = element.firstChild?.sourceCodeLocation;
  if (location) moveLocations(fragment, location);
  element.children = fragment.children;
  for (const child of element.children) child.parent = element;
  walk(element, (node) => {
    if (isNoscript(node)) escapeTexts(node);
    return true;
  });
}

/**
 * A browser that runs scripts reads `noscript` as text, and one that does not may end `head` early at
 * it. So the page is parsed in the first way, and then each such text as a fragment.
 */
function parseNoscripts(document: Document, options: ParserOptions): void {
  walk(document, (node) => {
    if (!isNoscript(node)) return true;
    const text = node.firstChild;
    if (text && 'data' in text) setContent(node, text.data, options);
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
  const parserOptions = {
    treeAdapter: loadParse5Adapter().adapter,
    sourceCodeLocationInfo: options?.sourceCodeLocationInfo,
  };
  const document = loadParse5().parse(isTablePart ? '' : html, parserOptions);
  if (isTablePart)
    setContent((document.lastChild as Element).lastChild as Element, html, parserOptions);
  else if (/<noscript/i.test(html)) parseNoscripts(document, parserOptions);
  return document;
}
