import { InputError } from '@anyxpath/core';
import { parseHtml } from '@anyxpath/domhandler';
import { startsInsideTable } from '@anyxpath/navigator-parts/html/read-html';
import type { ParseOptions } from '@anyxpath/reader/faults';
import { parseXml } from '@anyxpath/xml/parse-xml';
import type { ParsedDocument } from './document.js';
import { startOf, type Format } from './formats.js';
import { htmlDocument } from './html/html-document.js';
import { jsonDocument } from './json/json-document.js';
import { readJson } from './read-json.js';
import { xmlDocument } from './xml/xml-document.js';

/** How a document is read. `strict`, `recover` and `onWarning` concern only XML. */
export interface ReadOptions extends ParseOptions {
  /** Whether HTML's nodes note where they stand in the text, which takes more memory. */
  readonly keepsPlaces?: boolean;
  /** Whether only the content showed the format. Table rows that are not well-formed XML are then HTML. */
  readonly isGuessed?: boolean;
}

/** Parses text or bytes. A parser is loaded on first use, so that a program pays for one alone. */
export function readDocument(
  source: string | Uint8Array,
  format: Format,
  { keepsPlaces, isGuessed, ...options }: ReadOptions = {},
): ParsedDocument {
  const { encoding } = options;
  const readAsHtml = (): ParsedDocument =>
    htmlDocument(parseHtml(source, { encoding, sourceCodeLocationInfo: keepsPlaces }));
  if (format === 'html') return readAsHtml();
  if (format !== 'xml')
    return jsonDocument(readJson(source, { encoding, isLines: format === 'jsonl' }), format);
  try {
    return xmlDocument(parseXml(source, options));
  } catch (error) {
    if (isGuessed && error instanceof InputError && startsInsideTable(startOf(source)))
      return readAsHtml();
    throw error;
  }
}
