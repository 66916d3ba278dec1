import { VirtualNode, type DefaultNavigator } from '@anyxpath/core';
import { DomhandlerNavigator, parseHtml, type DomhandlerNode } from '@anyxpath/domhandler';
import type { ParseOptions } from '@anyxpath/reader/faults';
import { parseXml, XmlNavigator, XmlNode } from '@anyxpath/xml';
import type { Token } from 'parse5';
import type { Range } from '../protocol.js';

/** A parsed document, whose nodes know their places in its text. */
export interface SourceTree {
  readonly root: unknown;
  readonly navigator: DefaultNavigator<unknown>;
  /** Nothing for a node that is not written, such as an implied `tbody`. */
  rangeOf(node: unknown): Range | undefined;
}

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

/** Parses XML. */
export function readXmlTree(text: string, options: ParseOptions): SourceTree {
  const root = parseXml(text, options);
  const { rows } = XmlNode.indexOf(root);
  const convert = createOffsetConverter(rows.source.bytes);
  const shift = marksBefore(text);
  return {
    root,
    navigator: XmlNavigator.getInstance() as DefaultNavigator<unknown>,
    rangeOf(node) {
      const row = XmlNode.rowOf(node as XmlNode);
      if (row === 0 || row >= rows.size) return undefined;
      return {
        from: shift + convert(rows.markupStart(row)),
        to: shift + convert(rows.markupStop(row)),
      };
    },
  };
}

/** Parses HTML. */
export function readHtmlTree(text: string): SourceTree {
  const shift = marksBefore(text);
  return {
    root: parseHtml(text, { sourceCodeLocationInfo: true }),
    navigator: DomhandlerNavigator.getInstance('html') as DefaultNavigator<unknown>,
    rangeOf(value) {
      const node = value as DomhandlerNode;
      const location =
        node instanceof VirtualNode
          ? (node.parent.sourceCodeLocation as Token.ElementLocation | undefined)?.attrs?.[
              node.name.toLowerCase()
            ]
          : node.sourceCodeLocation;
      return location
        ? { from: shift + location.startOffset, to: shift + location.endOffset }
        : undefined;
    },
  };
}
