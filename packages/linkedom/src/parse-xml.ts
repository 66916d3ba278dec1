import { readWithinBudget } from '@anyxpath/navigator-parts/memory/read-within-budget';
import { buildTree, type TagAttribute } from '@anyxpath/reader/build-tree';
import type { Source } from '@anyxpath/reader/encoding/detect';
import type { ParseOptions } from '@anyxpath/reader/faults';
import type { DOMParser } from 'linkedom';
import { loadLinkedom } from './libraries/linkedom.js';
import { SIZES } from './node-sizes.js';

/** An XML document, typed as linkedom types it. */
export type XmlDocument = ReturnType<DOMParser['parseFromString']>;

/** What building needs of linkedom, whose own types do not fit one another. */
interface Parent {
  appendChild(child: unknown): unknown;
}

interface Element extends Parent {
  setAttributeNode(attribute: unknown): unknown;
  getAttributeNode?(name: string): unknown;
}

/** Beyond this many attributes, linkedom's search for each name among the others is worth avoiding. */
const FEW_ATTRIBUTES = 32;

function addAttributes(document: XmlDocument, element: Element, attributes: TagAttribute[]): void {
  // The reader has already seen to it that no name repeats.
  const skipsSearch = attributes.length > FEW_ATTRIBUTES;
  if (skipsSearch) element.getAttributeNode = () => null;
  // linkedom puts each new attribute first.
  for (const { name, value } of attributes.reverse()) {
    const attribute = document.createAttribute(name);
    attribute.value = value;
    // Under its name, `class` would be tidied. Without, linkedom lists the classes when first asked.
    attribute.name = '';
    element.setAttributeNode(attribute);
    attribute.name = name;
  }
  if (skipsSearch) delete element.getAttributeNode;
}

/** Parses XML text or bytes into a linkedom document, which has no processing instructions. Malformed XML throws an `InputError`. */
export function parseXml(source: Source, options?: ParseOptions): XmlDocument {
  const state = readWithinBudget(source, options, SIZES);
  const document: XmlDocument = new (loadLinkedom().DOMParser)().parseFromString('', 'text/xml');
  buildTree<Parent>(state, document, {
    element(parent, { qName }, attributes) {
      const element = document.createElement(qName);
      addAttributes(document, element, attributes);
      parent.appendChild(element);
      return element;
    },
    text: (parent, text) => parent.appendChild(document.createTextNode(text)),
    cdata: (parent, text) => parent.appendChild(document.createCDATASection(text)),
    comment: (parent, text) => parent.appendChild(document.createComment(text)),
    instruction() {},
    doctype(_parent, { name, publicId, systemId }) {
      // The setter makes the node, but would cut a name at a digit or a hyphen and miss single quotes.
      Object.assign(document, { doctype: 'a' });
      Object.assign(document.doctype, {
        name,
        publicId: publicId.slice(1, -1),
        systemId: systemId.slice(1, -1),
      });
    },
  });
  return document;
}
