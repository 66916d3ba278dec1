// To cheerio and dom-serializer, a text directly inside `noscript` is source, which they write
// without escapes. Our `parseHtml` reads elements there, so it escapes such a text where it could
// pass for markup, and marks it for the navigator to undo that.
import { XHTML_NAMESPACE } from '@anyxpath/core/internal';
import { escapeText } from '@anyxpath/navigator-parts/html/write-html';
import { decodeReferences } from '@anyxpath/reader/unescape';
import type { AnyNode, Element } from 'domhandler';

/** Whether a node is HTML's `noscript`, as parse5 makes it. */
export function isNoscript(node: AnyNode): node is Element {
  return 'attribs' in node && node.name === 'noscript' && node.namespace === XHTML_NAMESPACE;
}

/** Escapes and marks the texts of an element that hold the start of a tag or of a reference. */
export function escapeTexts(noscript: Element): void {
  for (const child of noscript.children) {
    if (child.type === 'text' && /[<&](?! )/.test(child.data))
      Object.assign(child, { data: escapeText(child.data), 'x-escaped': true });
  }
}

/** The text that {@link escapeTexts} was given. */
export function unescapeText(data: string): string {
  return decodeReferences(data.replaceAll('&nbsp;', '\u00a0'));
}
