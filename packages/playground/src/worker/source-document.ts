import { isNCName, uniquePathsWith } from '@anyxpath/core/internal';
import type { ParsedDocument } from '@anyxpath/documents/document';
import { spell } from '../language/names.js';
import type { DocumentName, Pairs } from '../protocol.js';
import { nameOf, namesOf } from './names.js';
import { rangesIn, type RangeFinder } from './ranges.js';

/** A parsed document together with its text. */
export class SourceDocument {
  readonly rangeOf: RangeFinder;
  readonly names: readonly DocumentName[];

  constructor(
    readonly parsed: ParsedDocument,
    readonly text: string,
  ) {
    this.rangeOf = rangesIn(parsed, text);
    this.names = namesOf(parsed);
  }

  /** The innermost element or attribute that is written at an offset, or else the root. */
  nodeAt(offset: number): unknown {
    let node = this.parsed.root;
    for (let child; (child = this.#childAt(node, offset)) !== undefined;) node = child;
    return node;
  }

  /** The unique path of each node, with the user's prefixes where they are bound. */
  pathsOf(nodes: readonly unknown[], namespaces: Pairs): string[] {
    const { navigator } = this.parsed;
    return uniquePathsWith(nodes, navigator, (node) => {
      const name = nameOf(node, this.parsed);
      const { localName, uri } = name;
      const { test, needs } = spell(name, namespaces);
      if (needs.length > 0 || !isNCName(localName)) return undefined;
      return { type: navigator.getNodeType(node), localName, uri, written: test };
    });
  }

  /** The markup of a node, in pieces. A leaf has none unless it is written in XML or HTML. */
  markupOf(node: unknown): Iterable<string> {
    const { navigator, format } = this.parsed;
    if (navigator.isElement(node) || navigator.isDocument(node)) return this.parsed.markupOf(node);
    const range = format === 'json' ? undefined : this.rangeOf(node);
    return range ? [this.text.slice(range.from, range.to)] : [];
  }

  #childAt(parent: unknown, offset: number): unknown {
    const { navigator } = this.parsed;
    // A node that is not written has no range, but what it holds may.
    const holds = (node: unknown): boolean => {
      const range = this.rangeOf(node);
      if (!range) return this.#childAt(node, offset) !== undefined;
      return range.from <= offset && offset < range.to;
    };
    const attributes = navigator.isElement(parent) ? navigator.getAttributes(parent) : [];
    for (const nodes of [attributes, navigator.getChildAxisIterator(parent)])
      for (const node of nodes) if (!navigator.isText(node) && holds(node)) return node;
    return undefined;
  }
}
