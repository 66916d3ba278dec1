import type { NameRule, NodeFilter } from '@anyxpath/core';
import { DocumentNavigator, type DomNode } from '@anyxpath/dom';

interface Linked extends DomNode {
  readonly nextSibling: Linked | null;
  readonly data?: string;
}

/** The DOM with namespace nodes as `xpath` marks them. */
class CompatNavigator extends DocumentNavigator {
  override getNamespaces(element: DomNode): readonly DomNode[] {
    return super.getNamespaces(element).map((node) =>
      Object.defineProperties(node, {
        isXPathNamespace: { value: true },
        prefix: { value: node.nodeName },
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
export const navigators: Record<'exact' | 'anyNamespace' | 'anyCase', DocumentNavigator> = {
  exact: new CompatNavigator(),
  anyNamespace: new AnyNamespaceNavigator(),
  anyCase: new AnyCaseNavigator(),
};

function isText(node: DomNode | null): boolean {
  return node?.nodeType === 3 || node?.nodeType === 4;
}

/** The DOM nodes for a result: a text gives all its pieces, since each `nodeValue` holds only one. */
export function toDomNodes(nodes: DomNode[]): DomNode[] {
  if (!nodes.some((node) => isText(node) && isText((node as Linked).nextSibling))) return nodes;
  const pieces = new Set<DomNode>();
  for (const node of nodes) {
    pieces.add(node);
    for (let at = node as Linked | null; isText(at); at = at!.nextSibling)
      if (at!.data) pieces.add(at!);
  }
  return [...pieces];
}
