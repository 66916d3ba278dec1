import { XPathTypeError, type NewName } from '@anyxpath/core';

/** The members of the DOM that editing needs; each is there on the kinds of node that have it. */
export interface EditableNode {
  readonly nodeType: number;
  readonly parentNode: EditableNode | null;
  readonly firstChild: EditableNode | null;
  readonly nextSibling: EditableNode | null;
  readonly ownerElement: EditableNode;
  readonly ownerDocument: EditableNode | null;
  readonly documentElement: EditableNode | null;
  value: string;
  nodeValue: string | null;
  data: string;
  createElement(name: string): EditableNode;
  createElementNS(uri: string | null, name: string): EditableNode;
  createTextNode(text: string): EditableNode;
  insertBefore(node: EditableNode, before: EditableNode | null): unknown;
  removeChild(node: EditableNode): unknown;
  setAttribute(name: string, value: string): void;
  setAttributeNS(uri: string, name: string, value: string): void;
  getAttributeNode(name: string): EditableNode;
  removeAttributeNode(attribute: EditableNode): unknown;
}

/** A name with its prefix. */
export function writtenName({ prefix, localName }: NewName): string {
  return prefix ? `${prefix}:${localName}` : localName;
}

/** Inserts the element that `create` makes with the parent's document. */
export function insertElement(
  parent: EditableNode,
  before: EditableNode | null,
  create: (document: EditableNode) => EditableNode,
): EditableNode {
  const isDocument = parent.nodeType === 9;
  if (isDocument && parent.documentElement) {
    throw new XPathTypeError('CANNOT_CREATE', 'cannot give a document a second root element');
  }
  const element = create(isDocument ? parent : parent.ownerDocument!);
  parent.insertBefore(element, before);
  return element;
}

/** Removes an element or an attribute. */
export function removeNode(node: EditableNode): void {
  if (node.nodeType === 2) node.ownerElement.removeAttributeNode(node);
  else node.parentNode?.removeChild(node);
}

/** xmldom keeps `nodeValue` apart from `value` and `data`, and different readers use each. */
function assign(node: EditableNode, field: 'value' | 'data', text: string): void {
  node[field] = text;
  if (typeof node.nodeValue === 'string' && node.nodeValue !== text) node.nodeValue = text;
}

/** Replaces a node's content by a text, and returns a function that puts the old content back. */
export function replaceValue(node: EditableNode, text: string): () => void {
  if (node.nodeType === 1) {
    const old: EditableNode[] = [];
    for (let child; (child = node.firstChild); old.push(child)) node.removeChild(child);
    if (text) node.insertBefore(node.ownerDocument!.createTextNode(text), null);
    return () => {
      if (node.firstChild) node.removeChild(node.firstChild);
      for (const child of old) node.insertBefore(child, null);
    };
  }
  // Text that would end its own comment, instruction or CDATA section would turn into markup.
  const end = { 4: /]]>/, 7: /\?>/, 8: /--|-$|^-?>/ }[node.nodeType];
  if (end?.test(text))
    throw new XPathTypeError(
      'CANNOT_CREATE',
      `cannot put "${end.exec(text)![0]}" in this kind of node`,
    );
  const isText = (at: EditableNode | null): at is EditableNode =>
    at?.nodeType === 3 || at?.nodeType === 4;
  const pieces = [node];
  for (let at = node; isText(node) && isText(at.nextSibling);) pieces.push((at = at.nextSibling));
  const field = node.nodeType === 2 ? 'value' : 'data';
  const old = pieces.map((piece) => piece[field]);
  pieces.forEach((piece, i) => assign(piece, field, i ? '' : text));
  return () => pieces.forEach((piece, i) => assign(piece, field, old[i]));
}
