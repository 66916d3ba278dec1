// Which white space in XML is only layout, and so may be changed.
import { XML_NAMESPACE, type NodeFilter } from '@anyxpath/core';
import * as htmlLayout from '@anyxpath/navigator-parts/html/layout';
import { FOREIGN_ROOTS, XHTML_NAMESPACE } from '@anyxpath/navigator-parts/html/names';
import { ESCAPED, IMPLIED, STORED } from '@anyxpath/reader/rows';
import { normalizeLineEnds } from '@anyxpath/reader/unescape';
import type { CompactIndex } from '@anyxpath/xml/compact-index';
import type { AnyNode, Element } from 'domhandler';

const XML_SPACE: NodeFilter = { type: 'attribute', localName: 'space', uri: XML_NAMESPACE };

function sourceOf(row: number, { rows }: CompactIndex): string {
  return rows.source.decode(rows.start[row], rows.stopOf(row));
}

/** The source of a text that holds a CDATA section, if it can be read without the DTD. */
export function sourceWithCdata(text: number, index: CompactIndex): string | undefined {
  if ((index.rows.flags[text] & (ESCAPED | STORED | IMPLIED)) !== ESCAPED) return undefined;
  const source = sourceOf(text, index);
  return source.includes('<![CDATA[') ? normalizeLineEnds(source) : undefined;
}

/** White space that someone has spelt as CDATA or as `&#32;` is meant as content. */
function isLayout(text: number, index: CompactIndex): boolean {
  if (/[^ \t\r\n]/.test(index.navigator.getText(text))) return false;
  return !(index.rows.flags[text] & ESCAPED && /<|&#/.test(sourceOf(text, index)));
}

/** As much of a domhandler node as the rules of HTML's layout read. */
function asHtmlNode(row: number, { navigator }: CompactIndex): AnyNode {
  if (!navigator.isElement(row))
    return { type: navigator.getNodeType(row), data: navigator.getText(row) } as AnyNode;
  const attribs = Object.fromEntries(
    navigator.getAttributes(row).map((each) => [navigator.getQName(each), navigator.getText(each)]),
  );
  return { type: 'tag', name: navigator.getLocalName(row), attribs } as Element;
}

/** Whether a vocabulary that we know would show white space between an element's children. */
function showsWhiteSpace(element: number, index: CompactIndex): boolean {
  const { navigator } = index;
  const uri = navigator.getNamespaceUri(element);
  if (uri === FOREIGN_ROOTS.get('svg'))
    return ['text', 'tspan', 'textPath'].includes(navigator.getLocalName(element));
  if (uri !== XHTML_NAMESPACE) return false;
  const children = Array.from(navigator.getChildAxisIterator(element), (child) =>
    asHtmlNode(child, index),
  );
  return !htmlLayout.canIndent(asHtmlNode(element, index) as Element, children);
}

/** Whether the nearest `xml:space` above a node says to keep white space. */
export function inheritsPreservedSpace(row: number, { navigator }: CompactIndex): boolean {
  for (let at = navigator.getParentNode(row); at !== null; at = navigator.getParentNode(at)) {
    const value = navigator.isElement(at) && navigator.getAttributeValue(at, XML_SPACE);
    if (value) return value === 'preserve';
  }
  return false;
}

/** Whether each child of an element can have a line of its own, with the content staying the same. */
export function canIndent(element: number, index: CompactIndex): boolean {
  const { navigator } = index;
  if (navigator.getAttributeValue(element, XML_SPACE) === 'preserve') return false;
  let hasMarkup = false;
  for (
    let child = navigator.getFirstChild(element);
    child !== null;
    child = navigator.getNextSibling(child)
  ) {
    if (!navigator.isText(child)) hasMarkup = true;
    else if (!isLayout(child, index)) return false;
  }
  return hasMarkup && !showsWhiteSpace(element, index);
}
