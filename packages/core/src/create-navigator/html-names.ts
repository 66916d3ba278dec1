// HTML's rules for names, for trees whose parser resolves no namespaces. Every element, inline SVG
// too, matches without a prefix and in any case, as scrapers expect.
import type { CompleteNavigator } from '../model/complete-navigator.js';
import { XML_NAMESPACE, type NamespaceDeclaration } from '../model/navigator.js';

/** The namespace of HTML elements. */
export const XHTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

/** The namespaces that the HTML standard gives to an element of this name and to what it holds. */
export const FOREIGN_ROOTS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['svg', 'http://www.w3.org/2000/svg'],
  ['math', 'http://www.w3.org/1998/Math/MathML'],
]);

/** The foreign elements, in lower case, whose children are HTML again. */
export const HTML_HOSTS: ReadonlySet<string> = /* @__PURE__ */ new Set([
  'foreignobject',
  'desc',
  'title',
  'mi',
  'mo',
  'mn',
  'ms',
  'mtext',
]);

/** The attribute prefixes that HTML knows without a declaration. */
export const ATTRIBUTE_PREFIXES: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['xlink', 'http://www.w3.org/1999/xlink'],
  ['xml', XML_NAMESPACE],
]);

/** The namespace of an attribute of this name. In any other name a colon is just a character, as in `fb:like`. */
export function htmlAttributeNamespace(name: string): string {
  const colon = name.indexOf(':');
  return (colon > 0 && ATTRIBUTE_PREFIXES.get(name.slice(0, colon))) || '';
}

/** An element's declarations, given those that are written. The default namespace follows from the tags, whatever `xmlns` says. */
export function htmlDeclarations<N>(
  navigator: CompleteNavigator<N>,
  element: N,
  written: readonly NamespaceDeclaration[],
): readonly NamespaceDeclaration[] {
  const parent = navigator.getParentNode(element);
  const startsHtml =
    parent === null ||
    !navigator.isElement(parent) ||
    HTML_HOSTS.has(navigator.getQName(parent).toLowerCase());
  const uri =
    FOREIGN_ROOTS.get(navigator.getQName(element).toLowerCase()) ?? (startsHtml && XHTML_NAMESPACE);
  const prefixed = written.filter(([prefix]) => prefix !== '');
  return uri ? [...prefixed, ['', uri]] : prefixed;
}
