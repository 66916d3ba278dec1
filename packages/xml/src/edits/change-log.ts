// The changes that the calls have asked for, by the row of their node. They are kept in typed arrays,
// so that millions of them take no room on the JavaScript heap.
import { NONE } from '@anyxpath/core/internal';
import { TEXT } from '@anyxpath/reader/names';
import type { CompactIndex } from '../compact-index.js';
import { ByteWriter } from './byte-writer.js';
import { refusal } from './refusal.js';
import { describeNode, textOf } from './source-ranges.js';

// The kinds of change, as bits.
export const BEFORE = 1;
export const AFTER = 2;
export const PREPEND = 4;
export const APPEND = 8;
export const REPLACE = 16;
export const REMOVE = 32;
export const VALUE = 64;
/** A value that the node has already. It writes nothing, but overlaps other edits as any value does. */
export const SAME_VALUE = 128;
export const NAME = 256;
export const NEW_ATTRIBUTE = 512;

// What the changes of other rows mean for an element.
export const CHANGED_ATTRIBUTE = 1024;
export const CHANGED_DESCENDANT = 2048;
/** Text is added among its children, or one of its texts is edited. */
export const CHANGED_TEXT = 4096;

export const GONE = REPLACE | REMOVE;
const ANY_VALUE = VALUE | SAME_VALUE;
const IN_CONTENT = PREPEND | APPEND | CHANGED_DESCENDANT;
const IN_NODE = GONE | ANY_VALUE | NAME | NEW_ATTRIBUTE | CHANGED_ATTRIBUTE | IN_CONTENT;

/** For each kind of change, what its node must not have had before. */
const CONFLICTS: Readonly<Record<number, number>> = {
  [BEFORE]: 0,
  [AFTER]: 0,
  [PREPEND]: GONE,
  [APPEND]: GONE,
  [REPLACE]: IN_NODE,
  [REMOVE]: IN_NODE,
  [VALUE]: GONE | ANY_VALUE | IN_CONTENT,
  [SAME_VALUE]: GONE | ANY_VALUE | IN_CONTENT,
  [NAME]: GONE | NAME,
  [NEW_ATTRIBUTE]: GONE,
};

/** What the writer must know of a change's text. */
export enum Form {
  /** It is written as it is. */
  Plain,
  /** Markup of several nodes or lines, which are indented for their place. */
  Lines,
  /** Markup with text outside its elements, or a value that is not empty. */
  Text,
  /** An attribute that the DTD supplies with this value, for as long as its element keeps its name. */
  Default,
}

/** A change, with its text as it will stand in the source. */
export interface Change {
  readonly form: Form;
  readonly text: string;
}

// The fields of an entry.
const ROW = 0;
const KIND = 1;
const FORM = 2;
const TEXT_STOP = 3;
/** The number of the previous entry of the same row, from 1. */
const PREVIOUS = 4;
const FIELDS = 5;

/** The reader's limit, past which the result could not be read again. */
const MAX_DOCUMENT_BYTES = 2_000_000_000;

/** The changes to one document. None of them overlap. */
export class ChangeLog {
  /** The number of changes. */
  size = 0;
  readonly #index: CompactIndex;
  readonly #texts = new ByteWriter();
  /** For each row, the kinds of its changes and of those around it. */
  readonly #kinds: Uint16Array;
  /** For each row, the number of its last entry, from 1. */
  readonly #last: Int32Array;
  #entries = new Int32Array(16 * FIELDS);

  constructor(index: CompactIndex) {
    this.#index = index;
    this.#kinds = new Uint16Array(index.size);
    this.#last = new Int32Array(index.size);
  }

  /** The number of bytes in all the texts. */
  get textLength(): number {
    return this.#texts.length;
  }

  /** The kinds that a row has, as bits. */
  kindsOf(row: number): number {
    return this.#kinds[row];
  }

