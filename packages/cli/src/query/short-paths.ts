import { XML_NAMESPACE, type ContextSupport, type NodeFilter } from '@anyxpath/core';
import { isNCName, uniquePathsWith } from '@anyxpath/core/internal';

/** The unique paths of XML nodes under the command's own bindings: `/r/b`, though `r` has a namespace. */
export function shortPathsOf(nodes: readonly unknown[], support: ContextSupport): string[] {
  const navigator = support.getNavigator();
  const uriOf = (prefix: string): string | null | undefined =>
    prefix === 'xml'
      ? XML_NAMESPACE
      : support.getNamespaceContext().translateNamespacePrefixToUri(prefix);
  return uniquePathsWith(nodes, navigator, (node): NodeFilter | undefined => {
    const type = navigator.getNodeType(node);
    const localName = navigator.getLocalName(node);
    if (!isNCName(localName)) return undefined;
    if (navigator.getQName(node) !== localName) {
      const uri = navigator.getNamespaceUri(node) && uriOf(navigator.getPrefix(node));
      return uri ? { type, localName, uri } : undefined;
    }
    if (type !== 'element') return { type, localName, uri: '' };
    return support.options.unprefixedNames?.has(localName)
      ? undefined
      : { type, localName, uri: null };
  });
}
