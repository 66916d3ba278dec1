// The attributes and namespace declarations of elements, as the edits so far have left them.
import { XML_NAMESPACE } from '@anyxpath/core';
import { NONE } from '@anyxpath/core/internal';
import { unescapeValue } from '@anyxpath/reader/unescape';
import type { CompactIndex } from '../compact-index.js';
import {
  CHANGED_ATTRIBUTE,
  NAME,
  NEW_ATTRIBUTE,
  REMOVE,
  VALUE,
  type ChangeLog,
} from './change-log.js';
import { isWritten, writtenName } from './source-ranges.js';

/** An attribute or a declaration. One that an edit has added has the row `NONE`, and a value. */
export interface Attribute {
  readonly name: string;
  readonly row: number;
  readonly value?: string;
}

/** What takes more steps than this to find is remembered. */
const FEW_STEPS = 16;

/** What precedes the colon of a name, or the empty string. */
export const prefixOf = (name: string): string => name.slice(0, Math.max(name.indexOf(':'), 0));

/** What follows the colon of a name, or all of it. */
export const localNameOf = (name: string): string => name.slice(name.indexOf(':') + 1);

/** The attributes of one element. */
export class StartTag {
  /** The quote for new attributes, once it has been worked out. */
  quote: string | undefined;
  readonly #byLocalName = new Map<string, Attribute[]>();

  /** The attributes whose names differ from a name in their prefix at most. */
  withLocalNameOf(name: string): readonly Attribute[] {
    return this.#byLocalName.get(localNameOf(name)) ?? [];
  }

  /** Of a default and an attribute that overrides it, this finds the second. */
  find(name: string): Attribute | undefined {
    return this.withLocalNameOf(name).findLast((attribute) => attribute.name === name);
  }

  add(attribute: Attribute): void {
    const { name } = attribute;
    this.#byLocalName.set(localNameOf(name), [...this.withLocalNameOf(name), attribute]);
  }

  delete(name: string): void {
    const others = this.withLocalNameOf(name).filter((attribute) => attribute.name !== name);
    this.#byLocalName.set(localNameOf(name), others);
  }
}

/** The start tags of one document. Whoever logs a change of an attribute also makes it in its tag. */
export class StartTags {
  readonly #index: CompactIndex;
  readonly #log: ChangeLog;
  readonly #longTags = new Map<number, StartTag>();
  /** For the name of an attribute, the value that it has at or above some elements. */
  readonly #inherited = new Map<string, Map<number, string | undefined>>();

  constructor(index: CompactIndex, log: ChangeLog) {
    this.#index = index;
    this.#log = log;
  }

  /** The name that an attribute has now. */
  nameOf(row: number): string {
    return this.#log.textOf(row, NAME) ?? writtenName(this.#index.rows, row);
  }

  /** The start tag of an element. */
  of(element: number): StartTag {
    const known = this.#longTags.get(element);
    if (known) return known;
    const log = this.#log;
    const tag = new StartTag();
    const past = this.#index.rows.contentOf(element);
    // Defaults are the last rows, and are entered first.
    for (let row = past - 1; row > element; row--)
      if (!log.has(row, REMOVE)) tag.add({ name: this.nameOf(row), row });
    const added = log.entriesOf(element, NEW_ATTRIBUTE);
    for (const entry of added) {
      const { text } = log.changeAt(entry);
      const equals = text.indexOf('=');
      const value = unescapeValue(text.slice(equals + '="'.length, -1));
      tag.add({ name: text.slice(0, equals), row: NONE, value });
    }
    if (past - element + log.countOf(element) > FEW_STEPS) this.#longTags.set(element, tag);
    return tag;
  }

  /** Whether an element has an attribute other than by a default of the DTD. */
  isWrittenOn(element: number, name: string): boolean {
    const row = this.of(element).find(name)?.row;
    return row !== undefined && (row === NONE || isWritten(this.#index.rows, row));
  }

  /** The value of an attribute on an element, or else on its nearest ancestor that has it. */
  inherited(name: string, element: number): string | undefined {
    const { parent, rows } = this.#index;
    const known = this.#inherited.get(name);
    const worthNoting: number[] = [];
    let value: string | undefined;
    for (let at = element, steps = 0; at > 0 && value === undefined; at = parent[at]) {
      if (known?.has(at)) {
        value = known.get(at);
        break;
      }
      value = this.#valueOn(at, name);
      steps += this.#longTags.has(at) ? 1 : rows.contentOf(at) - at;
      if (steps <= FEW_STEPS) continue;
      worthNoting.push(at);
      steps = 0;
    }
    if (worthNoting.length > 0) {
      const notes = known ?? new Map<number, string | undefined>();
      for (const row of worthNoting) notes.set(row, value);
      this.#inherited.set(name, notes);
    }
    return value;
  }

  /** The URI of a prefix at an element. The default namespace has the empty prefix. */
  uriOf(prefix: string, element: number): string | undefined {
    if (prefix === 'xml') return XML_NAMESPACE;
    return this.inherited(prefix ? `xmlns:${prefix}` : 'xmlns', element) || undefined;
  }

  /** Hears that an attribute of some name has changed. */
  noteChangeOf(name: string): void {
    this.#inherited.delete(name);
  }

  /** Forgets all that it knows, since changes were taken back. */
  clear(): void {
    this.#longTags.clear();
    this.#inherited.clear();
  }

  #valueOn(element: number, name: string): string | undefined {
    const { rows } = this.#index;
    if (!this.#log.has(element, CHANGED_ATTRIBUTE | NEW_ATTRIBUTE)) {
      for (let row = element + 1; row < rows.end[element] && rows.isInTag(row); row++)
        if (writtenName(rows, row) === name) return rows.valueOf(row);
      return undefined;
    }
    const attribute = this.of(element).find(name);
    if (!attribute || attribute.row === NONE) return attribute?.value;
    const changed = this.#log.textOf(attribute.row, VALUE);
    return changed === undefined ? rows.valueOf(attribute.row) : unescapeValue(changed);
  }
}
