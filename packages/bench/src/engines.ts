import { BaseXPath, indexDocument, type DefaultNavigator } from '@anyxpath/core';
import { DocumentNavigator, parseXml, type DomNode } from '@anyxpath/dom';
import { createHash } from 'node:crypto';

/** A compiled query on a parsed document. */
export interface Query {
  run(): unknown;
  /** The answer in a form that is the same for every engine. */
  answer(): string;
}

/** Compiles queries for one document. */
export type Engine = (expression: string, namespaces?: Readonly<Record<string, string>>) => Query;

/** A scalar, or the number of nodes with a digest of their texts in order. */
function query<N>(run: () => unknown, textOf: (node: N) => string): Query {
  return {
    run,
    answer() {
      const value = run();
      if (!Array.isArray(value)) return String(value);
      const hash = createHash('sha1');
      for (const node of value as N[]) hash.update(`${textOf(node)}\0`);
      return `${value.length} nodes, ${hash.digest('hex')}`;
    },
  };
}

const dom = DocumentNavigator.getInstance();
const domText = (node: DomNode): string => dom.getStringValue(node);

/** This project, on a live tree. */
export function live<N>(root: unknown, navigator: DefaultNavigator<N>): Engine {
  return (expression, namespaces) => {
    const xpath = new BaseXPath<N, unknown>(expression, navigator, { namespaces });
    return query<N>(
      () => xpath.evaluate(root),
      (node) => navigator.getStringValue(node),
    );
  };
}

/** This project, on an index. */
export function indexed<N>(root: object, navigator: DefaultNavigator<N>): Engine {
  return live(indexDocument(root, navigator), navigator);
}

/** This project, on xmldom. */
export function liveDom(xml: string): Engine {
  return live(parseXml(xml), dom);
}

/** The package `xpath`, as far as the benchmark uses it. */
export interface XPathPackage {
  select(expression: string, node: DomNode): unknown;
  parse(expression: string): {
    evaluate(options: object): { toArray?(): DomNode[]; toString(): string };
  };
}

/** The package `xpath`. Its own types would pull the DOM's into the whole workspace. */
export const xpathPackage = require('xpath') as XPathPackage;

/** A `select` function, which parses or looks up its expression in every call. */
export function selecting(select: XPathPackage['select'], document: DomNode): Engine {
  return (expression) => query(() => select(expression, document), domText);
}

/** The package `xpath`, on xmldom. */
export function xpathEngine(node: DomNode): Engine {
  return (expression, namespaces) => {
    const parsed = xpathPackage.parse(expression);
    return query(() => {
      const value = parsed.evaluate({ node, namespaces });
      return value.toArray?.() ?? value.toString();
    }, domText);
  };
}

/** fontoxpath, on xmldom. It caches what it compiles. */
export function fontoEngine(node: DomNode): Engine {
  const { evaluateXPath } = require('fontoxpath') as {
    evaluateXPath: ((...args: unknown[]) => unknown[]) & { ALL_RESULTS_TYPE: number };
  };
  return (expression, namespaces) => {
    const options = { namespaceResolver: (prefix: string) => namespaces?.[prefix] ?? null };
    return query(() => {
      const items = evaluateXPath(
        expression,
        node,
        null,
        null,
        evaluateXPath.ALL_RESULTS_TYPE,
        options,
      );
      return items.length === 1 && typeof items[0] !== 'object' ? items[0] : items;
    }, domText);
  };
}

/** libxml2 as WebAssembly, on its own tree. */
export async function libxmlEngine(xml: string): Promise<Engine> {
  const { XmlDocument, XmlXPath } = await import('libxml2-wasm');
  const document = XmlDocument.fromString(xml);
  return (expression, namespaces) => {
    const compiled = XmlXPath.compile(expression, namespaces);
    return query<{ content: string }>(
      () => document.eval(compiled),
      (node) => node.content,
    );
  };
}
