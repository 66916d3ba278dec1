import { XML_NAMESPACE, type DefaultNavigator, type NodeFilter } from '@anyxpath/core';
import type { Notation } from '@anyxpath/core/internal';
import { newLine } from './json.js';
import { colour } from './terminal.js';

/** How markup is laid out. */
export interface Style {
  readonly isPretty: boolean;
  readonly isColoured: boolean;
}

const XML_SPACE: NodeFilter = { type: 'attribute', localName: 'space', uri: XML_NAMESPACE };

/** The HTML elements in which white space shows. */
const PREFORMATTED = new Set(['pre', 'textarea', 'listing']);

/** Whether the white space among an element's children is only layout. */
function canIndent<N>(element: N, navigator: DefaultNavigator<N>): boolean {
  if (navigator.getAttributeValue(element, XML_SPACE) === 'preserve') return false;
  if (navigator.getNameRule(element) === 'html' && PREFORMATTED.has(navigator.getQName(element)))
    return false;
  let hasMarkup = false;
  for (
    let child = navigator.getFirstChild(element);
    child !== null;
    child = navigator.getNextSibling(child)
  ) {
    if (!navigator.isText(child)) hasMarkup = true;
    else if (/[^ \t\r\n]/.test(navigator.getText(child))) return false;
  }
  return hasMarkup;
}

/** Puts each child on a line of its own, except in mixed content and all that it holds. */
function indented<N>(notation: Notation<N>, navigator: DefaultNavigator<N>): Notation<N> {
  const indents: boolean[] = [];
  let isFirst = true;
  const lineStart = (): string => {
    const startsLine = indents.at(-1) ?? !isFirst;
    isFirst = false;
    return startsLine ? newLine(indents.length) : '';
  };
  return {
    startTag(element, isEmpty) {
      const tag = lineStart() + notation.startTag(element, isEmpty);
      indents.push(indents.at(-1) !== false && canIndent(element, navigator));
      return tag;
    },
    endTag: (element, isEmpty) =>
      (indents.pop() ? newLine(indents.length) : '') + notation.endTag(element, isEmpty),
    leaf: (node) =>
      indents.at(-1) && navigator.isText(node) ? '' : lineStart() + notation.leaf(node),
  };
}

/** In a tag as we write it, every value is in double quotes and holds none. */
function colourTag(tag: string): string {
  return tag.replace(
    /(^<\/?[^\s/>]+|\/?>$)|("[^"]*")|[^\s"=/>]+/g,
    (part, bracket?: string, value?: string) => {
      if (bracket) return colour(part, 'blue');
      return colour(part, value ? 'green' : 'cyan');
    },
  );
}

function coloured<N>(notation: Notation<N>, navigator: DefaultNavigator<N>): Notation<N> {
  return {
    startTag: (element, isEmpty) => colourTag(notation.startTag(element, isEmpty)),
    endTag: (element, isEmpty) => colourTag(notation.endTag(element, isEmpty)),
    leaf: (node) =>
      navigator.isText(node) ? notation.leaf(node) : colour(notation.leaf(node), 'grey'),
  };
}

/** A notation in a style. */
export function styled<N>(
  notation: Notation<N>,
  navigator: DefaultNavigator<N>,
  { isPretty, isColoured }: Style,
): Notation<N> {
  const inner = isColoured ? coloured(notation, navigator) : notation;
  return isPretty ? indented(inner, navigator) : inner;
}
