import { setOwn } from '@anyxpath/core/internal';
import type { Source } from '@anyxpath/reader/encoding/detect';
import { buildTree } from '@anyxpath/reader/build-tree';
import type { ParseOptions } from '@anyxpath/reader/faults';
import { readWithinBudget } from '@anyxpath/navigator-parts/memory/read-within-budget';
import type { NodeSizes } from '@anyxpath/navigator-parts/memory/tree-budget';

/** One node of the `preserveOrder` shape. */
export type OrderedEntry = Record<string, unknown>;

const SIZES: NodeSizes = { element: 420, attribute: 320, leaf: 420 };

const NAMES_AS_KEYS = ['element', 'attribute', 'namespace', 'processing-instruction'] as const;

const holding = (key: string, text: string): OrderedEntry => ({ [key]: [{ '#text': text }] });

/** The parser gives the fields of the XML declaration as attributes. */
function declaration(data: string): OrderedEntry {
  const fields = Array.from(
    data.matchAll(/\b(version|encoding|standalone)[ \t\r\n]*=[ \t\r\n]*["']([^"']*)/g),
    ([, name, value]) => [`@_${name}`, value],
  );
  return { ...holding('?xml', ''), ':@': Object.fromEntries(fields) };
}

/** Longer data is not split into pairs, which would take many times its own size. */
const MAX_PAIRS_LENGTH = 2000;

/** A pair that the library's builder writes back just as it is. */
const PLAIN_PAIR = /([A-Za-z_][\w.:-]*)="([^"'&<>]*)" ?/gy;

/**
 * The library holds the data of an instruction as attributes, and its builder writes nothing else.
 * Data that is not a row of pairs becomes the name of one attribute without a value.
 */
function instruction(target: string, data: string): OrderedEntry {
  const entry = holding(`?${target}`, '');
  if (data === '') return entry;
  const matches = data.length <= MAX_PAIRS_LENGTH ? data.matchAll(PLAIN_PAIR) : [];
  const pairs = [...new Map(Array.from(matches, ([, name, value]) => [name, value]))];
  const isPairs = pairs.map(([name, value]) => `${name}="${value}"`).join(' ') === data;
  const fields = isPairs ? pairs : [[data, true] as const];
  entry[':@'] = Object.fromEntries(fields.map(([name, value]) => [`@_${name}`, value]));
  return entry;
}

/**
 * Parses text or bytes into fast-xml-parser's `preserveOrder` shape, with nothing trimmed or converted
 * and with references decoded once. Malformed XML throws an `InputError` with `line` and `column`.
 */
export function parseXml(source: Source, options?: ParseOptions): OrderedEntry[] {
  const state = readWithinBudget(source, options, SIZES, NAMES_AS_KEYS);
  const entries = buildTree<OrderedEntry[]>(state, [], {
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
      parent.push(target === 'xml' ? declaration(data) : instruction(target, data)),
    doctype() {},
  });
  // Outside the root, the parser keeps white space only before a comment or a processing instruction.
  return entries.filter(
    (entry, i) =>
      !('#text' in entry) || /^(?:\?|#comment)/.test(Object.keys(entries[i + 1] ?? {})[0] ?? ''),
  );
}
