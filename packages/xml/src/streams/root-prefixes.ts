import type { ContextSupport } from '@anyxpath/core';
import type { XmlNode } from '../xml-node.js';
import type { SupportFor } from './evaluator.js';

/**
 * Under `namespacesFromContext`, binds the root element's prefixes for the whole stream. A batch cannot
 * look them up, since it lacks the root after its end tag, and while it is an unfinished record.
 */
export function keepRootPrefixes(support: ContextSupport<XmlNode>): SupportFor {
  if (!support.options.namespacesFromContext) return () => support;
  const navigator = support.getNavigator();
  const given = support.getNamespaceContext();
  const declared = new Map<string, string>();
  const bound = support.with({
    namespaces: {
      translateNamespacePrefixToUri: (prefix) =>
        given.translateNamespacePrefixToUri(prefix) ?? declared.get(prefix) ?? null,
    },
  });
  return ({ documentElement: root }) => {
    if (root && declared.size === 0)
      for (const node of navigator.getNamespaces(root))
        declared.set(navigator.getLocalName(node), navigator.getText(node));
    return bound;
  };
}
