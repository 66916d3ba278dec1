import type { DefaultNavigator } from '@anyxpath/core';
import { DocumentNavigator, type DomNode } from '@anyxpath/dom';
import { LinkedomNavigator } from '@anyxpath/linkedom/linkedom-navigator';
import { isLinkedom } from '@anyxpath/navigator-parts/dom/dialects';

/** The navigator for a node's DOM. */
export function navigatorFor(node: DomNode): DefaultNavigator<DomNode> {
  return isLinkedom(node)
    ? (LinkedomNavigator.getInstance() as unknown as DefaultNavigator<DomNode>)
    : DocumentNavigator.getInstance();
}