  /** Whether a row has any of some kinds. */
  has(row: number, kinds: number): boolean {
    return (this.#kinds[row] & kinds) !== 0;
  }

  /** Adds a change, or refuses it. */
  add(row: number, kind: number, text = '', form = Form.Plain): void {
    if (this.has(row, CONFLICTS[kind]) || this.#isInsideReplaced(row)) throw this.overlap(row);
    if (this.#index.rows.source.bytes.length + this.textLength + text.length > MAX_DOCUMENT_BYTES)
      throw refusal(`the document would be over ${MAX_DOCUMENT_BYTES} bytes long`);
    this.#texts.write(text);
    const at = ++this.size * FIELDS;
    if (at === this.#entries.length) {
      const longer = new Int32Array(2 * at);
      longer.set(this.#entries);
      this.#entries = longer;
    }
    const entries = this.#entries;
    entries[at + ROW] = row;
    entries[at + KIND] = kind;
    entries[at + FORM] = form;
    entries[at + TEXT_STOP] = this.textLength;
    this.#link(this.size);
  }

  /** The error for an edit that overlaps an earlier one. */
  overlap(row: number): Error {
    return refusal(`the edit of ${describeNode(this.#index.rows, row)} overlaps an earlier one`);
  }

  /** Takes back all changes but the first few. */
  truncate(size: number): void {
    this.size = size;
    this.#texts.length = this.#field(size, TEXT_STOP);
    this.#kinds.fill(0);
    this.#last.fill(0);
    for (let entry = 1; entry <= size; entry++) this.#link(entry);
  }

  /** The numbers of a row's changes of one kind, in the order of the calls. */
  entriesOf(row: number, kind: number): number[] {
    const entries: number[] = [];
    if (!this.has(row, kind)) return entries;
    for (let entry = this.#last[row]; entry !== 0; entry = this.#field(entry, PREVIOUS))
      if (this.#field(entry, KIND) === kind) entries.push(entry);
    return entries.reverse();
  }

  /** The number of a row's changes. */
  countOf(row: number): number {
    let count = 0;
    for (let entry = this.#last[row]; entry !== 0; entry = this.#field(entry, PREVIOUS)) count++;
    return count;
  }

  /** The change that has a number. */
  changeAt(entry: number): Change {
    const [start, stop] = [this.#field(entry - 1, TEXT_STOP), this.#field(entry, TEXT_STOP)];
    return {
      form: this.#field(entry, FORM),
      text: textOf(this.#texts.bytes.subarray(start, stop)),
    };
  }

  /** The text of a kind of change that a row can have only once. */
  textOf(row: number, kind: number): string | undefined {
    return this.has(row, kind) ? this.changeAt(this.entriesOf(row, kind)[0]).text : undefined;
  }

  #field(entry: number, field: number): number {
    return this.#entries[entry * FIELDS + field];
  }

  /** Whether a node is part of one that is gone, or of content that a value has replaced. */
  #isInsideReplaced(row: number): boolean {
    const { parent, rows } = this.#index;
    let owner = row;
    if (rows.isInTag(row)) {
      owner = parent[row];
      if (this.has(owner, GONE)) return true;
    }
    // Above an element with a changed descendant, all was checked for that one.
    for (let at = parent[owner]; at !== NONE && !this.has(at, CHANGED_DESCENDANT); at = parent[at])
      if (this.has(at, GONE | ANY_VALUE)) return true;
    return false;
  }

  /** Enters a change in the list of its row, and marks the elements around it. */
  #link(entry: number): void {
    const { parent, rows } = this.#index;
    const kinds = this.#kinds;
    const row = this.#field(entry, ROW);
    const kind = this.#field(entry, KIND);
    this.#entries[entry * FIELDS + PREVIOUS] = this.#last[row];
    this.#last[row] = entry;
    kinds[row] |= kind;

    if (rows.name[row] === TEXT) {
      if (kind !== SAME_VALUE) kinds[parent[row]] |= CHANGED_TEXT;
    } else if (this.#field(entry, FORM) === Form.Text) {
      kinds[kind & (BEFORE | AFTER | REPLACE) ? parent[row] : row] |= CHANGED_TEXT;
    }

    let owner = row;
    if (rows.isInTag(row)) {
      owner = parent[row];
      kinds[owner] |= CHANGED_ATTRIBUTE;
    }
    for (let at = parent[owner]; at !== NONE && !this.has(at, CHANGED_DESCENDANT); at = parent[at])
      kinds[at] |= CHANGED_DESCENDANT;
  }
}
