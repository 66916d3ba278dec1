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

function guard<Name extends string>(nodeType: number): (value: unknown) => value is Dom<Name> {
  return (value): value is Dom<Name> => isNodeLike(value) && value.nodeType === nodeType;
}

/** Whether a value is an element. */
export const isElement = guard<'Element'>(1);
/** Whether a value is an attribute. */
export const isAttribute = guard<'Attr'>(2);
/** Whether a value is a text node, and no CDATA section. */
export const isTextNode = guard<'Text'>(3);
/** Whether a value is a CDATA section. */
export const isCDATASection = guard<'CDATASection'>(4);
/** Whether a value is a processing instruction. */
export const isProcessingInstruction = guard<'ProcessingInstruction'>(7);
/** Whether a value is a comment. */
export const isComment = guard<'Comment'>(8);
/** Whether a value is a document. */
export const isDocumentNode = guard<'Document'>(9);
/** Whether a value is a doctype. */
export const isDocumentTypeNode = guard<'DocumentType'>(10);
/** Whether a value is a document fragment. */
export const isDocumentFragment = guard<'DocumentFragment'>(11);
