// Where the nodes of a document stand in its text.
import { VirtualNode } from '@anyxpath/core';
import type { ParsedDocument } from '@anyxpath/documents/document';
import type { DomhandlerNode } from '@anyxpath/domhandler';
import type { ObjectNode } from '@anyxpath/object';
import { XmlNode } from '@anyxpath/xml';
import type { Token } from 'parse5';
import type { Range } from '../protocol.js';
import { jsonRanges } from './json-ranges.js';

/** Gives nothing for a node that is not written, such as an implied `tbody`. */
export type RangeFinder = (node: unknown) => Range | undefined;

/** The offset in characters is noted once in this many bytes. */
const INTERVAL = 1024;

/** Turns offsets in UTF-8 into offsets in the same text as UTF-16. */
function createOffsetConverter(bytes: Uint8Array): (offset: number) => number {
  const unitsIn = (from: number, to: number): number => {
    let units = 0;
    for (let at = from; at < to; at++) {
      if ((bytes[at] & 0xc0) !== 0x80) units++;
      if ((bytes[at] & 0xf8) === 0xf0) units++;
    }
    return units;
  };
  const notes = [0];
  return (offset) => {
    const index = Math.floor(offset / INTERVAL);
    for (let i = notes.length; i <= index; i++)
      notes.push(notes[i - 1] + unitsIn((i - 1) * INTERVAL, i * INTERVAL));
    return notes[index] + unitsIn(index * INTERVAL, offset);
  };
}

/** The reader and the parsers drop byte-order marks, which an editor counts. */
const marksBefore = (text: string): number => /^\ufeff*/.exec(text)![0].length;

function xmlRanges(root: XmlNode, shift: number): RangeFinder {
  const { rows } = XmlNode.indexOf(root);
  const convert = createOffsetConverter(rows.source.bytes);
  return (node) => {
    const row = XmlNode.rowOf(node as XmlNode);
    if (row === 0 || row >= rows.size) return undefined;
    return {
      from: shift + convert(rows.markupStart(row)),
      to: shift + convert(rows.markupStop(row)),
    };
  };
}

/** The parser puts into `html` and `body` what follows the place where it says that they end. */
function endOfContent(node: DomhandlerNode): number {
  let end = 0;
  for (let last: DomhandlerNode | null = node; last && 'children' in last;) {
    last = last.lastChild;
    end = Math.max(end, last?.sourceCodeLocation?.endOffset ?? 0);
  }
  return end;
}

function htmlRanges(shift: number): RangeFinder {
  return (value) => {
    const node = value as DomhandlerNode;
    const location =
      node instanceof VirtualNode
        ? (node.parent.sourceCodeLocation as Token.ElementLocation | undefined)?.attrs?.[
            node.name.toLowerCase()
          ]
        : node.sourceCodeLocation;
    if (!location) return undefined;
    const end = Math.max(location.endOffset, endOfContent(node));
    return { from: shift + location.startOffset, to: shift + end };
  };
}

/** Finds the ranges in the text from which a document was read. */
export function rangesIn({ format, root }: ParsedDocument, text: string): RangeFinder {
  if (format === 'xml') return xmlRanges(root as XmlNode, marksBefore(text));
  return format === 'html' ? htmlRanges(marksBefore(text)) : jsonRanges(root as ObjectNode, text);
}
