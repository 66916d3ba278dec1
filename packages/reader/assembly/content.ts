// Text, comments and CDATA sections. Each function reads the piece at an address, and gives the address past it.
import { byteAt, GREATER_THAN, HYPHEN, LESS_THAN, RIGHT_BRACKET, sees } from './bytes';
import { IN_CDATA, IN_COMMENT, IN_TEXT, skipCharacters } from './characters';
import {
  addFlags,
  CDATA,
  COMMENT,
  commitRows,
  ESCAPED,
  flagsOf,
  nameOf,
  rowCount,
  setFlags,
  setLeaf,
  setStop,
  stopOf,
  TEXT,
} from './rows';
import { DOUBT } from './window';

const COMMENT_OPENER_LENGTH: usize = 4;
const CDATA_OPENER_LENGTH: usize = 9;
/** Of `-->` and of `]]>`. */
const CLOSER_LENGTH: usize = 3;

/** Adds the next row, whose flags are set. */
// @inline
function addLeaf(id: i32, start: usize, stop: usize): void {
  const row = rowCount;
  setLeaf(row, id, start, stop);
  commitRows(row + 1);
}

/** Scans text, and sets the flags of the next row. */
// @inline
function skipText(start: usize): usize {
  setFlags(rowCount, 0);
  return skipCharacters(start, IN_TEXT, LESS_THAN, rowCount);
}

/** Reads text that follows a tag or a comment. */
// @inline
export function readText(start: usize): usize {
  const stop = skipText(start);
  if (stop !== DOUBT) addLeaf(TEXT, start, stop);
  return stop;
}

/** As `addLeaf` for text, but neighbouring texts make one row. */
function joinText(start: usize, stop: usize): void {
  const last = rowCount - 1;
  if (last >= 0 && nameOf(last) === TEXT && stopOf(last) === start) {
    setStop(last, stop);
    addFlags(last, flagsOf(rowCount));
  } else {
    addLeaf(TEXT, start, stop);
  }
}

/** The address at which a byte first stands twice. Sets the flags of the next row. */
function findPair(at: usize, exceptions: usize, byte: u32): usize {
  while (true) {
    at = skipCharacters(at, exceptions, byte, rowCount);
    if (at === DOUBT || byteAt(at + 1) === byte) return at;
    at++;
  }
}

function readComment(markup: usize): usize {
  const start = markup + COMMENT_OPENER_LENGTH;
  const stop = findPair(start, IN_COMMENT, HYPHEN);
  if (stop === DOUBT || byteAt(stop + 2) !== GREATER_THAN) return DOUBT;
  addLeaf(COMMENT, start, stop);
  return stop + CLOSER_LENGTH;
}

function readCdata(markup: usize, keepsMarkup: bool): usize {
  const start = markup + CDATA_OPENER_LENGTH;
  let stop = start - 1;
  do stop = findPair(stop + 1, IN_CDATA, RIGHT_BRACKET);
  while (stop !== DOUBT && byteAt(stop + 2) !== GREATER_THAN);
  if (stop === DOUBT || stop === start) return DOUBT;
  const past = stop + CLOSER_LENGTH;
  if (keepsMarkup) {
    addLeaf(CDATA, start, stop);
    return past;
  }
  // The section makes one row with the text on both sides.
  const textStop = skipCharacters(past, IN_TEXT, LESS_THAN, rowCount);
  if (textStop === DOUBT) return DOUBT;
  addFlags(rowCount, ESCAPED);
  joinText(markup, textStop);
  return textStop;
}

/** Reads what starts with `<!`. With `keepsMarkup`, a CDATA section has a row of its own. */
export function readCommentOrCdata(start: usize, keepsMarkup: bool): usize {
  setFlags(rowCount, 0);
  if (sees(start + 2, 0x2d_2d /* -- */)) return readComment(start);
  const isCdata =
    sees(start + 2, 0x5b_43_44_41 /* [CDA */) && sees(start + 6, 0x54_41_5b /* TA[ */);
  return isCdata ? readCdata(start, keepsMarkup) : DOUBT;
}
