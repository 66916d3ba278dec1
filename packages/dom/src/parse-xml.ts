import type { Source } from '@anyxpath/reader/encoding/detect';
import { loadXmldom } from './libraries/xmldom.js';
import { buildTree } from '@anyxpath/reader/build-tree';
import type { ParseOptions } from '@anyxpath/reader/faults';
import { readWithinBudget } from '@anyxpath/navigator-parts/memory/read-within-budget';
import type { NodeSizes } from '@anyxpath/navigator-parts/memory/tree-budget';
import type { DOMParser } from '@xmldom/xmldom';
import { XmldomBuilder } from './xmldom-builder.js';

/** The `Document` of whichever xmldom is installed. */
export type XmlDocument = ReturnType<DOMParser['parseFromString']>;

const SIZES: NodeSizes = { element: 900, attribute: 350, leaf: 180 };

/** Parses text or bytes into an xmldom document. Malformed XML throws an `InputError` with `line` and `column`. */
export function parseXml(source: Source, options?: ParseOptions): XmlDocument {
  const state = readWithinBudget(source, options, SIZES, ['attribute', 'namespace']);
  const document = new (loadXmldom().DOMImplementation)().createDocument(null, '', null);
  buildTree(state, document, new XmldomBuilder(document, state.rows));
  return document;
}
