import { InputError } from '@anyxpath/core';
import { shorten } from '@anyxpath/reader/faults';
import { readDocument } from '@anyxpath/reader/reader';
import type { Rows } from '@anyxpath/reader/rows';
import type { CompactIndex } from '../compact-index.js';
import { ChangeLog } from './change-log.js';
import { DocumentWriter } from './document-writer.js';
import type { Encoder } from './encoders.js';
import { Escaper } from './escaping.js';
import { FragmentReader } from './fragments.js';
import { Layout } from './layout/placement.js';
import { Style } from './layout/style.js';
import { refusal } from './refusal.js';
import { prefixOf, StartTags } from './start-tags.js';

/** Reads what the edits have made. They are checked as they come, so this is the last line of defence. */
export function readResult(utf8: Uint8Array): Rows {
  try {
    return readDocument(utf8, { encoding: 'utf-8' }).rows;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw refusal(`the result could not be read: ${error.reason}`, { cause: error });
  }
}

/** A document with the changes so far, and all that is needed to check and to write them. */
export class EditedDocument {
  readonly rows: Rows;
  readonly log: ChangeLog;
  readonly tags: StartTags;
  readonly style: Style;
  readonly layout: Layout;
  readonly escaper: Escaper;
  readonly fragments: FragmentReader;
  /** For each URI, the prefixes under which attributes may be in it. */
  readonly #prefixes = new Map<string, Set<string>>();

  constructor(
    readonly index: CompactIndex,
    encoder: Encoder,
  ) {
    this.rows = index.rows;
    this.log = new ChangeLog(index);
    this.tags = new StartTags(index, this.log);
    this.style = new Style(index);
    this.layout = new Layout(index, this.log, this.tags, this.style);
    this.escaper = new Escaper(encoder, this.style.lineEnd);
    this.fragments = new FragmentReader(this.rows);
    this.notePrefixesOf(this.rows);
  }

  /** The namespace of a name that has a prefix. It is refused if the prefix is not declared at an element. */
  requirePrefixOf(name: string, element: number): string {
    const uri = this.tags.uriOf(prefixOf(name), element);
    if (uri === undefined) throw refusal(`the prefix of ${shorten(name)} is not declared`);
    return uri;
  }

  /** Notes that an attribute may have a URI under a prefix. */
  notePrefix(prefix: string, uri: string): void {
    this.#prefixes.set(uri, (this.#prefixes.get(uri) ?? new Set<string>()).add(prefix));
  }

  /** Notes the prefixes of all attributes in a document or a fragment. */
  notePrefixesOf({ names }: Rows): void {
    for (const { type, qName, uri } of names)
      if (type === 'attribute' && uri) this.notePrefix(prefixOf(qName), uri);
  }

  /** Whether an attribute may have a URI under any other prefix than one. */
  hasOtherPrefix(prefix: string, uri: string): boolean {
    const prefixes = this.#prefixes.get(uri);
    return prefixes !== undefined && prefixes.size > (prefixes.has(prefix) ? 1 : 0);
  }

  /** Runs a check. If that throws, all changes but the first few are taken back. */
  takeBackIfRefused(kept: number, check: () => void): void {
    try {
      check();
    } catch (error) {
      this.log.truncate(kept);
      this.tags.clear();
      throw error;
    }
  }

  /** The document with its changes, as UTF-8. */
  toUtf8(): Uint8Array {
    return new DocumentWriter(this.index, this.log, this.layout, this.style).write();
  }

  /** As {@link toUtf8}, once the result has been read. */
  toCheckedUtf8(): Uint8Array {
    const utf8 = this.toUtf8();
    if (this.log.size > 0) readResult(utf8);
    return utf8;
  }
}
