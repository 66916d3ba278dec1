import type { Source } from '@anyxpath/reader/encoding/detect';
import type { ParseOptions } from '@anyxpath/reader/faults';
import { readDocument } from '@anyxpath/reader/reader';
import { CompactIndex, type Origin } from './compact-index.js';
import type { XmlNode } from './xml-node.js';

/** The document node of a compact document. */
export interface XmlDocument extends XmlNode {
  /** The root element. */
  readonly documentElement: XmlNode;
}

/**
 * Parses text or bytes into a compact, read-only document. Malformed XML throws an `InputError`.
 * Bytes are not copied, so leave them alone for as long as the document is used.
 */
export function parseXml(source: Source, options?: ParseOptions): XmlDocument {
  const { rows, decoder, wasRepaired } = readDocument(source, options);
  const origin: Origin = { encoding: decoder.encoding, mark: decoder.mark, wasRepaired };
  return new CompactIndex(rows, origin).nodeOf(0) as XmlDocument;
}
