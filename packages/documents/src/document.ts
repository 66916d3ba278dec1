import type { DefaultNavigator } from '@anyxpath/core';
import type { Format } from './formats.js';

/** How markup is laid out. */
export interface Style {
  /** Whether to indent, wherever that cannot change the content. */
  readonly isPretty?: boolean;
  /** Rewrites each piece of markup that is not text, as to colour it. Values are in double quotes. */
  readonly decorate?: (markup: string, kind: 'tag' | 'comment') => string;
}

/** What the names in an expression can take from a document. */
export interface DocumentNames {
  readonly navigator: DefaultNavigator<unknown>;
  /** The URI of the first declaration of a prefix. */
  findNamespace(prefix: string): string | undefined;
  /** The names that are written both with and without a prefix, as `link` or `@href`. */
  findAmbiguousNames(): ReadonlySet<string>;
}

/** A parsed document, whatever its format. */
export interface ParsedDocument extends DocumentNames {
  readonly format: Format;
  /** The document node: an `XmlNode`, a domhandler `Document` or an `ObjectNode`. */
  readonly root: unknown;
  /** An element or the document, in the notation of its format, in pieces. */
  markupOf(node: unknown, style?: Style): Iterable<string>;
  /** The same as data. Only JSON has this. */
  dataOf?(node: unknown): unknown;
  /** The line on which a node starts. XML has this, and HTML if it is read with `keepsPlaces`. */
  lineOf?(node: unknown): number;
}

/** The names that occur both with and without a prefix. */
export function ambiguousAmong(names: Iterable<[name: string, hasPrefix: boolean]>): Set<string> {
  const [plain, prefixed] = [new Set<string>(), new Set<string>()];
  for (const [name, hasPrefix] of names) (hasPrefix ? prefixed : plain).add(name);
  return new Set([...prefixed].filter((name) => plain.has(name)));
}
