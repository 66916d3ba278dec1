import { writeMarkup, type Notation } from '@anyxpath/core/internal';
import type { DomhandlerNavigator, DomhandlerNode } from '@anyxpath/domhandler';
import { loadParse5 } from '@anyxpath/navigator-parts/html/libraries/parse5';
import { loadParse5Adapter } from '@anyxpath/navigator-parts/html/libraries/parse5-adapter';
import type { AnyNode, Element } from 'domhandler';
import type { SerializerOptions } from 'parse5';
import type { Htmlparser2TreeAdapterMap } from 'parse5-htmlparser2-tree-adapter';
import { styled, type Style } from './styles.js';

/** Writes HTML as parse5 does. Its serializer is recursive, so it is given one node at a time. */
export function* writeHtml(
  top: AnyNode,
  navigator: DomhandlerNavigator,
  style: Style,
): Generator<string> {
  const { serializeOuter } = loadParse5();
  const options: SerializerOptions<Htmlparser2TreeAdapterMap> = {
    treeAdapter: { ...loadParse5Adapter().adapter, getChildNodes: () => [] },
    scriptingEnabled: false,
  };
  const alone = (node: DomhandlerNode): string => serializeOuter(node as AnyNode, options);
  const endTags: string[] = [];
  const notation: Notation<DomhandlerNode> = {
    startTag(element) {
      const tags = alone(element);
      const endTag = `</${(element as Element).name}>`;
      const isVoid = !tags.endsWith(endTag);
      endTags.push(isVoid ? '' : endTag);
      return isVoid ? tags : tags.slice(0, -endTag.length);
    },
    endTag: () => endTags.pop()!,
    leaf: alone,
  };
  // The doctype is no node to the navigator.
  const parts = navigator.isDocument(top) ? (top as Element).children : [top];
  for (const [i, part] of parts.entries()) {
    if (i > 0 && style.isPretty) yield '\n';
    yield* writeMarkup(part, navigator, styled(notation, navigator, style));
  }
}
