import type { NameRule, NodeFilter } from '@anyxpath/core';
import { DocumentNavigator, type DomNode } from '@anyxpath/dom';

interface Linked extends DomNode {
  readonly nextSibling: Linked | null;
  readonly data?: string;
}

/** Stands above a detached element, so that `/a` selects it, as it does in `xpath`. */
class VirtualRoot implements DomNode {
  readonly nodeType = 9;
  readonly nodeName = '#document';
  readonly nextSibling = null;
  readonly previousSibling = null;
  readonly lastChild: DomNode;

  constructor(readonly firstChild: DomNode) {
    this.lastChild = firstChild;
  }
}

const virtualRoots = new WeakMap<DomNode, VirtualRoot>();

/** The DOM as `xpath` shows it, in those habits of its own that are not plain faults. */
export class CompatNavigator extends DocumentNavigator {
  override getParentNode(node: DomNode): DomNode | null {
    const parent = super.getParentNode(node);
    if (parent !== null || node.nodeType !== 1) return parent;
    if (!virtualRoots.has(node)) virtualRoots.set(node, new VirtualRoot(node));
    return virtualRoots.get(node)!;
  }

  override getNamespaces(element: DomNode): readonly DomNode[] {
    return super.getNamespaces(element).map((node) =>
      Object.defineProperties(node, {
        isXPathNamespace: { value: true },
        prefix: { value: node.nodeName },
        namespaceURI: { value: node.nodeValue },
      }),
    );
  }
}

/** `allowAnyNamespaceForNoPrefix`: a name without a prefix matches nodes without one, in any namespace. */
class AnyNamespaceNavigator extends CompatNavigator {
  override matchesName(node: DomNode, filter: NodeFilter): boolean {
    if (filter.uri !== '') return super.matchesName(node, filter);
    return super.matchesName(node, { ...filter, uri: null }) && this.getPrefix(node) === '';
  }
}

/** `isHtml`: the same, and in any case. */
class AnyCaseNavigator extends AnyNamespaceNavigator {
  override getNameRule(): NameRule {
    return 'html';
  }
}

/** The navigator for each way of matching names. */
export const navigators = {
  exact: new CompatNavigator(),
  anyNamespace: new AnyNamespaceNavigator(),
  anyCase: new AnyCaseNavigator(),
};

/** The DOM node for one that a query gave. */
export function toDomNode(node: DomNode): DomNode {
  return node instanceof VirtualRoot ? node.firstChild : node;
}

function isText(node: DomNode | null): boolean {
  return node?.nodeType === 3 || node?.nodeType === 4;
}

/** The DOM nodes for a result: a text gives all its pieces, since each `nodeValue` holds only one. */
export function toDomNodes(nodes: DomNode[]): DomNode[] {
  const isPlain = (node: DomNode): boolean => {
    const type = node.nodeType;
    return type === 1 || (type !== 9 && !(isText(node) && isText((node as Linked).nextSibling)));
  };
  if (nodes.every(isPlain)) return nodes;
  const pieces = new Set<DomNode>();
  for (const node of nodes) {
    pieces.add(toDomNode(node));
    for (let at = node as Linked | null; isText(at); at = at!.nextSibling)
      if (at!.data) pieces.add(at!);
  }
  return [...pieces];
}
