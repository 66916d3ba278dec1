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

/** All that xml-js puts on an element. */
const XML_JS_KEYS = ['type', 'name', 'attributes', 'elements', 'parent'];

function isHastElement(node?: Members): boolean {
  return (node?.type as unknown) === 'element' && !!node?.tagName && !!node.properties;
}

function isXmlJsElement(node?: Members): boolean {
  if ((node?.type as unknown) !== 'element' || !node?.name) return false;
  return Object.keys(node).every((key) => XML_JS_KEYS.includes(key));
}

/** Whether a node's children, or its siblings, link back to their parent as in parse5. */
function isLinkedAsInParse5(node: Members): boolean {
  if (typeof node.nodeName !== 'string') return false;
  return (
    node.childNodes?.[0]?.parentNode === node || !!node.parentNode?.childNodes?.[0]?.parentNode
  );
}

/** Data may have any keys, so only a method or a circular link proves that an object is a library's node. */
function identifyByLinks(node: Members): KnownTree | undefined {
  if (typeof node === 'function')
    return (node as Members).root && (node as Members).load && 'domhandler';
  if (typeof node.nodeType === 'number') {
    if ('rawTagName' in node && typeof node.remove === 'function') return 'nodeHtmlParser';
    if (typeof node.cloneNode !== 'function')
      return typeof node.getAttribute === 'function' && 'columnNumber' in node
        ? 'compact'
        : undefined;
    if (!node.nodeName) return 'startIndex' in node ? 'domhandler' : undefined;
    // Of all DOMs, only linkedom has documents with a window but no content type.
    const document = node.ownerDocument ?? node;
    return 'defaultView' in document && !('contentType' in document) ? 'linkedom' : 'dom';
  }
  if (node.cheerio && typeof node.toArray === 'function') return 'domhandler';
  if (typeof node.ele === 'function' && node.node?.nodeType) return 'builder';
  if (typeof node.window?.document?.createElement === 'function') return 'window';
  return isLinkedAsInParse5(node) ? 'parse5' : undefined;
}

function identifyData(node: Members): KnownTree | undefined {
  const { type, children, elements } = node as Record<string, unknown>;
  if (
    Array.isArray(children) &&
    (type === 'root' ? children.some(isHastElement) : isHastElement(node))
  )
    return 'hast';
  if (Array.isArray(elements) && elements.some(isXmlJsElement)) return 'xmlJs';
  // Instances of other classes, such as a `Promise` or a `Response`, are no trees.
  const prototype: unknown = Object.getPrototypeOf(node);
  return prototype && Object.getPrototypeOf(prototype) ? undefined : 'data';
}

/** The library that a value looks as if it came from. */
export function identifyTree(value: unknown): KnownTree | undefined {
  if (Object(value) !== value) return undefined;
  try {
    return identifyByLinks(value as Members) ?? identifyData(value as Members);
  } catch {
    // A proxy, such as a validated configuration, may throw when asked for a member that it lacks.
    return undefined;
  }
}

/** Says what a value is and how to query it, if it is a tree of a known kind. */
export function describeTree(value: unknown): string | undefined {
  const kind = identifyTree(value);
  return kind && WAYS[kind];
}
