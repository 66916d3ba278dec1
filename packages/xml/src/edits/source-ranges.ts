// Where the parts of a node's markup stand in the source, beyond what its row records.
import { GREATER_THAN, IN_NAME, isSpace, LESS_THAN } from '@anyxpath/reader/bytes';
import { Utf8Text } from '@anyxpath/reader/encoding/utf8';
import { shorten } from '@anyxpath/reader/faults';
import { TEXT } from '@anyxpath/reader/names';
import { IMPLIED, STORED, type Rows } from '@anyxpath/reader/rows';
import { refusal } from './refusal.js';

/** Some bytes of the source, from `start` up to but without `stop`. */
export interface Range {
  readonly start: number;
  readonly stop: number;
}

const NAME_OFFSETS: Readonly<Record<string, number | undefined>> = {
  element: '<'.length,
  'processing-instruction': '<?'.length,
};

/** The text of some UTF-8. */
export function textOf(utf8: Uint8Array): string {
  return new Utf8Text(utf8).decode(0, utf8.length);
}

/** The name that starts at an offset. */
export function nameAt({ source }: Rows, start: number): Range {
  let stop = start;
  while (IN_NAME[source.bytes[stop]] === 1) stop++;
  return { start, stop };
}

/** The name of an attribute, of a processing instruction, or in an element's start tag. */
export function nameRange(rows: Rows, row: number): Range {
  return nameAt(rows, rows.markupStart(row) + (NAME_OFFSETS[rows.nameOf(row).type] ?? 0));
}

/** The name of an attribute or a namespace declaration, as it is written. */
export function writtenName(rows: Rows, row: number): string {
  return rows.nameOf(row).written?.text ?? '';
}

/** What stands between an element's tags, or nothing if it is written as `<name/>`. */
export function contentRange(rows: Rows, element: number): Range | undefined {
  const { bytes } = rows.source;
  const start = bytes.indexOf(GREATER_THAN, rows.attributesStop(element)) + 1;
  const stop = rows.stopOf(element);
  return start < stop ? { start, stop: bytes.lastIndexOf(LESS_THAN, stop - 1) } : undefined;
}

/** The white space that ends at an offset. */
export function spaceBefore({ source }: Rows, stop: number): Range {
  let start = stop;
  while (isSpace(source.bytes[start - 1])) start--;
  return { start, stop };
}

/** The white space that starts at an offset. */
export function spaceAfter({ source }: Rows, start: number): Range {
  let stop = start;
  while (isSpace(source.bytes[stop])) stop++;
  return { start, stop };
}

/** The text of a range. */
export function sourceOf({ source }: Rows, { start, stop }: Range): string {
  return source.decode(start, stop);
}

/** Whether a row is a text of white space alone. A CDATA section or a character reference is content. */
export function isBlankText(rows: Rows, row: number): boolean {
  if (rows.name[row] !== TEXT) return false;
  if (rows.flags[row] & STORED) return !/[^ \t\r\n]/.test(rows.valueOf(row));
  return spaceAfter(rows, rows.start[row]).stop >= rows.stopOf(row);
}

/** Whether an element has a text child that is more than white space. */
export function holdsText(rows: Rows, element: number): boolean {
  for (let row = rows.contentOf(element); row < rows.end[element]; row = rows.end[row])
    if (rows.name[row] === TEXT && !isBlankText(rows, row)) return true;
  return false;
}

/** Whether all of a node stands in the source, and none of it comes from an entity with markup or from a default. */
export function isWritten(rows: Rows, row: number): boolean {
  const endsInEntity =
    rows.name[row] === TEXT && row + 1 < rows.size && rows.start[row + 1] < rows.stopOf(row);
  return (rows.flags[row] & IMPLIED) === 0 && !endsInEntity;
}

/** Whether a node has a value already, so that setting it would change nothing that matters. */
export function hasValue(rows: Rows, row: number, value: string): boolean {
  if (rows.nameOf(row).type !== 'element') return rows.valueOf(row) === value;
  let text = '';
  for (let child = rows.contentOf(row); child < rows.end[row]; child++) {
    // The empty value is how an element is cleared, of its comments too.
    if (value === '' || rows.nameOf(child).type === 'element') return false;
    if (rows.name[child] === TEXT) text += rows.valueOf(child);
    if (text.length > value.length) return false;
  }
  return text === value;
}

/** Names a node and its line, for a message. */
export function describeNode(rows: Rows, row: number): string {
  const { type, qName } = rows.nameOf(row);
  if (row === 0) return 'the document';
  return `the ${type}${qName && ` ${shorten(qName)}`} on line ${rows.placeOf(row).line}`;
}

/** Refuses to edit a node that is not written in the source. */
export function requireWritten(rows: Rows, row: number): void {
  if (!isWritten(rows, row))
    throw refusal(`${describeNode(rows, row)} comes from an entity or a default of the DTD`);
}
