// A caller's text, as it must be written in each place of a document.
import { isNCName } from '@anyxpath/core/internal';
import { shorten } from '@anyxpath/reader/faults';
import { replaceEach } from '@anyxpath/reader/text-builder';
import type { Encoder } from './encoders.js';
import { refusal, requireString } from './refusal.js';

const ENTITIES: Readonly<Record<string, string | undefined>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
};

const ILLEGAL = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

// Each also takes the characters that XML 1.1 reads as line ends, or allows only as references.
const SPECIAL_IN_CONTENT = /[&<>\r\x7f-\x9f\u2028]/g;
const SPECIAL_IN_QUOTES = /[&<"\t\n\r\x7f-\x9f\u2028]/g;
const SPECIAL_IN_APOSTROPHES = /[&<'\t\n\r\x7f-\x9f\u2028]/g;
// At the start of markup, U+FEFF would be taken for a byte-order mark.
const SPECIAL_ANYWHERE = /[&<>"'\t\n\r\x7f-\x9f\u2028\ufeff]/g;

const NOT_ASCII = /\P{ASCII}/gu;
const LINE_END = /\r\n?|\n/g;

const referenceTo = (character: string): string =>
  ENTITIES[character] ?? `&#${character.codePointAt(0)};`;

/** Throws unless a value is a string that XML can hold. `what` names it. */
export function requireXmlText(text: unknown, what = 'a value'): asserts text is string {
  requireString(text, what);
  const code = ILLEGAL.exec(text)?.[0].charCodeAt(0);
  if (code === undefined) return;
  const digits = code.toString(16).toUpperCase().padStart(4, '0');
  throw refusal(`XML cannot hold the character U+${digits}`);
}

/**
 * Escapes a text for use in markup: as content, or as an attribute's value in either kind of quotes.
 * A character that XML cannot hold at all, such as U+0000, throws `EDIT_REFUSED`.
 */
export function escapeXml(text: string): string {
  requireXmlText(text, 'what is to be escaped');
  return replaceEach(text, SPECIAL_ANYWHERE, referenceTo);
}

/** Escapes text for one document, with its encoding and its line ends. */
export class Escaper {
  constructor(
    readonly encoder: Encoder,
    readonly lineEnd: string,
  ) {}

  /** As the content of an element. */
  content(text: string): string {
    return this.withLineEnds(
      this.withReferences(replaceEach(text, SPECIAL_IN_CONTENT, referenceTo)),
    );
  }

  /** As one CDATA section if that can hold it, and else as ordinary content. */
  cdata(text: string): string {
    const fits = !/\]\]>|\r/.test(text) && this.findUnwritable(text) === undefined;
    return fits ? `<![CDATA[${this.withLineEnds(text)}]]>` : this.content(text);
  }

  /** As an attribute's value, between two of a quote. */
  value(text: string, quote: string): string {
    const special = quote === '"' ? SPECIAL_IN_QUOTES : SPECIAL_IN_APOSTROPHES;
    return this.withReferences(replaceEach(text, special, referenceTo));
  }

  /** For a place that knows no references. `what` names it, and `forbidden` is what it cannot hold. */
  literal(text: string, what: string, forbidden: RegExp): string {
    const fault = forbidden.exec(text)?.[0] ?? this.findUnwritable(text);
    if (fault !== undefined) throw refusal(`${what} cannot hold ${JSON.stringify(fault)} there`);
    return this.withLineEnds(text);
  }

  /** Throws unless a name is valid, with one prefix at most, and can be written. `what` names its owner. */
  requireName(name: string, what: string): void {
    requireString(name, 'a name');
    const parts = name.split(':', 3);
    if (parts.length > 2 || !parts.every(isNCName))
      throw refusal(`"${shorten(name)}" is no name for ${what}`);
    const lacking = this.findUnwritable(name);
    if (lacking)
      throw refusal(`${this.encoder.name} lacks "${lacking}", and a name cannot hold a reference`);
  }

  /** The text with the document's line ends. */
  withLineEnds(text: string): string {
    const isRight = this.lineEnd === '\n' && !text.includes('\r');
    return isRight ? text : replaceEach(text, LINE_END, () => this.lineEnd);
  }

  /** The text with a reference, between `opening` and `closing`, for each character that the encoding lacks. */
  withReferences(text: string, opening = '', closing = ''): string {
    const { canWrite } = this.encoder;
    if (!canWrite) return text;
    return replaceEach(text, NOT_ASCII, (character) =>
      canWrite(character) ? character : opening + referenceTo(character) + closing,
    );
  }

  /** The first character that the encoding lacks. */
  findUnwritable(text: string): string | undefined {
    const { canWrite } = this.encoder;
    if (canWrite)
      for (const [found] of text.matchAll(NOT_ASCII)) if (!canWrite(found)) return found;
    return undefined;
  }
}
