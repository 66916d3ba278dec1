// New markup is checked by reading it as the content of a small document, which has the namespaces of
// its place and, where that matters, the DTD of the document that is edited.
import { InputError } from '@anyxpath/core';
import type { ParseWarning } from '@anyxpath/reader/faults';
import { TEXT } from '@anyxpath/reader/names';
import { readDocument } from '@anyxpath/reader/reader';
import type { Rows } from '@anyxpath/reader/rows';
import { escapeXml } from './escaping.js';
import { refusal } from './refusal.js';
import { contentRange, isWritten, spaceAfter, writtenName } from './source-ranges.js';

/** Markup that has been read. */
export interface Fragment {
  readonly rows: Rows;
  /** The element whose content is the markup. */
  readonly parent: number;
}

/** The URI that a prefix has at some place. */
export type PrefixResolver = (prefix: string) => string | undefined;

/** All prefixes of names, and perhaps some words of the text. */
const POSSIBLE_PREFIX = /[<\s][^\s<:]+:/g;
const PLAIN_TEXT = />[^<>&\s][^<>&\r\n]*</g;
const PLAIN_VALUE = /="[^<>&"'=\r\n]*"/g;
const ENTITY_REFERENCE = /&(?!#|(?:lt|gt|amp|quot|apos);)/;
const EXTERNAL_DTD = /<!DOCTYPE\s+[^\s<[]+\s+(?:SYSTEM|PUBLIC)/;

/** How many fragments are kept for reuse, and up to what length. */
const MAX_KEPT = 64;
const MAX_KEPT_LENGTH = 8192;

/** The row of a document's root element. */
export function rootOf(rows: Rows): number {
  let row = 1;
  while (rows.nameOf(row).type !== 'element') row++;
  return row;
}

/** Whether more than white space stands around the outermost tags: text, a CDATA section or a reference. */
export function hasLooseText({ rows, parent }: Fragment): boolean {
  const content = contentRange(rows, parent)!;
  let done = content.start;
  for (let row = rows.contentOf(parent); row < rows.end[parent]; row = rows.end[row]) {
    if (rows.name[row] === TEXT || !isWritten(rows, row)) continue;
    if (spaceAfter(rows, done).stop < rows.markupStart(row)) return true;
    done = rows.markupStop(row);
  }
  return spaceAfter(rows, done).stop < content.stop;
}

function possiblePrefixesIn(markup: string): string[] {
  const prefixes = new Set<string>();
  if (markup.includes(':'))
    for (const [match] of markup.matchAll(POSSIBLE_PREFIX)) prefixes.add(match.slice(1, -1));
  return [...prefixes];
}

function declarationsFor(prefixes: readonly string[], resolve: PrefixResolver): string {
  let declarations = '';
  for (const prefix of new Set(prefixes)) {
    const uri = resolve(prefix);
    if (uri) declarations += ` xmlns:${prefix}="${escapeXml(uri)}"`;
  }
  return declarations;
}

/**
 * Markup with an `x` for each plain text and value, which is well-formed just if the markup is. What a
 * program inserts in a loop mostly differs in those alone, and so is read only once.
 */
export function outlineOf(markup: string): string {
  if (markup.length > MAX_KEPT_LENGTH || /<[!?]|xmlns/.test(markup)) return markup;
  return markup.replace(PLAIN_TEXT, '>x<').replace(PLAIN_VALUE, '="x"');
}

/** Reads new markup for one document. */
export class FragmentReader {
  /** Whether the document's DTD declares entities. */
  readonly hasEntities: boolean;
  /** All that precedes the root element, if there is a doctype. */
  readonly #prolog: string;
  readonly #prologLines: number;
  readonly #prologPrefixes: readonly string[];
  readonly #kept = new Map<string, Fragment>();
  readonly #mayDefaultNamespaces: boolean;
  readonly #defaults = new Map<string, ReadonlyMap<string, string>>();

  constructor(rows: Rows) {
    const root = rootOf(rows);
    const prolog = rows.source.decode(0, rows.start[root]);
    const attributeLists = prolog.indexOf('<!ATTLIST');
    this.#prolog = prolog.includes('<!DOCTYPE') ? prolog : '';
    this.#prologLines = this.#prolog ? rows.placeOf(root).line - 1 : 0;
    this.#prologPrefixes = possiblePrefixesIn(this.#prolog);
    this.hasEntities = this.#prolog.includes('<!ENTITY');
    this.#mayDefaultNamespaces =
      attributeLists >= 0 && /:|xmlns/.test(prolog.slice(attributeLists));
  }

  /** Reads the content of an element of some name, or refuses it. */
  read(markup: string, parentName: string, resolve: PrefixResolver): Fragment {
    const needsDtd = this.#mayDefaultNamespaces || ENTITY_REFERENCE.test(markup);
    const prefixes = possiblePrefixesIn(`<${parentName} ${markup}`);
    const declarations = declarationsFor(
      needsDtd ? prefixes.concat(this.#prologPrefixes) : prefixes,
      resolve,
    );
    // The line end inside the start tag keeps the faults of the markup apart from all before it.
    const element = `<${parentName}${declarations}\n>${markup}</${parentName}>`;
    const kept = this.#kept.get(element);
    if (kept) return kept;
    const fragment = this.#readElement(element, needsDtd, /[\r\n]/.test(markup));
    if (this.#kept.size === MAX_KEPT) this.#kept.clear();
    if (element.length <= MAX_KEPT_LENGTH) this.#kept.set(element, fragment);
    return fragment;
  }

  #readElement(element: string, needsDtd: boolean, hasLines: boolean): Fragment {
    const prolog = needsDtd ? this.#prolog : '';
    const firstLine = (needsDtd ? this.#prologLines : 0) + 2;
    const refuse = (fault: InputError | ParseWarning): never => {
      const line = fault.line - firstLine + 1;
      const place = hasLines ? ` (line ${line} of the markup)` : '';
      throw refusal(`the markup is not well-formed: ${fault.reason}${place}`);
    };
    const onWarning = (warning: ParseWarning): void => {
      // An external DTD, such as XHTML's, may declare what the reader knows from HTML.
      const isDeclared = warning.code === 'HTML_REFERENCE' && EXTERNAL_DTD.test(prolog);
      if (warning.line >= firstLine && !isDeclared) refuse(warning);
    };
    try {
      const { rows } = readDocument(prolog + element, { onWarning });
      return { rows, parent: rootOf(rows) };
    } catch (error) {
      if (error instanceof InputError) refuse(error);
      throw error;
    }
  }

  /** The attributes that the DTD gives to an element of some name, with their values. */
  defaultsOf(name: string): ReadonlyMap<string, string> {
    if (!this.#prolog) return new Map();
    const known = this.#defaults.get(name);
    if (known) return known;
    const { rows } = readDocument(`${this.#prolog}<${name}/>`, { recover: true });
    const defaults = new Map<string, string>();
    for (let row = rootOf(rows) + 1; row < rows.size; row++)
      defaults.set(writtenName(rows, row), rows.valueOf(row));
    this.#defaults.set(name, defaults);
    return defaults;
  }
}
