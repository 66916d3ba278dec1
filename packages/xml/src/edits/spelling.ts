import { XPathTypeError } from '@anyxpath/core';
import { refusal, type Encoder } from './encoders.js';

const ENTITIES: Readonly<Record<string, string | undefined>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
};

const ILLEGAL = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

/** Characters that XML 1.1 takes for line ends, or allows only as references. */
const UNSAFE = /[\r\x7f-\x9f\u2028]/;

/** Spells users' text for each place in one document. */
export class TextSpeller {
  constructor(
    readonly encoder: Encoder,
    readonly lineEnd: string,
  ) {}

  #check(text: string): void {
    if (typeof text !== 'string')
      throw new XPathTypeError('WRONG_TYPE', `a value must be a string, not ${typeof text}`);
    const code = ILLEGAL.exec(text)?.[0].charCodeAt(0);
    if (code !== undefined)
      throw refusal(
        `XML cannot hold the character U+${code.toString(16).toUpperCase().padStart(4, '0')}`,
      );
  }

  #escape(text: string, special: string): string {
    this.#check(text);
    return text.replace(/[^\w ]/gu, (character) => {
      const isPlain =
        !special.includes(character) && !UNSAFE.test(character) && this.encoder.canWrite(character);
      if (isPlain) return character === '\n' ? this.lineEnd : character;
      return ENTITIES[character] ?? `&#${character.codePointAt(0)};`;
    });
  }

  /** As the content of an element. */
  content(text: string): string {
    return this.#escape(text, '&<>');
  }

  /** As an attribute's value, between two of a quote. */
  value(text: string, quote: string): string {
    return this.#escape(text, `&<\t\n${quote}`);
  }

  /** For a place that knows no references. `what` names it, and `forbidden` is what it cannot hold. */
  literal(text: string, what: string, forbidden: RegExp): string {
    this.#check(text);
    const fault =
      forbidden.exec(text)?.[0] ??
      [...text].find((character) => character === '\r' || !this.encoder.canWrite(character));
    if (fault !== undefined) throw refusal(`${what} cannot hold ${JSON.stringify(fault)} there`);
    return text.replaceAll('\n', this.lineEnd);
  }
}
