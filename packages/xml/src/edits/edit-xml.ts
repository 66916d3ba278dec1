import { XPathTypeError, type XPathOptions } from '@anyxpath/core';
import { NAMESPACE_NODE, XmlNode } from '../xml-node.js';
import { setAttribute } from './attribute-edits.js';
import { AFTER, APPEND, BEFORE, PREPEND, REPLACE } from './change-log.js';
import { withCharacterReferences } from './character-references.js';
import { EditedDocument, readResult } from './edited-document.js';
import { createEncoder } from './encoders.js';
import { requireXmlText } from './escaping.js';
import { insert, remove, rename, setValue } from './node-edits.js';
import { toPutCall } from './put/put-call.js';
import { PutQueue } from './put/put-queue.js';
import { refusal, requireString } from './refusal.js';
import { textOf } from './source-ranges.js';

/**
 * Changes to a document, which keep every other byte. The document itself stays as it is, and the nodes
 * that the methods take are its own. Markup is a well-formed fragment, read with the namespaces of its
 * place and laid out like its neighbours.
 */
export interface XmlEdit {
  /** Replaces the content of an element, or the value of an attribute, text, comment or processing instruction. */
  setValue(node: XmlNode | null, text: string): this;
  /** Sets the attribute that is written with a name, and adds it if the element has none. */
  setAttribute(element: XmlNode | null, name: string, text: string): this;
  /** Removes a node. One that is alone on its lines takes them with it. */
  remove(node: XmlNode | null): this;
  /** Adds markup after the last child of an element or of the document. */
  append(element: XmlNode | null, markup: string): this;
  /** Adds markup before the first child of an element or of the document. */
  prepend(element: XmlNode | null, markup: string): this;
  /** Adds markup before a node. */
  before(node: XmlNode | null, markup: string): this;
  /** Adds markup after a node. */
  after(node: XmlNode | null, markup: string): this;
  /** Puts markup in the place of a node. */
  replaceWith(node: XmlNode | null, markup: string): this;
  /** Renames an element, an attribute or a processing instruction. A prefix must be declared there. */
  rename(node: XmlNode | null, name: string): this;
  /**
   * Finds what a path such as `/a/b[@key = 'x']/@value` names, creates what is missing, and sets the text
   * if one is given. Puts run after the other edits, in order, and each sees the result of the last.
   */
  put(path: string, text?: string, options?: XPathOptions<XmlNode>): this;
  /** The edited document, in the encoding that it was read in; for a string, in the one that it declares. */
  toBytes(): Uint8Array;
  /** The edited document as text. Its declaration is unchanged, so save it with `toBytes`. */
  toString(): string;
}

/** Starts to edit the document of a node. An edit that cannot be made throws `EDIT_REFUSED`, and changes nothing. */
export function editXml(document: XmlNode): XmlEdit {
  if (!(document instanceof XmlNode))
    throw new XPathTypeError(
      'NOT_A_NODE',
      'editXml needs a document from the parseXml of anyxpath/xml',
    );
  const index = XmlNode.indexOf(document);
  const { origin, rows } = index;
  if (!origin) throw refusal('a record of a stream is not a whole document');
  if (origin.wasRepaired)
    throw refusal('the document was repaired, so its bytes are not well-formed');
  return new DocumentEdit(new EditedDocument(index, createEncoder(origin, rows.source.bytes)));
}

class DocumentEdit implements XmlEdit {
  readonly #document: EditedDocument;
  readonly #puts: PutQueue;

  constructor(document: EditedDocument) {
    this.#document = document;
    this.#puts = new PutQueue(document);
  }

  setValue(node: XmlNode | null, text: string): this {
    const row = this.#rowOf(node);
    requireXmlText(text);
    return this.#edit(row, () => setValue(this.#document, row, text));
  }

  setAttribute(element: XmlNode | null, name: string, text: string): this {
    const row = this.#rowOf(element);
    if (this.#document.rows.nameOf(row).type !== 'element')
      throw refusal('only an element has attributes');
    requireString(name, 'a name');
    requireXmlText(text);
    return this.#edit(row, () => setAttribute(this.#document, row, name, text));
  }

  remove(node: XmlNode | null): this {
    const row = this.#rowOf(node);
    return this.#edit(row, () => remove(this.#document, row));
  }

  append(element: XmlNode | null, markup: string): this {
    return this.#insert(this.#rowOrDocumentOf(element), APPEND, markup);
  }

  prepend(element: XmlNode | null, markup: string): this {
    return this.#insert(this.#rowOrDocumentOf(element), PREPEND, markup);
  }

  before(node: XmlNode | null, markup: string): this {
    return this.#insert(this.#rowOf(node), BEFORE, markup);
  }

  after(node: XmlNode | null, markup: string): this {
    return this.#insert(this.#rowOf(node), AFTER, markup);
  }

  replaceWith(node: XmlNode | null, markup: string): this {
    return this.#insert(this.#rowOf(node), REPLACE, markup);
  }

  rename(node: XmlNode | null, name: string): this {
    const row = this.#rowOf(node);
    return this.#edit(row, () => rename(this.#document, row, name));
  }

  put(path: string, text?: string, options?: XPathOptions<XmlNode>): this {
    this.#puts.add(toPutCall(path, text, options, this.#document.index.nodeOf(0)));
    return this;
  }

  toBytes(): Uint8Array {
    const { escaper } = this.#document;
    const utf8 = this.#puts.toUtf8();
    const bytes = escaper.encoder.encode(utf8);
    if (bytes) return bytes;
    // A string may hold characters that the encoding of its own declaration lacks.
    const whole = { start: 0, stop: utf8.length };
    return escaper.encoder.encode(withCharacterReferences(readResult(utf8), whole, escaper))!;
  }

  toString(): string {
    const hasMark = this.#document.index.origin!.mark.length > 0;
    return (hasMark ? '\ufeff' : '') + textOf(this.#puts.toUtf8());
  }

  #edit(row: number, edit: () => void): this {
    this.#puts.editNode(row, edit);
    return this;
  }

  #insert(row: number, kind: number, markup: string): this {
    requireXmlText(markup, 'markup');
    // Markup that is read from a file may start with a byte-order mark.
    const unmarked = markup.replace(/^\ufeff/, '');
    return this.#edit(row, () => insert(this.#document, row, kind, unmarked));
  }

  #rowOrDocumentOf(node: XmlNode | null): number {
    if (!(node instanceof XmlNode))
      throw new XPathTypeError(
        'NOT_A_NODE',
        node === null
          ? 'there is no node to edit: the expression selected none'
          : 'what is to be edited must be an XmlNode',
      );
    if (XmlNode.indexOf(node) !== this.#document.index)
      throw refusal('the node is of another document');
    if (node.nodeType === NAMESPACE_NODE)
      throw refusal('a namespace node has no source of its own');
    return XmlNode.rowOf(node);
  }

  #rowOf(node: XmlNode | null): number {
    const row = this.#rowOrDocumentOf(node);
    if (row === 0) throw refusal('a document node has no source of its own');
    return row;
  }
}
