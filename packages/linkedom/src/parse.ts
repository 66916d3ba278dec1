import type { Source } from '@anyxpath/reader/encoding/detect';
import { readHtml, type HtmlOptions } from '@anyxpath/navigator-parts/html/read-html';
import { loadLinkedom } from './libraries/linkedom.js';
import { buildTree, doctypeHeader } from '@anyxpath/reader/build-tree';
import type { ParseOptions } from '@anyxpath/reader/faults';
import { readDocument } from '@anyxpath/reader/reader';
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
export function parseHtml(source: Source, options?: HtmlOptions): HtmlDocument {
  return parse(readHtml(source, options), 'text/html') as unknown as HtmlDocument;
}

/** What building needs of linkedom, whose own types do not fit one another. */
interface Parent {
  appendChild(child: unknown): unknown;
}

/** Parses XML text or bytes into a linkedom document, which has no processing instructions. Malformed XML throws an `InputError`. */
export function parseXml(source: Source, options?: ParseOptions): XmlDocument {
  const state = readDocument(source, options, true);
  const document = parse('', 'text/xml');
  buildTree<Parent>(state, document, {
    element(parent, { qName }, attributes) {
      const element = document.createElement(qName, undefined);
      // linkedom puts a new attribute first, and tidies `class` as it does so.
      for (const { name, value } of attributes.reverse()) {
        const attribute = document.createAttribute(name);
        element.setAttributeNode(attribute);
        attribute.value = value;
      }
      parent.appendChild(element);
      return element;
    },
    text: (parent, text) => parent.appendChild(document.createTextNode(text)),
    cdata: (parent, text) => parent.appendChild(document.createCDATASection(text)),
    comment: (parent, text) => parent.appendChild(document.createComment(text)),
    instruction() {},
    doctype: (_parent, doctype) => Object.assign(document, { doctype: doctypeHeader(doctype) }),
  });
  return document;
}
