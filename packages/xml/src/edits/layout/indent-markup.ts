// Moves the lines of new markup to the indentation of its place. Only white space between tags, or
// inside them, is touched: never a text, a value, a comment or a processing instruction.
import { readDocument } from '@anyxpath/reader/reader';
import type { Rows } from '@anyxpath/reader/rows';
import {
  holdsText,
  isBlankText,
  nameRange,
  sourceOf,
  spaceAfter,
  spaceBefore,
  writtenName,
  type Range,
} from '../source-ranges.js';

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

function addGapsInTag(gaps: Gap[], rows: Rows, element: number): void {
  for (let row = element, past = rows.contentOf(element); row < past; row++) {
    const stop = row === element ? nameRange(rows, element).stop : rows.stopOf(row) + '"'.length;
    gaps.push({ ...spaceAfter(rows, stop), isOutermost: false });
  }
}

/** The gaps of some markup that starts and ends with a node, in order. */
function gapsOf(rows: Rows): Gap[] {
  const gaps: Gap[] = [];
  for (let top = PARENT + 1; top < rows.size; top = rows.end[top]) {
    if (isBlankText(rows, top)) continue;
    if (top > PARENT + 1)
      gaps.push({ ...spaceBefore(rows, rows.markupStart(top)), isOutermost: true });
    let pastText = 0;
    for (let row = top; row < rows.end[top]; row++) {
      if (rows.nameOf(row).type === 'element') {
        addGapsInTag(gaps, rows, row);
        if (row >= pastText && (holdsText(rows, row) || preservesSpace(rows, row)))
          pastText = rows.end[row];
      } else if (row >= pastText && isBlankText(rows, row)) {
        const stop = rows.stopOf(row);
        const isOutermost = row + 1 === rows.end[top] && isLastTag(rows, stop, top);
        gaps.push({ start: rows.start[row], stop, isOutermost });
      }
    }
  }
  return gaps;
}

/** Whether the tag at an offset is the end tag of an element. */
function isLastTag(rows: Rows, offset: number, element: number): boolean {
  return rows.source.bytes.indexOf('>'.charCodeAt(0), offset) + 1 === rows.stopOf(element);
}

/** The indentation of the last line of some white space, if it has several. */
function lastIndentIn(space: string): string | undefined {
  const lines = space.split(LINE_END);
  return lines.length > 1 ? lines.at(-1) : undefined;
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
  const gaps = gapsOf(rows);
  const outermostIndents = gaps.map((gap) =>
    gap.isOutermost ? lastIndentIn(sourceOf(rows, gap)) : undefined,
  );
  // The first line may have lost its indentation, as it does in a template literal.
  const leading = markup.slice(0, markup.length - markup.trimStart().length);
  const oldIndent =
    outermostIndents.find((found) => found !== undefined) ?? lastIndentIn(leading) ?? leading;

  let result = '';
  let done = '<_>'.length;
  for (const gap of gaps) {
    const lines = sourceOf(rows, gap).split(LINE_END);
    if (gap.isOutermost && gap.start === gap.stop) lines.push('');
    if (lines.length === 1) continue;
    const last = lines.pop()!;
    const deeper = last.slice(oldIndent.length);
    result += rows.source.decode(done, gap.start) + lines.join(lineEnd) + lineEnd + indent + deeper;
    done = gap.stop;
  }
  return result + rows.source.decode(done, rows.stopOf(PARENT) - '</_>'.length);
}
