// The reader's kernel, in AssemblyScript. It turns what makes up nearly all of real documents into rows:
// tags, text with the usual references, comments and CDATA sections. At anything else, a fault included,
// it stops where that piece of markup starts, and the general reader takes over for one piece.
//
// ../src/kernel runs it. After a change here, run ../build-kernel.mjs.
import { byteAt, EXCLAMATION_MARK, LESS_THAN, SLASH } from './bytes';
import { readCommentOrCdata, readText } from './content';
import { startRows } from './rows';
import { setScope } from './scopes';
import { readEndTag, readStartTag, startTags } from './tags';
import { DOUBT, WINDOW } from './window';

export { countLineEnds, LINES, LINES_LENGTH } from './line-ends';
export { forgetNames, isTableFull } from './names';
export { countRows, ENDS, FLAGS, LENGTHS, MAX_ROWS, NAMES, STARTS } from './rows';
export { countOpen, openRowAt } from './tags';
export { WINDOW, WINDOW_LENGTH } from './window';

// @inline
function readMarkup(start: usize, keepsMarkup: bool): usize {
  const second = byteAt(start + 1);
  if (second === SLASH) return readEndTag(start);
  if (second === EXCLAMATION_MARK) return readCommentOrCdata(start, keepsMarkup);
  return readStartTag(start);
}

/**
 * Reads content from `position` for as long as it can, and gives the position at which it stopped. Both
 * are offsets in the document, as is `windowStart`. The rows are numbered from `firstRow`.
 */
export function run(
  windowStart: i32,
  position: i32,
  firstRow: i32,
  scope: i32,
  keepsMarkup: bool,
): i32 {
  const shift = windowStart - <i32>WINDOW;
  startRows(firstRow, shift);
  startTags();
  setScope(scope);
  let at = <usize>(position - shift);
  while (true) {
    if (byteAt(at) !== LESS_THAN) {
      const textStop = readText(at);
      if (textStop === DOUBT) break;
      at = textStop;
    }
    const markupStop = readMarkup(at, keepsMarkup);
    if (markupStop === DOUBT) break;
    at = markupStop;
  }
  return <i32>at + shift;
}
