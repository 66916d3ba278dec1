import { setOwn } from '@anyxpath/core/internal';
import type { Source } from '@anyxpath/reader/encoding/detect';
import { loadDomhandler } from './libraries/domhandler.js';
import { buildTree, doctypeHeader, type TreeBuilder } from '@anyxpath/reader/build-tree';
import type { ParseOptions } from '@anyxpath/reader/faults';
import { readWithinBudget } from '@anyxpath/navigator-parts/memory/read-within-budget';
import type { NodeSizes } from '@anyxpath/navigator-parts/memory/tree-budget';
import type { ChildNode, Document, ParentNode } from 'domhandler';

const SIZES: NodeSizes = { element: 260, attribute: 200, leaf: 110, cdata: 250 };

function append<T extends ChildNode>(parent: ParentNode, child: T): T {
  const previous = parent.lastChild;
  if (previous) previous.next = child;
  child.prev = previous;
  child.parent = parent;
  // `push` would make room for sixteen more, and most elements have one child.
  if (previous) parent.children.push(child);
  else parent.children = [child];
  return child;
}

/** Parses XML text or bytes into the tree that htmlparser2 makes. Malformed XML throws an `InputError`. */
export function parseXml(source: Source, options?: ParseOptions): Document {
  const state = readWithinBudget(source, options, SIZES, ['attribute', 'namespace']);
  const { CDATA, Comment, Document, Element, ProcessingInstruction, Text } = loadDomhandler();
  const builder: TreeBuilder<ParentNode> = {
    element(parent, { qName }, attributes) {
      const attribs: Record<string, string> = {};
      for (const { name, value } of attributes) setOwn(attribs, name, value);
      // Left to itself, the class would take `script` and `style` for HTML's.
      return append(parent, new Element(qName, attribs, [], 'tag' as never));
    },
    text: (parent, text) => append(parent, new Text(text)),
    cdata: (parent, text) => append(append(parent, new CDATA([])), new Text(text)),
    comment: (parent, text) => append(parent, new Comment(text)),
    instruction: (parent, target, data) =>
      append(parent, new ProcessingInstruction(`?${target}`, `?${target}${data && ' '}${data}?`)),
    doctype: (parent, doctype) =>
      append(parent, new ProcessingInstruction('!DOCTYPE', `!DOCTYPE ${doctypeHeader(doctype)}`)),
  };
  const document = new Document([]);
  // The declaration is what marks a tree as XML, even if its root is called `html`.
  const { type, qName } = state.rows.nameOf(1);
  if (type !== 'processing-instruction' || qName !== 'xml')
    builder.instruction(document, 'xml', 'version="1.0"', 0);
  buildTree(state, document, builder);
  return document;
}
