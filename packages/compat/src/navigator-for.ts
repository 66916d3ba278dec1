import type { DefaultNavigator } from '@anyxpath/core';
import { DocumentNavigator, type DomNode } from '@anyxpath/dom';
import { LinkedomNavigator } from '@anyxpath/linkedom/linkedom-navigator';
import { identifyTree } from '@anyxpath/core/internal';

/** The navigator for a node's DOM. */
export function navigatorFor(node: DomNode): DefaultNavigator<DomNode> {
  return identifyTree(node) === 'linkedom'
    ? (LinkedomNavigator.getInstance() as unknown as DefaultNavigator<DomNode>)
    : DocumentNavigator.getInstance();
}
