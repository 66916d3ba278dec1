import { InputError, XPathTypeError } from '@anyxpath/core';
import { isNCName } from '@anyxpath/core/internal';
import { joinBytes, Utf8Text } from '@anyxpath/reader/encoding/utf8';
import {
  APOSTROPHE,
  CARRIAGE_RETURN,
  GREATER_THAN,
  isSpace,
  LESS_THAN,
  LINE_FEED,
} from '@anyxpath/reader/bytes';
import { declaredLabel, encodingOfLabel } from '@anyxpath/reader/decoder';
import { TEXT } from '@anyxpath/reader/names';
import { readDocument } from '@anyxpath/reader/reader';
import { IMPLIED, type Rows } from '@anyxpath/reader/rows';
import type { CompactIndex, Origin } from '../compact-index.js';
import { NAMESPACE_NODE, XmlNode } from '../xml-node.js';
import { Claims, contentOf, wholeOf } from './overlaps.js';
import { createEncoder, refusal } from './encoders.js';
import { replaceRanges, type Replacement } from './replacements.js';
import { TextSpeller } from './spelling.js';

/** Changes to a document, which keep every other byte. The document itself stays as it is. */
export interface XmlEdit {
  /** Replaces the content of an element, or the value of an attribute, text, comment or processing instruction. */
  setValue(node: XmlNode | null, text: string): this;
  /** Sets the attribute that is written with a name, and adds it if the element has none. */
  setAttribute(element: XmlNode | null, name: string, text: string): this;
  /** Removes a node. One that is alone on its lines takes them with it. */
  remove(node: XmlNode | null): this;
  /** The edited document, in the encoding that it was read in. */
  toBytes(): Uint8Array;
  /** The edited document as text. */
  toString(): string;
}

/** Starts to edit the document of a node. An edit that cannot be made throws `EDIT_REFUSED`, and changes nothing. */
export function editXml(document: XmlNode): XmlEdit {
  if (!(document instanceof XmlNode))
    throw new XPathTypeError(
      'NOT_A_NODE',
      'editXml needs a document from the parseXml of anyxpath/xml',
    );
  return new DocumentEdit(XmlNode.indexOf(document));
}

function lineEndOf(bytes: Uint8Array): string {
  return bytes[bytes.indexOf(LINE_FEED) - 1] === CARRIAGE_RETURN ? '\r\n' : '\n';
}

/** The faults that reading some UTF-8 repairs at the default level. */
function faultsOf(utf8: Uint8Array): string[] {
  const faults: string[] = [];
  readDocument(utf8, {
    encoding: 'utf-8',
    onWarning: ({ message }) => faults.push(message.split(';')[0]),
  });
  return faults;
}

class DocumentEdit implements XmlEdit {
  readonly #table: CompactIndex;
  readonly #rows: Rows;
  readonly #origin: Origin;
  readonly #speller: TextSpeller;
  readonly #claims: Claims;
  readonly #replacements: Replacement[] = [];

  constructor(table: CompactIndex) {
    const { origin, rows } = table;
    if (!origin) throw refusal('a record of a stream is not a whole document');
    if (origin.wasRepaired)
      throw refusal('the document was repaired, so its bytes are not well-formed');
    this.#table = table;
    this.#rows = rows;
    this.#origin = origin;
    const { bytes } = rows.source;
    // Text has no encoding, but once it is saved it must have the one that it declares.
    const encoding =
      origin.encoding ?? (origin.mark.length > 0 ? 'utf-8' : encodingOfLabel(declaredLabel(bytes)));
    this.#speller = new TextSpeller(createEncoder(encoding), lineEndOf(bytes));
    this.#claims = new Claims(table);
  }

  setValue(node: XmlNode | null, text: string): this {
    const row = this.#rowOf(node);
    const rows = this.#rows;
    const speller = this.#speller;
    const { type, qName } = rows.nameOf(row);
    if (type === 'attribute') return this.setAttribute(node!.ownerElement, qName, text);
    this.#requireWritten(row);
    if (type === 'element')
      return this.#add(row, contentOf(row), this.#newContent(row, speller.content(text)));
    const [start, stop] = [rows.start[row], rows.stopOf(row)];
    let spelt: string;
    if (type === 'text') spelt = speller.content(text);
    else if (type === 'comment') spelt = speller.literal(text, 'a comment', /--|-$/);
    else spelt = speller.literal(text, 'a processing instruction', /\?>|^\s/);
    const needsSpace =
      type === 'processing-instruction' && !isSpace(rows.source.bytes[start - 1]) && text !== '';
    return this.#add(row, wholeOf(row), { start, stop, text: needsSpace ? ` ${spelt}` : spelt });
  }

