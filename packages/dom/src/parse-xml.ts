import type { Source } from '@anyxpath/reader/encoding/detect';
import { loadXmldom } from './libraries/xmldom.js';
import { buildTree } from '@anyxpath/reader/build-tree';
import type { ParseOptions } from '@anyxpath/reader/faults';
import { readDocument } from '@anyxpath/reader/reader';
import type { DOMParser } from '@xmldom/xmldom';
import { XmldomBuilder } from './xmldom-builder.js';

/** The `Document` of whichever xmldom is installed. */
export type XmlDocument = ReturnType<DOMParser['parseFromString']>;

/** Parses text or bytes into an xmldom document. Malformed XML throws an `InputError` with `line` and `column`. */
export function parseXml(source: Source, options?: ParseOptions): XmlDocument {
  const state = readDocument(source, options, true);
  const document = new (loadXmldom().DOMImplementation)().createDocument(null, '', null);
  buildTree(state, document, new XmldomBuilder(document, state.rows));
  return document;
}
