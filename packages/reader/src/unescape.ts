// From the source of a text, which the reader has checked, to its value.
import { replaceEach, TextBuilder } from './text-builder.js';

/** The entities that XML defines itself, by their references. */
export const PREDEFINED: ReadonlyMap<string, string> = new Map([
  ['&amp;', '&'],
  ['&lt;', '<'],
  ['&gt;', '>'],
  ['&quot;', '"'],
  ['&apos;', "'"],
]);

const REFERENCE = /&(?:#\d+|#x[\da-fA-F]+|amp|lt|gt|quot|apos);/g;
const LINE_END = /\r\n?/g;
const LINE_END_OR_TAB = /\r\n|[\t\n\r]/g;

function decodeReference(reference: string): string {
  if (reference[1] !== '#') return PREDEFINED.get(reference)!;
  const code = Number(`0${reference.slice(2, -1)}`);
  return code <= 0x10ffff ? String.fromCodePoint(code) : reference;
}

/** Replaces character references and the predefined entities, and leaves all else. */
export function decodeReferences(text: string): string {
  return text.includes('&') ? replaceEach(text, REFERENCE, decodeReference) : text;
}

/** XML and HTML both read CRLF and a lone CR as LF. */
export function normalizeLineEnds(text: string): string {
  return text.includes('\r') ? replaceEach(text, LINE_END, () => '\n') : text;
}

/** The value of character data, which may hold whole CDATA sections. */
export function unescapeText(source: string): string {
  const text = normalizeLineEnds(source);
  if (!text.includes('<')) return decodeReferences(text);
  const value = new TextBuilder();
  let done = 0;
  for (let start = text.indexOf('<'); start >= 0; start = text.indexOf('<', done)) {
    const end = text.indexOf(']]>', start);
    value.add(decodeReferences(text.slice(done, start)));
    value.add(text.slice(start + '<![CDATA['.length, end));
    done = end + ']]>'.length;
  }
  value.add(decodeReferences(text.slice(done)));
  return value.toString();
}

/** XML 1.0 §3.3.3: the value of an attribute, in which each line end or tab is a space. */
export function unescapeValue(source: string): string {
  return decodeReferences(replaceEach(source, LINE_END_OR_TAB, () => ' '));
}

/** As {@link unescapeValue}, for an entity's text. Its line ends were normalised when it was declared, so CR and LF are two spaces. */
export function unescapeValueInEntity(source: string): string {
  return decodeReferences(replaceEach(source, /[\t\n\r]/g, () => ' '));
}
