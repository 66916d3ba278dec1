// Tells the trees of well-known libraries apart by their shapes, so that one which is handed to the
// wrong class can be answered with the right one.

const RECIPE = 'createNavigator, as "Choosing a tree" in the manual shows';

/** What each kind of value is, and the way to query it. */
const WAYS = {
  dom: 'a DOM node; use DOMXPath of anyxpath/dom',
  linkedom: 'a node of linkedom; use LinkedomXPath of anyxpath/linkedom',
  compact: 'an XmlNode; use XmlXPath of anyxpath/xml',
  domhandler: 'a node of cheerio or htmlparser2; use DomhandlerXPath of anyxpath/domhandler',
  parse5: `a node of parse5; use ${RECIPE}`,
  nodeHtmlParser: `a node of node-html-parser; use ${RECIPE}`,
  hast: `a node of hast; use ${RECIPE}`,
  xmlJs: `the non-compact form of xml-js; use ${RECIPE}`,
  builder: 'a builder of xmlbuilder2; give its .node to DOMXPath',
  window: 'a window; give its document to DOMXPath, or for linkedom to LinkedomXPath',
  data: 'plain data; use FastXmlXPath for the output of xml2js, xml-js or fast-xml-parser, or else ObjectXPath',
};

/** A kind of tree, or of an object that wraps one. */
export type KnownTree = keyof typeof WAYS;

/** The members that tell. Each may be of any type, since the value may be anything. */
interface Members {
  readonly [name: string]: Members | undefined;
}

/** The library that a value looks as if it came from. */
export function identifyTree(value: unknown): KnownTree | undefined {
  if (Object(value) !== value) return undefined;
  const node = value as Members;
  if (typeof node.nodeType === 'number') {
    if ('rawTagName' in node) return 'nodeHtmlParser';
    if (!node.nodeName) return 'startIndex' in node ? 'domhandler' : undefined;
    if (!node.cloneNode) return node.getAttribute && 'columnNumber' in node ? 'compact' : undefined;
    // Of all DOMs, only linkedom has documents with a window but no content type.
    const document = node.ownerDocument ?? node;
    return 'defaultView' in document && !('contentType' in document) ? 'linkedom' : 'dom';
  }
  if (typeof value === 'function') return node.root && node.load && 'domhandler';
  if (node.cheerio && node._root) return 'domhandler';
  if (node.node?.nodeType && node.ele) return 'builder';
  if (node.window?.document?.nodeType) return 'window';
  if (node.nodeName && (node.parentNode ?? node.childNodes?.[0]?.parentNode)?.childNodes)
    return 'parse5';
  const { type, children, elements } = value as Record<string, unknown>;
  if (Array.isArray(children) && (type === 'root' || (type === 'element' && node.properties)))
    return 'hast';
  if (
    Array.isArray(elements) &&
    elements.some((child?: { type?: unknown }) => child?.type === 'element')
  )
    return 'xmlJs';
  // Instances of other classes, such as a `Promise` or a `Response`, are no trees.
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype && Object.getPrototypeOf(prototype) ? undefined : 'data';
}

/** Says what a value is and how to query it, if it is a tree of a known kind. */
export function describeTree(value: unknown): string | undefined {
  const kind = identifyTree(value);
  return kind && WAYS[kind];
}
