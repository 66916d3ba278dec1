// Markup is written from the document's rows, which makes no node objects.
import { writeMarkup, XmlNotation, type Notation } from '@anyxpath/core/internal';
import { normalizeLineEnds } from '@anyxpath/reader/unescape';
import type { CompactIndex } from '@anyxpath/xml/compact-index';
import { XmlNode } from '@anyxpath/xml/xml-node';
import type { Style } from '../document.js';
import { newLine } from '../layout.js';
import { canIndent, inheritsPreservedSpace, sourceWithCdata } from './white-space.js';

const DECLARATION = /^\s*(<\?xml\s[^>]*\?>)/;

/** The encoding that a declaration names, unless that is UTF-8. */
const OTHER_ENCODING = /(?<=encoding\s*=\s*["'])(?!utf-8["'])[^"']+/i;

function decorated(
  notation: Notation<number>,
  { navigator }: CompactIndex,
  decorate: NonNullable<Style['decorate']>,
): Notation<number> {
  return {
    startTag: (element, isEmpty) => decorate(notation.startTag(element, isEmpty), 'tag'),
    endTag: (element, isEmpty) => (isEmpty ? '' : decorate(notation.endTag(element, false), 'tag')),
    leaf: (row) =>
      navigator.isText(row) ? notation.leaf(row) : decorate(notation.leaf(row), 'comment'),
  };
}

/** Puts each child on a line of its own, except in mixed content and all that it holds. */
function indented(notation: Notation<number>, index: CompactIndex, top: number): Notation<number> {
  const indents: boolean[] = [];
  const mayIndentTop = !inheritsPreservedSpace(top, index);
  const lineStart = (): string => (indents.at(-1) ? newLine(indents.length) : '');
  return {
    startTag(element, isEmpty) {
      const tag = lineStart() + notation.startTag(element, isEmpty);
      indents.push((indents.at(-1) ?? mayIndentTop) && canIndent(element, index));
      return tag;
    },
    endTag: (element, isEmpty) =>
      (indents.pop() ? newLine(indents.length) : '') + notation.endTag(element, isEmpty),
    leaf(row) {
      if (!index.navigator.isText(row)) return lineStart() + notation.leaf(row);
      return indents.at(-1) ? '' : (sourceWithCdata(row, index) ?? notation.leaf(row));
    },
  };
}

/**
 * The parts of a document: the rows of its children, and the text of its declaration and doctype.
 * Those two are no nodes, so they are found in the source between the nodes.
 */
function partsOfDocument({ rows, navigator }: CompactIndex): (number | string)[] {
  const parts: (number | string)[] = [];
  let done = 0;
  let isInProlog = true;
  for (const child of navigator.getChildAxisIterator(0)) {
    if (isInProlog) {
      const between = normalizeLineEnds(rows.source.decode(done, rows.markupStart(child)));
      const declaration = DECLARATION.exec(between)?.[1];
      // What is written is text, and is saved as UTF-8 whatever the source was.
      if (declaration) parts.unshift(declaration.replace(OTHER_ENCODING, 'UTF-8'));
      const doctypeStart = between.indexOf('<!DOCTYPE');
      if (doctypeStart >= 0) parts.push(between.slice(doctypeStart, between.lastIndexOf('>') + 1));
      done = rows.markupStop(child);
      isInProlog = !navigator.isElement(child);
    }
    parts.push(child);
  }
  return parts;
}

/** Writes a node as `toXml` does. Indented, it also keeps the declaration, the doctype and CDATA. */
export function* writeXml(node: XmlNode, { isPretty, decorate }: Style): Generator<string, void> {
  const index = XmlNode.indexOf(node);
  const top = XmlNode.rowOf(node);
  let notation: Notation<number> = new XmlNotation(index.navigator);
  if (decorate) notation = decorated(notation, index, decorate);
  if (!isPretty) return yield* writeMarkup(top, index.navigator, notation);
  notation = indented(notation, index, top);
  const parts = top === 0 ? partsOfDocument(index) : [top];
  for (const [i, part] of parts.entries()) {
    if (i > 0) yield '\n';
    if (typeof part === 'number') yield* writeMarkup(part, index.navigator, notation);
    else yield decorate?.(part, 'comment') ?? part;
  }
}
