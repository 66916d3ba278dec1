// Moves the lines of new markup to the indentation of its place. Only white space between tags, or
// inside them, is touched: never a text, a value, a comment or a processing instruction.
import { GREATER_THAN } from '@anyxpath/reader/bytes';
import { readDocument } from '@anyxpath/reader/reader';
import type { Rows } from '@anyxpath/reader/rows';
import { ByteWriter } from '../byte-writer.js';
import {
  holdsText,
  isBlankText,
  nameRange,
  spaceAfter,
  spaceBefore,
  textOf,
  writtenName,
  type Range,
} from '../source-ranges.js';
import { indentAt, lineStartBefore } from './lines.js';

/** White space that is free to change. It is empty between two nodes that touch. */
interface Gap extends Range {
  /** Whether one of the markup's outermost nodes follows, or the end tag of one. */
  readonly isOutermost: boolean;
}

/** The row of the element that is put around the markup. */
const PARENT = 1;

const LINE_END = /\r\n?|\n/;

function preservesSpace(rows: Rows, element: number): boolean {
  for (let row = rows.contentOf(element) - 1; row > element; row--)
    if (writtenName(rows, row) === 'xml:space') return rows.valueOf(row) === 'preserve';
  return false;
}

/** The gaps of some markup that starts and ends with a node, in order. */
function* gapsOf(rows: Rows): Generator<Gap> {
  for (let top = PARENT + 1; top < rows.size; top = rows.end[top]) {
    if (isBlankText(rows, top)) continue;
    if (top > PARENT + 1) yield gapOf(spaceBefore(rows, rows.markupStart(top)), true);
    let pastText = 0;
    for (let row = top; row < rows.end[top]; row++) {
      const stop = rows.stopOf(row);
      if (rows.nameOf(row).type === 'element') {
        yield gapOf(spaceAfter(rows, nameRange(rows, row).stop));
        if (row >= pastText && (holdsText(rows, row) || preservesSpace(rows, row)))
          pastText = rows.end[row];
      } else if (rows.isInTag(row)) yield gapOf(spaceAfter(rows, stop + '"'.length));
      else if (row >= pastText && isBlankText(rows, row))
        yield { start: rows.start[row], stop, isOutermost: isLastTag(rows, stop, top) };
    }
  }
}

function gapOf({ start, stop }: Range, isOutermost = false): Gap {
  return { start, stop, isOutermost };
}

/** Whether the tag at an offset is the end tag of an element. */
function isLastTag(rows: Rows, offset: number, element: number): boolean {
  return rows.source.bytes.indexOf(GREATER_THAN, offset) + 1 === rows.stopOf(element);
}

/** The indentation that the markup's outermost nodes have. */
function oldIndentOf(markup: string, rows: Rows): string {
  // The first line may have lost its own, as it does in a template literal.
  for (const { isOutermost, stop } of gapsOf(rows)) {
    const indent = isOutermost ? indentAt(rows, stop) : undefined;
    if (indent !== undefined) return indent;
  }
  return markup
    .slice(0, markup.length - markup.trimStart().length)
    .split(LINE_END)
    .at(-1)!;
}

/** The markup without the white space around it, where that holds a line end. */
export function trimLines(markup: string): string {
  const start = markup.length - markup.trimStart().length;
  const stop = markup.trimEnd().length;
  return markup.slice(
    LINE_END.test(markup.slice(0, start)) ? start : 0,
    LINE_END.test(markup.slice(stop)) ? stop : markup.length,
  );
}

/**
 * Well-formed markup without text around its elements, for a line that starts with `indent`. Nodes that
 * touch get a line each, and the inner lines keep their distance from the first.
 */
export function indentMarkup(markup: string, indent: string, lineEnd: string): string {
  // Prefixes and entities mean nothing here, and `recover` reads past them.
  const { rows } = readDocument(`<_>${markup.trim()}</_>`, { recover: true });
  const { bytes } = rows.source;
  const oldLength = oldIndentOf(markup, rows).length;
  const output = new ByteWriter(2 * markup.length);
  let done = '<_>'.length;
  for (const { start, stop, isOutermost } of gapsOf(rows)) {
    const lineStart = lineStartBefore(bytes, stop);
    if (lineStart !== undefined) {
      output.copy(bytes, done, lineStart);
      output.write(indent);
      done = Math.min(lineStart + oldLength, stop);
    } else if (isOutermost && start === stop) {
      output.copy(bytes, done, stop);
      output.write(lineEnd + indent);
      done = stop;
    }
  }
  output.copy(bytes, done, rows.stopOf(PARENT) - '</_>'.length);
  return textOf(output.bytes.subarray(0, output.length));
}
