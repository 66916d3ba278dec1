import { setOwn } from '@anyxpath/core/internal';
import type { Source } from '@anyxpath/reader/encoding/detect';
import { buildTree } from '@anyxpath/reader/build-tree';
import type { ParseOptions } from '@anyxpath/reader/faults';
import { readDocument } from '@anyxpath/reader/reader';

/** One node of the `preserveOrder` shape. */
export type OrderedEntry = Record<string, unknown>;

const holding = (key: string, text: string): OrderedEntry => ({ [key]: [{ '#text': text }] });

/** The parser gives the fields of the XML declaration as attributes. */
function declaration(data: string): OrderedEntry {
  const fields = Array.from(
    data.matchAll(/\b(version|encoding|standalone)\s*=\s*["']([^"']*)/g),
    ([, name, value]) => [`@_${name}`, value],
  );
  return { ...holding('?xml', ''), ':@': Object.fromEntries(fields) };
}

/**
 * Parses text or bytes into fast-xml-parser's `preserveOrder` shape, with nothing trimmed or converted
 * and with references decoded once. Malformed XML throws an `InputError` with `line` and `column`.
 */
export function parseXml(source: Source, options?: ParseOptions): OrderedEntry[] {
  const entries = buildTree<OrderedEntry[]>(readDocument(source, options, true), [], {
    element(parent, { qName }, attributes) {
      const children: OrderedEntry[] = [];
      const entry: OrderedEntry = {};
      setOwn<unknown>(entry, qName, children);
      if (attributes.length > 0) {
        const record: Record<string, string> = (entry[':@'] = {});
        for (const { name, value } of attributes) record[`@_${name}`] = value;
      }
      parent.push(entry);
      return children;
    },
    text: (parent, text) => parent.push({ '#text': text }),
    cdata: (parent, text) => parent.push(holding('#cdata', text)),
    comment: (parent, text) => parent.push(holding('#comment', text)),
    instruction: (parent, target, data) =>
      parent.push(target === 'xml' ? declaration(data) : holding(`?${target}`, data)),
    doctype() {},
  });
  // Outside the root, the parser keeps white space only before a comment or a processing instruction.
  return entries.filter(
    (entry, i) =>
      !('#text' in entry) || /^(?:\?|#comment)/.test(Object.keys(entries[i + 1] ?? {})[0] ?? ''),
  );
}
