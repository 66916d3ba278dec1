// Where new nodes go, and what white space goes with them. Wherever it can, an edit adds or removes
// whole lines, so that neighbouring edits need not know of one another.
import { NONE } from '@anyxpath/core/internal';
import { EXCLAMATION_MARK, SLASH } from '@anyxpath/reader/bytes';
import { IMPLIED, type Rows } from '@anyxpath/reader/rows';
import type { CompactIndex } from '../../compact-index.js';
import { CHANGED_TEXT, REMOVE, VALUE, type ChangeLog } from '../change-log.js';
import {
  contentRange,
  holdsText,
  isBlankText,
  spaceAfter,
  spaceBefore,
  type Range,
} from '../source-ranges.js';
import type { StartTags } from '../start-tags.js';
import {
  indentAt,
  indentOf,
  lineEndBefore,
  lineStartAfter,
  lineStartBefore,
  skipBlanks,
} from './lines.js';
import type { Style } from './style.js';

/** The place for some new nodes. */
export interface Placement {
  readonly offset: number;
  /** The indentation of their lines, or nothing if they get no lines of their own. */
  readonly indent?: string;
  /** What stands before and after each of them, and after them all. */
  readonly lead?: string;
  readonly trail?: string;
  readonly closing?: string;
}

/** For an element that is already open over two lines, in a file that shows no indentation of its own. */
const USUAL_INDENT_STEP = '  ';

// What is known of an element's own text.
const HOLDS_TEXT = 1;
const HOLDS_NO_TEXT = 2;

/** Lays out the changes to one document. */
export class Layout {
  readonly #index: CompactIndex;
  readonly #rows: Rows;
  readonly #bytes: Uint8Array;
  readonly #log: ChangeLog;
  readonly #tags: StartTags;
  readonly #style: Style;
  readonly #texts: Uint8Array;

  constructor(index: CompactIndex, log: ChangeLog, tags: StartTags, style: Style) {
    this.#index = index;
    this.#rows = index.rows;
    this.#bytes = index.rows.source.bytes;
    this.#log = log;
    this.#tags = tags;
    this.#style = style;
    this.#texts = new Uint8Array(index.size);
  }

