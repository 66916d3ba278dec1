import type { TagAttribute, TreeBuilder } from '@anyxpath/reader/build-tree';
import type { Dtd } from '@anyxpath/reader/general/dtd';
import type { RowName } from '@anyxpath/reader/names';
import { XMLNS_NAMESPACE } from '@anyxpath/reader/namespaces';
import type { Place } from '@anyxpath/reader/places';
import { IMPLIED, type Rows } from '@anyxpath/reader/rows';
import type { Attr, Document, Element, Node } from '@xmldom/xmldom';

type Writable<T> = { -readonly [K in keyof T]: T[K] };

/** The properties that hold a name. xmldom refuses some names that the reader lets through, such as `a:1`. */
function nameProperties(uri: string | null, qName: string): object {
  const colon = uri ? qName.indexOf(':') : -1;
  return {
    nodeName: qName,
    namespaceURI: uri,
    prefix: colon < 0 ? null : qName.slice(0, colon),
    localName: qName.slice(colon + 1),
  };
}

/** Makes the nodes that xmldom's own parser would, in versions 0.8 and 0.9. */
export class XmldomBuilder implements TreeBuilder<Node> {
  readonly #document: Writable<Document>;
  readonly #rows: Rows;

  constructor(document: Document, rows: Rows) {
    this.#document = document;
    this.#rows = rows;
  }

  #place(node: Node, { line, column }: Place): void {
    node.lineNumber = line;
    node.columnNumber = column;
  }

  /** Nodes must get their properties in xmldom's own order, or V8 gives them other shapes and every walk slows. */
  #append(parent: Node, child: Node, row: number): void {
    if (parent === this.#document) this.#appendToDocument(child);
    else parent.appendChild(child);
    this.#place(child, this.#rows.placeOf(row));
  }

  /** Links by hand, since a document's `appendChild` refuses a second root and reads all the other children. */
  #appendToDocument(child: Writable<Node>): void {
    const document = this.#document;
    const previous: Writable<Node> | null = document.lastChild;
    child.previousSibling = previous;
    child.nextSibling = null;
    if (previous) previous.nextSibling = child;
    else document.firstChild = child;
    document.lastChild = child;
    child.parentNode = document;
    const children = document.childNodes as { length: number; [index: number]: Node };
    children[children.length++] = child;
  }

  #createElement(uri: string | null, name: string): Element {
    try {
      return this.#document.createElementNS(uri, name);
    } catch {
      return Object.assign(this.#document.createElement('a'), nameProperties(uri, name), {
        tagName: name,
      });
    }
  }

  #createAttribute(uri: string | null, name: string): Attr {
    try {
      return this.#document.createAttributeNS(uri, name);
    } catch {
      return Object.assign(this.#document.createAttribute('a'), nameProperties(uri, name), {
        name,
      });
    }
  }

  element(
    parent: Node,
    { uri, qName }: RowName,
    attributes: TagAttribute[],
    elementRow: number,
  ): Node {
    const rows = this.#rows;
    const element = this.#createElement(uri || null, qName);
    this.#append(parent, element, elementRow);
    this.#document.documentElement ??= element;
    for (const { name, value, row } of attributes) {
      const rowName = rows.nameOf(row);
      const attribute = this.#createAttribute(
        rowName.type === 'attribute' ? rowName.uri || null : XMLNS_NAMESPACE,
        name,
      );
      // xmldom places an attribute at its opening quote.
      const isWritten = row !== elementRow && (rows.flags[row] & IMPLIED) === 0;
      this.#place(attribute, rows.locator.locate(rows.start[row] - (isWritten ? 1 : 0)));
      attribute.value = attribute.nodeValue = value;
      element.setAttributeNode(attribute);
    }
    return element;
  }

  text(parent: Node, text: string, row: number): void {
    // xmldom's parser drops the white space that ends a document.
    if (parent === this.#document && row === this.#rows.size - 1) return;
    this.#append(parent, this.#document.createTextNode(text), row);
  }

  cdata(parent: Node, text: string, row: number): void {
    if (text) this.#append(parent, this.#document.createCDATASection(text), row);
  }

  comment(parent: Node, text: string, row: number): void {
    this.#append(parent, this.#document.createComment(text), row);
  }

  instruction(parent: Node, target: string, data: string, row: number): void {
    this.#append(parent, this.#document.createProcessingInstruction(target, data), row);
  }

  doctype(parent: Node, { name, publicId, systemId, internalSubset }: Dtd, row: number): void {
    const document = this.#document;
    const doctype = document.implementation.createDocumentType('a', publicId, systemId);
    Object.assign(
      doctype,
      { name, nodeName: name, ownerDocument: document },
      internalSubset && { internalSubset },
    );
    document.doctype = doctype;
    this.#append(parent, doctype, row);
  }
}
