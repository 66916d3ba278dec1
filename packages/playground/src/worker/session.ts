import {
  BaseXPath,
  explain,
  EXSLT_SETS,
  extraFunctions,
  getUniquePath,
  toStringValue,
  type InputError,
  type NodeType,
  type Scalar,
} from '@anyxpath/core';
import { decodeText } from '@anyxpath/reader/encoding/text';
import { readHtml } from '@anyxpath/navigator-parts/html/read-html';
import { declaredLabel, encodingOfLabel } from '@anyxpath/reader/decoder';
import type { ParseWarning } from '@anyxpath/reader/faults';
import type { ObjectNode } from '@anyxpath/object';
import { guessFormat } from '../formats.js';
import type {
  Diagnosis,
  DocumentName,
  DocumentSource,
  Format,
  Item,
  Query,
  Reading,
  Result,
  Service,
} from '../protocol.js';
import { readJsonTree } from './json-tree.js';
import { findNamespaceFix } from './namespace-fix.js';
import { readHtmlTree, readXmlTree, type SourceTree } from './trees.js';

const MAX_ITEMS = 500;
const MAX_TEXT_LENGTH = 300;
const MAX_NAMES = 2000;
const MAX_WARNINGS = 3;

/** The library's advice names its options. Here there are fields and buttons instead. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/ \(the option recover repairs this\)/, ''],
  [/; pass \{ namespaces:.*/, '. Add it under “Prefixes and variables”.'],
  [/; pass \{ variables:.*/, '. Add it under “Prefixes and variables”.'],
  [/; pass \{ functions:.*/, '.'],
  [/ with \{ namespaces:.*/, ', with its prefix bound.'],
];

function inPageTerms(message: string): string {
  return ADVICE.reduce((text, [pattern, advice]) => text.replace(pattern, advice), message);
}

function listNames({ root, navigator }: SourceTree, format: Format): DocumentName[] {
  const names = new Map<string, DocumentName>();
  for (const node of new BaseXPath('//* | //@*', navigator).selectNodes(root)) {
    if (names.size === MAX_NAMES) break;
    const qName = navigator.getQName(node);
    // In HTML no name needs a prefix.
    const uri = format === 'xml' ? navigator.getNamespaceUri(node) : '';
    const isAttribute = navigator.isAttribute(node);
    const key = `${isAttribute} ${qName} ${uri}`;
    if (!names.has(key))
      names.set(key, { qName, localName: navigator.getLocalName(node), uri, isAttribute });
  }
  return [...names.values()];
}

function standardJsonOf(text: string, { root }: SourceTree): string | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch {
    return JSON.stringify((root as ObjectNode).value, (_key, value: unknown) =>
      value instanceof Map ? Object.fromEntries(value) : value,
    );
  }
}

/** The work of the worker: one document, and queries on it. */
export class Session implements Service {
  #tree: SourceTree | undefined;
  #names: readonly DocumentName[] = [];

  decode(bytes: Uint8Array, name: string): { text: string; format: Format } {
    const asUtf8 = decodeText(bytes, () => 'utf-8', false);
    const format = guessFormat(asUtf8, name);
    if (format === 'html') return { text: readHtml(bytes), format };
    return {
      text:
        format === 'xml'
          ? decodeText(bytes, () => encodingOfLabel(declaredLabel(bytes)), false)
          : asUtf8,
      format,
    };
  }

  read({ text, format, recover }: DocumentSource): Reading {
    const warnings: string[] = [];
    let repairCount = 0;
    const onWarning = ({ message }: ParseWarning): void => {
      if (repairCount++ < MAX_WARNINGS) warnings.push(message);
    };
    this.#tree = undefined;
    try {
      const readers = {
        xml: () => readXmlTree(text, { recover, onWarning }),
        html: () => readHtmlTree(text),
        json: () => readJsonTree(text),
      };
      const tree = (this.#tree = readers[format]());
      this.#names = listNames(tree, format);
      return {
        names: this.#names,
        warnings,
        repairCount,
        standardJson: format === 'json' ? standardJsonOf(text, tree) : undefined,
      };
    } catch (error) {
      const { message, line } = error as InputError;
      const fault = {
        message: inPageTerms(message),
        line,
        canRecover: message.includes('the option recover'),
      };
      return { names: [], warnings: [], repairCount: 0, fault };
    }
  }

  evaluate(query: Query): Result {
    const start = performance.now();
    try {
      const value = this.#compile(query).evaluate(this.#tree!.root);
      const milliseconds = performance.now() - start;
      if (!Array.isArray(value)) return { items: [this.#itemOf(value)], milliseconds };
      return {
        items: value.slice(0, MAX_ITEMS).map((item) => this.#itemOf(item)),
        count: value.length,
        milliseconds,
      };
    } catch (error) {
      return { items: [], milliseconds: 0, error: inPageTerms((error as Error).message) };
    }
  }

  diagnose(query: Query): Diagnosis {
    const xpath = this.#compile(query);
    const fix = findNamespaceFix(query, xpath.getRootExpr(), this.#names);
    try {
      const { steps, hints } = explain(xpath, this.#tree!.root);
      return { steps, hints: hints.map(inPageTerms), fix: hints.length > 0 ? fix : undefined };
    } catch {
      // The evaluation has shown the same error.
      return { steps: [], hints: [], fix };
    }
  }

  pathAt(offset: number): string {
    const { root, navigator, rangeOf } = this.#tree!;
    // A node that is not written has no range, but what it holds may.
    const holds = (node: unknown): boolean => {
      const range = rangeOf(node);
      return range ? range.from <= offset && offset < range.to : childAt(node) !== undefined;
    };
    const childAt = (parent: unknown): unknown => {
      const attributes = navigator.isElement(parent) ? navigator.getAttributes(parent) : [];
      return [...attributes, ...navigator.getChildAxisIterator(parent)].find(
        (node) => !navigator.isText(node) && holds(node),
      );
    };
    let node = root;
    for (let child; (child = childAt(node)) !== undefined;) node = child;
    return getUniquePath(node, navigator);
  }

  #compile({ expression, namespaces, variables }: Query): BaseXPath<unknown> {
    return new BaseXPath(expression, this.#tree!.navigator, {
      namespaces: { set: EXSLT_SETS, ...Object.fromEntries(namespaces) },
      variables: Object.fromEntries(variables),
      functions: extraFunctions,
      extendedSyntax: true,
    });
  }

  #itemOf(item: unknown): Item {
    const { navigator, rangeOf } = this.#tree!;
    const shorten = (text: string): string =>
      text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH)}…` : text;
    if (typeof item !== 'object')
      return { label: typeof item, text: shorten(toStringValue(item as Scalar, navigator)) };
    const type = navigator.getNodeType(item);
    const name = navigator.getQName(item);
    const labels: Partial<Record<NodeType, string>> = {
      element: name,
      attribute: `@${name}`,
      namespace: `namespace::${name}`,
      document: '/',
    };
    return {
      label: labels[type] ?? `${type}()`,
      text: shorten(navigator.getStringValue(item)),
      range: rangeOf(item),
    };
  }
}
