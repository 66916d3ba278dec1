import type { Source } from '@anyxpath/input/decode';
import { readHtml } from '@anyxpath/input/html';
import { loadLinkedom } from '@anyxpath/input/libraries/linkedom';
import { readXml } from '@anyxpath/input/old-xml';
import type { DOMParser, parseHTML } from 'linkedom';

/** An HTML document, typed as linkedom types it. */
export type HtmlDocument = ReturnType<typeof parseHTML>['document'];

/** An XML document, typed as linkedom types it. */
export type XmlDocument = ReturnType<DOMParser['parseFromString']>;

function parse(text: string, type: 'text/html' | 'text/xml'): XmlDocument {
  const linkedom = loadLinkedom();
  return new linkedom.DOMParser().parseFromString(text, type);
}

/** Parses HTML text or bytes with linkedom, which implies no `html`, `body` or `tbody`. */
export function parseHtml(source: Source): HtmlDocument {
  return parse(readHtml(source), 'text/html') as unknown as HtmlDocument;
}

/** Parses XML text or bytes with linkedom. Malformed XML throws, with `line` and `column`. */
export function parseXml(source: Source): XmlDocument {
  return parse(readXml(source).text, 'text/xml');
}
