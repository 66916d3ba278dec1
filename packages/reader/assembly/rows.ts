// The rows of one run, in the columns that ../src/rows.ts describes. They hold the numbers of rows and
// the offsets that they will have in the document, so that the host copies them as they are.
import { WINDOW_LENGTH } from './window';

// The numbers of the rows that have no name, and the bits of the column of flags.
export const TEXT: i32 = 1;
export const COMMENT: i32 = 2;
export const CDATA: i32 = 4;
export const NOT_ASCII: u32 = 1;
export const ESCAPED: u32 = 2;
export const DECLARES: u32 = 32;

/** No markup makes more than a row in two bytes, so the columns are never full. */
export const MAX_ROWS: i32 = WINDOW_LENGTH / 2;

export const ENDS: usize = memory.data(4 * MAX_ROWS, 16);
export const STARTS: usize = memory.data(4 * MAX_ROWS, 16);
export const NAMES: usize = memory.data(2 * MAX_ROWS, 16);
export const LENGTHS: usize = memory.data(2 * MAX_ROWS, 16);
export const FLAGS: usize = memory.data(MAX_ROWS, 16);

/** The number of rows that this run has made. */
export let rowCount: i32 = 0;

/** The number that the first row has in the document. */
let firstRow: i32 = 0;

/** What turns an address in the window into an offset in the document. */
let shift: i32 = 0;

/** Empties the columns. */
export function startRows(first: i32, addressToOffset: i32): void {
  rowCount = 0;
  firstRow = first;
  shift = addressToOffset;
}

export function countRows(): i32 {
  return rowCount;
}

/** The number that the next row has in the document. */
export function nextRow(): i32 {
  return firstRow + rowCount;
}

/** Makes the rows before `past` count. Until then, a piece of markup can be given up. */
// @inline
export function commitRows(past: i32): void {
  rowCount = past;
}

/** The offset in the document for an address in the window. */
// @inline
export function offsetOf(at: usize): i32 {
  return <i32>at + shift;
}

// @inline
export function nameOf(row: i32): i32 {
  return load<u16>(2 * row, NAMES);
}

// @inline
export function setName(row: i32, id: i32): void {
  store<u16>(2 * row, id, NAMES);
}

/** The address at which a row's range starts. */
// @inline
export function startOf(row: i32): usize {
  return load<i32>(4 * row, STARTS) - shift;
}

/** The address past a row's range. */
// @inline
export function stopOf(row: i32): usize {
  return startOf(row) + load<u16>(2 * row, LENGTHS);
}

// @inline
export function setRange(row: i32, start: usize, stop: usize): void {
  store<i32>(4 * row, offsetOf(start), STARTS);
  store<u16>(2 * row, stop - start, LENGTHS);
}

// @inline
export function setStop(row: i32, stop: usize): void {
  store<u16>(2 * row, stop - startOf(row), LENGTHS);
}

/** Notes the row past a node's subtree. */
// @inline
export function setEnd(row: i32, past: i32): void {
  store<i32>(4 * row, firstRow + past, ENDS);
}

// @inline
export function flagsOf(row: i32): u32 {
  return load<u8>(row, FLAGS);
}

// @inline
export function setFlags(row: i32, flags: u32): void {
  store<u8>(row, flags, FLAGS);
}

// @inline
export function addFlags(row: i32, flags: u32): void {
  setFlags(row, flagsOf(row) | flags);
}

/** Fills a row that has nothing below it, but for its flags. */
// @inline
export function setLeaf(row: i32, id: i32, start: usize, stop: usize): void {
  setName(row, id);
  setRange(row, start, stop);
  setEnd(row, row + 1);
}
