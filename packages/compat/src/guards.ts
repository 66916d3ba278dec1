import type { Dom } from './dom-types.js';

/** Whether a value is a DOM node. */
export function isNodeLike(value: unknown): value is Dom<'Node'> {
  const { nodeType, nodeName } = (value ?? {}) as { nodeType?: number; nodeName?: unknown };
  return (
    Number.isInteger(nodeType) && nodeType! >= 1 && nodeType! <= 11 && typeof nodeName === 'string'
  );
}

/** Whether a value is an array of DOM nodes. */
export function isArrayOfNodes(value: unknown): value is Dom<'Node'>[] {
  return Array.isArray(value) && value.every(isNodeLike);
}

/** Narrows a value to one kind of node. */
export type Guard<Name extends string> = (value: unknown) => value is Dom<Name>;

function guard<Name extends string>(nodeType: number): Guard<Name> {
  return (value): value is Dom<Name> => isNodeLike(value) && value.nodeType === nodeType;
}

/** Whether a value is an element. */
export const isElement: Guard<'Element'> = guard(1);
/** Whether a value is an attribute. */
export const isAttribute: Guard<'Attr'> = guard(2);
/** Whether a value is a text node, and no CDATA section. */
export const isTextNode: Guard<'Text'> = guard(3);
/** Whether a value is a CDATA section. */
export const isCDATASection: Guard<'CDATASection'> = guard(4);
/** Whether a value is a processing instruction. */
export const isProcessingInstruction: Guard<'ProcessingInstruction'> = guard(7);
/** Whether a value is a comment. */
export const isComment: Guard<'Comment'> = guard(8);
/** Whether a value is a document. */
export const isDocumentNode: Guard<'Document'> = guard(9);
/** Whether a value is a doctype. */
export const isDocumentTypeNode: Guard<'DocumentType'> = guard(10);
/** Whether a value is a document fragment. */
export const isDocumentFragment: Guard<'DocumentFragment'> = guard(11);