  setAttribute(element: XmlNode | null, name: string, text: string): this {
    const owner = this.#rowOf(element);
    const rows = this.#rows;
    const { bytes } = rows.source;
    if (rows.nameOf(owner).type !== 'element') throw refusal('only an element has attributes');
    this.#requireWritten(owner);
    for (let row = owner + 1, past = rows.contentOf(owner); row < past; row++) {
      if (rows.nameOf(row).written?.text !== name || rows.flags[row] & IMPLIED) continue;
      const [start, stop] = [rows.start[row], rows.stopOf(row)];
      return this.#add(row, wholeOf(row), {
        start,
        stop,
        text: this.#speller.value(text, String.fromCharCode(bytes[stop])),
      });
    }
    const parts = String(name).split(':');
    if (parts.length > 2 || !parts.every(isNCName))
      throw refusal(`"${name}" is no name for an attribute`);
    const at = rows.attributesStop(owner);
    const quote = bytes[at - 1] === APOSTROPHE ? "'" : '"';
    const attribute = ` ${this.#speller.literal(name, 'a name', /\s/)}=${quote}${this.#speller.value(text, quote)}${quote}`;
    return this.#add(
      owner,
      `${owner} ${name}`,
      { start: at, stop: at, text: attribute },
      wholeOf(owner),
    );
  }

  remove(node: XmlNode | null): this {
    const row = this.#rowOf(node);
    const rows = this.#rows;
    const { type } = rows.nameOf(row);
    this.#requireWritten(row);
    if (type === 'element' && this.#table.parent[row] === 0)
      throw refusal('a document must keep its root element');
    let start = rows.markupStart(row);
    if (type === 'attribute') while (isSpace(rows.source.bytes[start - 1])) start--;
    const stop = rows.markupStop(row);
    return this.#add(row, wholeOf(row), {
      start,
      stop,
      text: '',
      takesLines: type !== 'attribute' && type !== 'text',
    });
  }

  toBytes(): Uint8Array {
    const { mark } = this.#origin;
    const body = this.#speller.encoder.encode(this.#result());
    return mark.length > 0 ? joinBytes([mark, body]) : body;
  }

  toString(): string {
    const utf8 = this.#result();
    return (
      (this.#origin.mark.length > 0 ? '\ufeff' : '') + new Utf8Text(utf8).decode(0, utf8.length)
    );
  }

  #rowOf(node: XmlNode | null): number {
    if (!(node instanceof XmlNode))
      throw new XPathTypeError(
        'NOT_A_NODE',
        node === null
          ? 'there is no node to edit: the expression selected none'
          : 'what is to be edited must be an XmlNode',
      );
    if (XmlNode.indexOf(node) !== this.#table) throw refusal('the node is of another document');
    const row = XmlNode.rowOf(node);
    if (row === 0 || node.nodeType === NAMESPACE_NODE)
      throw refusal(`a ${row === 0 ? 'document' : 'namespace'} node has no source of its own`);
    return row;
  }

  #describe(row: number): string {
    const { type, qName } = this.#rows.nameOf(row);
    return `the ${type}${qName && ` ${qName}`} on line ${this.#rows.placeOf(row).line}`;
  }

  #requireWritten(row: number): void {
    const rows = this.#rows;
    // A text may run on into an entity that also holds markup.
    const endsInEntity =
      rows.name[row] === TEXT && row + 1 < rows.size && rows.start[row + 1] < rows.stopOf(row);
    if (rows.flags[row] & IMPLIED || endsInEntity)
      throw refusal(`${this.#describe(row)} comes from an entity or a default of the DTD`);
  }

  #newContent(element: number, text: string): Replacement {
    const rows = this.#rows;
    const { bytes } = rows.source;
    const closer = bytes.indexOf(GREATER_THAN, rows.attributesStop(element));
    const stop = rows.stopOf(element);
    if (closer + 1 < stop)
      return { start: closer + 1, stop: bytes.lastIndexOf(LESS_THAN, stop - 1), text };
    return {
      start: closer - 1,
      stop,
      text: text ? `>${text}</${rows.nameOf(element).qName}>` : '/>',
    };
  }

  #add(row: number, part: number | string, replacement: Replacement, holder?: number): this {
    if (!this.#claims.take(part, holder))
      throw refusal(`the edit of ${this.#describe(row)} overlaps an earlier one`);
    this.#replacements.push(replacement);
    return this;
  }

  /** The edited UTF-8. It is read once more, since edits that are sound alone can meet, as `]]` and `>` do. */
  #result(): Uint8Array {
    const { bytes } = this.#rows.source;
    const edited = replaceRanges(bytes, this.#replacements);
    let fault: string | undefined;
    try {
      const faults = faultsOf(edited);
      const earlier = new Set(faults.length > 0 ? faultsOf(bytes) : []);
      fault = faults.find((message) => !earlier.has(message));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      fault = error.message.slice(error.message.indexOf(': ') + 2);
    }
    if (fault) throw refusal(`the result would not be well-formed: ${fault}`);
    return edited;
  }
}
