import { InputError, VirtualNode, type DefaultNavigator } from '@anyxpath/core';
import { writeMarkup, XmlNotation } from '@anyxpath/core/internal';
import { DomhandlerNavigator, parseHtml, type DomhandlerNode } from '@anyxpath/domhandler';
import { startsInsideTable } from '@anyxpath/navigator-parts/html/read-html';
import { readJson } from '@anyxpath/documents/read-json';
import { ObjectNavigator, type ObjectNode } from '@anyxpath/object';
import { ATTRIBUTE_PREFIXES } from '@anyxpath/navigator-parts/html/names';
import { parseXml, XmlNavigator, XmlNode } from '@anyxpath/xml';
import type { AnyNode, Document, Element } from 'domhandler';
import type { Token } from 'parse5';
import { writeHtml } from '../output/html.js';
import { writeJson } from '../output/json.js';
import { styled, type Style } from '../output/styles.js';
import type { Job } from '../query/job.js';
import { isEditing } from '../settings.js';
import { startOf } from './formats.js';
import { parseOptionsOf, type Warnings } from './warnings.js';

/** A parsed input, whatever its format. */
export interface Tree {
  readonly root: unknown;
  readonly navigator: DefaultNavigator<unknown>;
  /** An element or a document, in the notation of its format, in pieces. */
  markupOf(node: unknown, style: Style): Iterable<string>;
  /** The same as data, where the format has any. */
  dataOf?(node: unknown): unknown;
  lineOf?(node: unknown): number;
  /** The URI of the first declaration of a prefix. */
  findNamespace(prefix: string): string | undefined;
  /** The names that are written both with and without a prefix, as `link` or `@href`. */
  findAmbiguousNames(): Set<string>;
}

function inBoth(names: Iterable<[name: string, hasPrefix: boolean]>): Set<string> {
  const [plain, prefixed] = [new Set<string>(), new Set<string>()];
  for (const [name, hasPrefix] of names) (hasPrefix ? prefixed : plain).add(name);
  return new Set([...prefixed].filter((name) => plain.has(name)));
}

/** The tree of a compact document. Markup is written from its rows, which makes no node objects. */
export function xmlTree(root: XmlNode): Tree {
  const table = XmlNode.indexOf(root);
  const { navigator, rows } = table;
  return {
    root,
    navigator: XmlNavigator.getInstance() as DefaultNavigator<unknown>,
    markupOf: (node, style) =>
      writeMarkup(
        XmlNode.rowOf(node as XmlNode),
        navigator,
        styled(new XmlNotation(navigator), navigator, style),
      ),
    lineOf: (node) => (node as XmlNode).lineNumber,
    findNamespace(prefix) {
      let uri = '';
      const declarations = table.select({ type: 'namespace', localName: prefix, uri: null });
      declarations.visitBetween(0, table.size, (row) => (uri = rows.valueOf(row)) !== '', null);
      return uri || undefined;
    },
    findAmbiguousNames: () =>
      inBoth(
        rows.names
          .filter(({ type }) => type === 'element' || type === 'attribute')
          .map(({ type, localName, written }) => [
            type === 'element' ? localName : `@${localName}`,
            written!.prefixText !== undefined,
          ]),
      ),
  };
}

/** An element that the parser implied stands where its content starts. */
function lineOfHtml(node: DomhandlerNode): number {
  const owner = node instanceof VirtualNode ? node.parent : node;
  const location = owner.sourceCodeLocation as Token.ElementLocation | null | undefined;
  if (node instanceof VirtualNode && location?.attrs?.[node.name])
    return location.attrs[node.name].startLine;
  for (
    let at: AnyNode | null = owner;
    at;
    at = (at as Element).firstChild ?? at.next ?? at.parent?.next ?? null
  )
    if (at.sourceCodeLocation) return at.sourceCodeLocation.startLine;
  return 1;
}

function htmlTree(root: Document): Tree {
  const navigator = DomhandlerNavigator.getInstance('html');
  function* elements(): Generator<DomhandlerNode> {
    for (const node of navigator.getDescendantAxisIterator(root))
      if (navigator.isElement(node)) yield node;
  }
  function* attributeNames(): Generator<[string, boolean]> {
    for (const element of elements())
      for (const name of Object.keys((element as Element).attribs)) {
        const prefix = (element as Element)['x-attribsPrefix']?.[name];
        const known = /^(?:xlink|xml):/.exec(name)?.[0] ?? '';
        yield [`@${name.slice(known.length)}`, Boolean(prefix || known)];
      }
  }
  return {
    root,
    navigator: navigator as DefaultNavigator<unknown>,
    markupOf: (node, style) => writeHtml(node as AnyNode, navigator, style),
    lineOf: (node) => lineOfHtml(node as DomhandlerNode),
    findNamespace(prefix) {
      for (const element of elements()) {
        const found = navigator
          .getNamespaceDeclarations(element as AnyNode)
          .find(([name, uri]) => name === prefix && uri);
        if (found) return found[1];
      }
      return ATTRIBUTE_PREFIXES.get(prefix);
    },
    findAmbiguousNames: () => inBoth(attributeNames()),
  };
}

function jsonTree(data: unknown): Tree {
  const navigator = ObjectNavigator.getInstance() as DefaultNavigator<unknown>;
  const dataOf = (node: unknown): unknown => (node as ObjectNode).value;
  return {
    root: typeof data === 'object' && data !== null ? data : [data],
    navigator,
    dataOf,
    markupOf: (node, style) =>
      typeof dataOf(node) === 'object'
        ? writeJson(dataOf(node), style.isPretty)
        : [navigator.getStringValue(node)],
    findNamespace: () => undefined,
    findAmbiguousNames: () => new Set(),
  };
}

/** Parses an input. A parser is loaded on first use, so that a run pays for one alone. */
export function readTree(job: Job, bytes: Uint8Array, warnings: Warnings): Tree {
  const { format, isGuessed, settings } = job;
  const { encoding } = settings;
  const readAsHtml = (): Tree =>
    htmlTree(parseHtml(bytes, { encoding, sourceCodeLocationInfo: settings.lineNumber }));
  if (format === 'html') return readAsHtml();
  if (format !== 'xml') return jsonTree(readJson(bytes, { encoding, isLines: format === 'jsonl' }));
  try {
    return xmlTree(parseXml(bytes, parseOptionsOf(settings, warnings)));
  } catch (error) {
    if (!isGuessed || !(error instanceof InputError)) throw error;
    // Such as the rows that the command itself has printed from a page.
    if (startsInsideTable(startOf(bytes)) && !isEditing(settings)) return readAsHtml();
    error.message += '; if it is HTML, pass --format html';
    throw error;
  }
}