  /** Whether white space among the children of a node is only layout, and may be added or removed. */
  isFreeIn(parent: number): boolean {
    if (parent === 0) return true;
    if (this.#log.has(parent, CHANGED_TEXT)) return false;
    this.#texts[parent] ||= holdsText(this.#rows, parent) ? HOLDS_TEXT : HOLDS_NO_TEXT;
    if (this.#texts[parent] === HOLDS_TEXT && !this.#log.has(parent, VALUE)) return false;
    return !this.#preservesSpace(parent);
  }

  /** The place before a node. */
  before(row: number): Placement {
    const offset = this.#rows.markupStart(row);
    const indent = this.#freeIndentOf(row);
    return indent === undefined ? { offset } : this.#onLines(offset - indent.length, indent);
  }

  /** The place after a node. */
  after(row: number): Placement {
    return this.#linesAfter(row) ?? { offset: this.#rows.markupStop(row) };
  }

  /** The place of a node that is replaced. */
  insteadOf(row: number): Placement {
    return { offset: this.#rows.markupStart(row), indent: this.#freeIndentOf(row) };
  }

  /** Whether an element will keep no child but white space, so that its first place is also its last. */
  isEmpty(parent: number): boolean {
    return this.#log.has(parent, VALUE) || this.#firstChild(parent) === NONE;
  }

  /** The place for first children, of a node that is not empty. */
  first(parent: number): Placement {
    const first = this.#firstChild(parent);
    const indent = this.#childIndent(first, 'nextSibling');
    const ownIndent = this.#freeIndentOf(first);
    const start = this.#rows.markupStart(first);
    if (ownIndent !== undefined)
      return this.#onLines(start - ownIndent.length, indent ?? ownIndent);
    if (parent === 0) return { offset: start };
    const offset = contentRange(this.#rows, parent)!.start;
    // A comment may stand on the line of the start tag, above children that have lines of their own.
    const isComment = this.#rows.nameOf(first).type === 'comment';
    if (!isComment || indent === undefined) return { offset };
    return { offset, indent, lead: this.#style.lineEnd + indent };
  }

  /** The place for last children. In an element that is written as `<name/>`, its offset means nothing. */
  last(parent: number): Placement {
    if (this.isEmpty(parent)) return this.#inEmpty(parent);
    let last = this.#index.links.lastChild(parent);
    if (isBlankText(this.#rows, last)) last = this.#index.links.previousSibling(last);
    const onLines = this.#linesAfter(last, this.#childIndent(last, 'previousSibling'));
    if (onLines) return onLines;
    const stop = this.#rows.markupStop(last);
    const endsLine = lineStartAfter(this.#bytes, stop) !== undefined && this.isFreeIn(parent);
    return { offset: parent === 0 || endsLine ? stop : contentRange(this.#rows, parent)!.stop };
  }

  /** One level of indentation for the children of an element. */
  indentStepIn(element: number): string {
    const step = this.#style.indentStepAt(element);
    const isLoneRoot = this.#index.parent[element] === 0 && this.isEmpty(element);
    return step || (isLoneRoot ? USUAL_INDENT_STEP : '');
  }

  /** What goes with a node that is removed: its lines, if all else on them is removed as well. */
  removalOf(row: number): Range {
    const rows = this.#rows;
    const range = { start: rows.markupStart(row), stop: rows.markupStop(row) };
    if (!this.isFreeIn(this.#index.parent[row])) return this.#ownLinesInText(row) ?? range;
    const indent = this.#freeIndentOf(row);
    if (indent === undefined) return range;
    for (let last = row; ;) {
      const stop = lineStartAfter(this.#bytes, rows.markupStop(last));
      const isOnlyRemoved = this.#log.kindsOf(last) === REMOVE;
      if (last !== row && !isOnlyRemoved) return range;
      if (stop !== undefined) return { start: range.start - indent.length, stop };
      last = this.#skipBlankText(this.#index.links.nextSibling(last));
      if (last === NONE || !isOnlyRemoved) return range;
    }
  }

  /** What goes with an attribute that is removed: the white space before it, unless the next one needs that. */
  removalOfAttribute(row: number): Range {
    const rows = this.#rows;
    const [start, stop] = [rows.markupStart(row), rows.markupStop(row)];
    const next = row + 1;
    const leavesLineToNext =
      lineStartBefore(this.#bytes, start) !== undefined &&
      lineStartAfter(this.#bytes, stop) === undefined &&
      next < rows.size &&
      rows.isInTag(next) &&
      (rows.flags[next] & IMPLIED) === 0 &&
      !this.#log.has(next, REMOVE);
    if (leavesLineToNext) return { start, stop: spaceAfter(rows, stop).stop };
    return { start: spaceBefore(rows, start).start, stop };
  }

  #preservesSpace(element: number): boolean {
    return this.#tags.inherited('xml:space', element) === 'preserve';
  }

  /** The lines of a removed node among text, if no other edit needs them. The line end before them stays. */
  #ownLinesInText(row: number): Range | undefined {
    const { links, parent } = this.#index;
    const start = lineStartBefore(this.#bytes, this.#rows.markupStart(row));
    const stop = lineStartAfter(this.#bytes, this.#rows.markupStop(row));
    if (start === undefined || stop === undefined || this.#preservesSpace(parent[row]))
      return undefined;
    const texts = [links.previousSibling(row), links.nextSibling(row)];
    const isOnlyEdit =
      this.#log.kindsOf(row) === REMOVE && texts.every((text) => this.#log.kindsOf(text) === 0);
    return isOnlyEdit ? { start, stop } : undefined;
  }

  #skipBlankText(row: number): number {
    return row !== NONE && isBlankText(this.#rows, row) ? this.#index.links.nextSibling(row) : row;
  }

  #firstChild(parent: number): number {
    return this.#skipBlankText(this.#index.links.firstChild(parent));
  }

  /** The indentation of a node that starts its line, where layout is free. */
  #freeIndentOf(row: number): string | undefined {
    const indent = this.#style.hasLines ? indentOf(this.#rows, row) : undefined;
    return indent !== undefined && this.isFreeIn(this.#index.parent[row]) ? indent : undefined;
  }

  /** The indentation of the nearest element among some siblings. A comment's often differs from it. */
  #childIndent(from: number, move: 'nextSibling' | 'previousSibling'): string | undefined {
    let row = from;
    while (row !== NONE && this.#rows.nameOf(row).type !== 'element')
      row = this.#index.links[move](row);
    return row === NONE ? undefined : this.#freeIndentOf(row);
  }

  /** The indentation of the first sibling on the line that a node ends. */
  #indentOfLine(last: number): string | undefined {
    for (let row = last; row !== NONE; row = this.#index.links.previousSibling(row)) {
      const indent = isBlankText(this.#rows, row) ? undefined : indentOf(this.#rows, row);
      if (indent !== undefined) return indent;
    }
    return undefined;
  }

  #onLines(lineStart: number, indent: string): Placement {
    const trail = lineEndBefore(this.#bytes, lineStart) ?? this.#style.lineEnd;
    return { offset: lineStart, indent, lead: indent, trail };
  }

  #linesAfter(row: number, wantedIndent?: string): Placement | undefined {
    if (!this.#style.hasLines || !this.isFreeIn(this.#index.parent[row])) return undefined;
    const bytes = this.#bytes;
    const offset = this.#rows.markupStop(row);
    const nextLine = lineStartAfter(bytes, offset);
    if (nextLine !== undefined) {
      const indent = wantedIndent ?? this.#indentOfLine(row);
      return indent === undefined ? undefined : this.#onLines(nextLine, indent);
    }
    // A node still has its line to itself if a comment, an end tag or the end of the file follows it.
    const second = bytes[skipBlanks(bytes, offset) + 1];
    const isAlone = second === EXCLAMATION_MARK || second === SLASH || second === undefined;
    const indent = isAlone ? indentOf(this.#rows, row) : undefined;
    return indent === undefined
      ? undefined
      : { offset, indent, lead: this.#style.lineEnd + indent };
  }

  #inEmpty(element: number): Placement {
    const rows = this.#rows;
    const offset = contentRange(rows, element)?.stop ?? NONE;
    if (!this.isFreeIn(element)) return { offset };
    const isOpen = offset !== NONE && !this.#log.has(element, VALUE);
    const endTagIndent = isOpen ? indentAt(rows, offset) : undefined;
    if (endTagIndent !== undefined)
      return this.#onLines(offset - endTagIndent.length, endTagIndent + this.indentStepIn(element));

    const outer = this.#freeIndentOf(element);
    const step = outer === undefined ? '' : this.#style.indentStepAt(element);
    if (step === '') return { offset };
    const { lineEnd } = this.#style;
    return { offset, indent: outer + step, lead: lineEnd + outer + step, closing: lineEnd + outer };
  }
}
