import { VirtualNode, type DefaultNavigator } from '@anyxpath/core';
import { DomhandlerNavigator, type DomhandlerNode } from '@anyxpath/domhandler';
import { ATTRIBUTE_PREFIXES } from '@anyxpath/navigator-parts/html/names';
import { writeHtml } from '@anyxpath/navigator-parts/html/write-html';
import type { AnyNode, Document, Element } from 'domhandler';
import type { Token } from 'parse5';
import { ambiguousAmong, type ParsedDocument } from '../document.js';

/** An element that the parser implied stands where its content starts. */
function lineOf(node: DomhandlerNode): number {
  const owner = node instanceof VirtualNode ? node.parent : node;
  const location = owner.sourceCodeLocation as Token.ElementLocation | null | undefined;
  if (node instanceof VirtualNode && location?.attrs?.[node.name])
    return location.attrs[node.name].startLine;
  for (
    let at: AnyNode | null = owner;
    at;
    at = (at as Element).firstChild ?? at.next ?? at.parent?.next ?? null
  )
    if (at.sourceCodeLocation) return at.sourceCodeLocation.startLine;
  return 1;
}

/** The document of a tree from `parseHtml`. */
export function htmlDocument(root: Document): ParsedDocument {
  const navigator = DomhandlerNavigator.getInstance('html');
  function* elements(): Generator<Element> {
    for (const node of navigator.getDescendantAxisIterator(root))
      if (navigator.isElement(node)) yield node as Element;
  }
  function* attributeNames(): Generator<[string, boolean]> {
    for (const element of elements())
      for (const name of Object.keys(element.attribs)) {
        const prefix = element['x-attribsPrefix']?.[name];
        const known = /^(?:xlink|xml):/.exec(name)?.[0] ?? '';
        yield [`@${name.slice(known.length)}`, Boolean(prefix || known)];
      }
  }
  return {
    format: 'html',
    root,
    navigator: navigator as DefaultNavigator<unknown>,
    markupOf: (node, style) => writeHtml(node as AnyNode, style),
    lineOf: (node) => lineOf(node as DomhandlerNode),
    findNamespace(prefix) {
      for (const element of elements()) {
        const found = navigator
          .getNamespaceDeclarations(element)
          .find(([name, uri]) => name === prefix && uri);
        if (found) return found[1];
      }
      return ATTRIBUTE_PREFIXES.get(prefix);
    },
    findAmbiguousNames: () => ambiguousAmong(attributeNames()),
  };
}
