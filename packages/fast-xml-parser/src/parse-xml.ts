import { XPathLimitError } from '@anyxpath/core';
import type { Source } from '@anyxpath/input/decode';
import { decodeReferences } from '@anyxpath/input/entities';
import { loadFastXmlParser } from '@anyxpath/input/libraries/fast-xml-parser';
import { readXml } from '@anyxpath/input/old-xml';

/** One node of the `preserveOrder` shape. */
export type OrderedEntry = Record<string, unknown>;

/** Stands before a name that the parser would refuse or rename. No XML name has one. */
const GUARD = '%';

const OPTIONS = {
  preserveOrder: true,
  ignoreAttributes: false,
  trimValues: false,
  parseTagValue: false,
  processEntities: false,
  commentPropName: '#comment',
  cdataPropName: '#cdata',
  maxNestedTags: Infinity,
  transformTagName: (name: string): string =>
    name in Object.prototype || name === 'prototype' ? GUARD + name : name,
};

/**
 * Parses text or bytes into the `preserveOrder` shape, with nothing trimmed or converted and with
 * references decoded once. Malformed XML throws an `XPathError` with `line` and `column`.
 */
export function parseXml(source: Source): OrderedEntry[] {
  const { XMLParser } = loadFastXmlParser();
  // The parser mangles the data of processing instructions, so each is given a number in its place.
  const instructions: string[] = [];
  const text = readXml(source).text.replace(
    /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<\?([^\s?]+)\s*([^]*?)\?>/g,
    (markup, target?: string, data?: string) =>
      target && target !== 'xml' ? `<?${target} n="${instructions.push(data!) - 1}"?>` : markup,
  );
  let output: OrderedEntry[];
  try {
    output = new XMLParser(OPTIONS).parse(text) as OrderedEntry[];
  } catch (cause) {
    if ((cause as Error).name !== 'RangeError') throw cause;
    throw new XPathLimitError('TOO_DEEP', 'the document is too deep for fast-xml-parser', {
      cause,
    });
  }
  for (const pending = [output]; pending.length > 0;) {
    const entries = pending.pop()!;
    entries.forEach((entry, i) => (entries[i] = restore(entry, instructions, pending)));
  }
  return output;
}

/** Finishes one entry, and queues its children. */
function restore(
  entry: OrderedEntry,
  instructions: readonly string[],
  pending: OrderedEntry[][],
): OrderedEntry {
  const { ':@': attributes, ...rest } = entry as { ':@'?: Record<string, string> };
  const [[name, content]] = Object.entries<unknown>(rest);
  if (name === '#text') return { [name]: decodeReferences(content as string) };
  if (name[0] === '#' || name === '?xml') return entry;
  if (name[0] === '?') return { [name]: [{ '#text': instructions[Number(attributes!['@_n'])] }] };
  for (const key in attributes)
    attributes[key] = decodeReferences(attributes[key].replace(/[\t\n]/g, ' '));
  pending.push(content as OrderedEntry[]);
  return name[0] === GUARD
    ? { [name.slice(1)]: content, ...(attributes && { ':@': attributes }) }
    : entry;
}
