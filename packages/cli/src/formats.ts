import { toXml, XPathError, type DefaultNavigator } from '@anyxpath/core';
import { DocumentNavigator, parseXml } from '@anyxpath/dom';
import { DomhandlerNavigator, parseHtml } from '@anyxpath/domhandler';
import { decode } from '@anyxpath/input/decode';
import { readJson } from '@anyxpath/input/json';
import { loadParse5 } from '@anyxpath/input/libraries/parse5';
import { loadParse5Adapter } from '@anyxpath/input/libraries/parse5-adapter';
import { ObjectNavigator } from '@anyxpath/object';
import type { Format } from './settings.js';

/** A parsed input, whatever its format. */
export interface Tree {
  readonly root: unknown;
  readonly navigator: DefaultNavigator<unknown>;
  /** An element or a document, in the notation of its format. */
  markupOf(node: unknown): string;
  /** The same as data, where the format has any. */
  dataOf?(node: unknown): unknown;
}

const EXTENSIONS: readonly (readonly [RegExp, Format])[] = [
  [/\.(xml|xhtml|svg|xsd|xslt?|rss|atom)$/i, 'xml'],
  [/\.html?$/i, 'html'],
  [/\.json$/i, 'json'],
];

/** Parses an input in the format that is stated, or that its name or else its start shows. */
export function readTree(name: string, bytes: Uint8Array, stated?: Format): Tree {
  const known = stated ?? EXTENSIONS.find(([pattern]) => pattern.test(name))?.[1];
  const format = known ?? guessFormat(bytes);
  try {
    return PARSERS[format](bytes);
  } catch (error) {
    if (!known && format === 'xml')
      (error as Error).message += '; if it is HTML, pass --format html';
    throw error;
  }
}

function guessFormat(bytes: Uint8Array): Format {
  const start = decode(bytes.subarray(0, 65_536), () => 'utf-8', false).trimStart();
  if (/^[[{]/.test(start)) return 'json';
  if (/^<(!doctype\s+html|html|head|body)[\s>]/i.test(start.replace(/<!--[^]*?-->\s*/g, '')))
    return 'html';
  if (start.startsWith('<')) return 'xml';
  throw new XPathError(
    'UNKNOWN_FORMAT',
    start
      ? 'this looks like none of XML, HTML and JSON; state it with --format'
      : 'the input is empty',
  );
}

/** A parser is loaded on first use, so that a run pays for one alone. */
const PARSERS: Record<Format, (bytes: Uint8Array) => Tree> = {
  xml(bytes) {
    const navigator = DocumentNavigator.getInstance() as DefaultNavigator<unknown>;
    return { root: parseXml(bytes), navigator, markupOf: (node) => toXml(node, navigator) };
  },
  html(bytes) {
    const parse5 = loadParse5();
    const { adapter } = loadParse5Adapter();
    const root = parseHtml(bytes);
    return {
      root,
      navigator: DomhandlerNavigator.getInstance('html') as DefaultNavigator<unknown>,
      markupOf: (node) =>
        (node === root ? parse5.serialize : parse5.serializeOuter)(node as typeof root, {
          treeAdapter: adapter,
        }),
    };
  },
  json(bytes) {
    const navigator = ObjectNavigator.getInstance() as DefaultNavigator<unknown>;
    const data = readJson(bytes);
    const dataOf = (node: unknown): unknown => (node as { value: unknown }).value;
    return {
      root: typeof data === 'object' && data !== null ? data : [data],
      navigator,
      dataOf,
      markupOf: (node) =>
        typeof dataOf(node) === 'object'
          ? JSON.stringify(dataOf(node))
          : navigator.getStringValue(node),
    };
  },
};
