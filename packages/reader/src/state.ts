import { InputError, XPathTypeError } from '@anyxpath/core';
import { Utf8Text } from './encoding/utf8.js';
import { ByteSource } from './byte-source.js';
import type { XmlDecoder } from './decoder.js';
import { Dtd } from './general/dtd.js';
import { countAddedNode } from './general/expansion-budget.js';
import { heapError } from './heap-budget.js';
import type { DocumentHost } from './kernel/document-host.js';
import { estimateRows } from './row-estimate.js';
import {
  FAULTS,
  shorten,
  STATE_ENCODING,
  USE_RECOVER,
  type Fault,
  type FaultCode,
  type ParseOptions,
  type Remedy,
} from './faults.js';
import { DOCUMENT, Names, TEXT, type WrittenName } from './names.js';
import { NamespaceStack } from './namespaces.js';
import { CountingLocator, START, type Place } from './places.js';
import { IMPLIED, Rows } from './rows.js';
import { PendingWarnings } from './warnings.js';

/** An entity whose text is being read in place of its reference. */
interface Expansion {
  readonly name: string;
  readonly source: ByteSource;
  /** The element in which the reference stands. */
  readonly owner: number;
  /** Whether it, or an entity that it brings in, holds markup. */
  readonly hasMarkup: boolean;
}

/** Everything that the parts of the reader share. */
export class ReaderState {
  readonly names = new Names(() => this.rows.fitNames());
  readonly scopes = new NamespaceStack(this.names);
  readonly document: ByteSource;
  readonly expansions: Expansion[] = [];
  rows: Rows;
  /** What is being read: the document, or the innermost entity. */
  source: ByteSource;
  /** The row of the innermost open element, or of the document. */
  open = 0;
  /** The number of rows that there were at the last end tag. */
  sizeAtEndTag = 0;
  dtd = new Dtd();
  /** The declaration that has a row. */
  doctype: Dtd | undefined;
  /** The range of the reference that the outermost entity replaces. */
  referenceStart = 0;
  referenceStop = 0;
  /** What entities and defaults have added. */
  addedCharacters = 0;
  addedNodes = 0;
  /** The bytes that a stream has left behind. */
  dropped = 0;
  tagCount = 0;
  /** From its start, the names of the attributes of the tag that is being read, one for each row. */
  readonly attributeNames: WrittenName[] = [];
  isInEntity = false;
  isInDoctype = false;
  /** What the kernel knows of this document's names. */
  kernelHost: DocumentHost | undefined = undefined;
  hasRoot = false;
  hasMarkup = false;
  isVersion11 = false;
  isStandalone = false;
  /** Whether any repair of the level `recover` was made. */
  wasRepaired = false;
  /** The warnings that wait, if anyone listens. */
  readonly pending: PendingWarnings | undefined;

  constructor(
    bytes: Uint8Array,
    isWhole: boolean,
    readonly options: ParseOptions,
    readonly decoder: XmlDecoder,
    /** Whether CDATA sections, the declaration, the doctype and white space outside the root get rows. */
    readonly keepsMarkup: boolean,
  ) {
    if (options.strict && options.recover)
      throw new XPathTypeError('WRONG_TYPE', 'the options strict and recover exclude each other');
    this.pending = options.onWarning ? new PendingWarnings(options.onWarning) : undefined;
    this.source = this.document = new ByteSource(new Utf8Text(bytes), bytes.length, isWhole);
    this.rows = new Rows(
      this.document.text,
      new CountingLocator(this.document.text, START),
      this.names.all,
      estimateRows(bytes, 0, bytes.length),
    );
    this.rows.open(this.rows.add(DOCUMENT, 0, 0, 0), 0);
  }

  /** Starts to read an entity in place of a reference that ends at the current position. */
  enter(expansion: Expansion, referenceStart: number): void {
    if (!this.isInEntity) {
      this.referenceStart = referenceStart;
      this.referenceStop = this.document.position;
    }
    this.expansions.push(expansion);
    this.source = expansion.source;
    this.isInEntity = true;
  }

  /** Returns to the source that held the reference. */
  leave(): void {
    this.expansions.pop();
    this.source = this.expansions.at(-1)?.source ?? this.document;
    this.isInEntity = this.source !== this.document;
  }

  /** Adds a child or an attribute to the open element, for a range of the current source. */
  addRow(name: number, start: number, stop: number, flags: number, value?: string): number {
    if (this.isInEntity)
      return this.#addFromEntity(name, value ?? this.source.text.decode(start, stop));
    const row = this.rows.add(name, start, stop, flags);
    if (value !== undefined) this.rows.store(row, value);
    return row;
  }

  /** The reference to an entity that holds nothing but text is the source of that text, which can be edited there. */
  #addFromEntity(name: number, value: string): number {
    // Texts are not counted: other nodes bound their number, and a stream may cut one in two.
    if (name !== TEXT) countAddedNode(this);
    const isImplied = name !== TEXT || this.expansions[0].hasMarkup;
    const row = this.rows.add(
      name,
      this.referenceStart,
      this.referenceStop,
      isImplied ? IMPLIED : 0,
    );
    this.rows.store(row, value);
    return row;
  }

  /** Throws if the cap on names is reached, or would be with some more weight. */
  checkNames(offset: number, moreWeight = 0): void {
    if (this.names.hasRoomFor(moreWeight)) return;
    throw heapError(
      'the document has too many different names, namespaces and declarations',
      this.placeOf(offset),
    );
  }

  /** The line and column in the document for an offset in the current source. */
  placeOf(offset: number): Place {
    return this.rows.locator.locate(this.inDocument(offset));
  }

  /** The offset in the document for one in the current source. */
  inDocument(offset: number): number {
    return this.isInEntity ? this.referenceStart : offset;
  }

  /** Reports a fault that has a repair. If this returns, the caller makes the repair. */
  fault(code: FaultCode, reason: string, offset = this.source.position): void {
    const { level, error = 'MALFORMED_XML' }: Fault = FAULTS[code];
    const { strict, recover } = this.options;
    if (strict) throw this.error(error, reason, offset, this.#adviceOn(code));
    if (level === 'recover' && !recover)
      throw this.error(
        error,
        reason,
        offset,
        this.#adviceOn(code, ', or replace the bytes with the option recover') ?? USE_RECOVER,
      );
    this.wasRepaired ||= level === 'recover';
    this.pending?.add(code, reason, this.inDocument(offset));
  }

  /** Invalid bytes are mostly valid in another encoding, unless a byte-order mark has settled it. */
  #adviceOn(code: FaultCode, alternative = ''): Remedy | undefined {
    if (code !== 'INVALID_BYTES' || !this.decoder.isOpenToOption) return undefined;
    return { ...STATE_ENCODING, remedy: STATE_ENCODING.remedy + alternative };
  }

  /** Passes the waiting warnings on. */
  flushWarnings(): void {
    this.pending?.flush(this.rows.locator);
  }

  /** The error for a fault at an offset of the current source. */
  error(code: string, reason: string, offset = this.source.position, remedy?: Remedy): InputError {
    const { line, column } = this.placeOf(offset);
    const where = this.isInEntity ? `, in the entity ${shorten(this.expansions.at(-1)!.name)}` : '';
    const subject = code === 'MALFORMED_XML' ? 'malformed XML' : 'cannot read the XML';
    return new InputError(code, reason + where, line, column, { ...remedy, subject });
  }
}
