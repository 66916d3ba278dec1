import type { DefaultNavigator } from '@anyxpath/core';
import { DocumentNavigator, type DomNode } from '@anyxpath/dom';
import { LinkedomNavigator } from '@anyxpath/linkedom/linkedom-navigator';

/** A node's document, or the node itself if it is one. */
export function documentOf(node: DomNode): DomNode {
  return (node as { ownerDocument?: DomNode | null }).ownerDocument ?? node;
}

/** The navigator for a node's DOM. Only linkedom's documents have a window but no content type. */
export function navigatorFor(node: DomNode): DefaultNavigator<DomNode> {
  const document = documentOf(node);
  const isLinkedom = 'defaultView' in document && !('contentType' in document);
  return isLinkedom
    ? (LinkedomNavigator.getInstance() as unknown as DefaultNavigator<DomNode>)
    : DocumentNavigator.getInstance();
}
