// What the puts so far have changed, laid over a document, so that the next put sees their result
// without the document being written and read again. An element is known by its row. New elements get
// the numbers that follow the last row.
import { prefixDeclaredBy, type NodeFilter } from '@anyxpath/core';
import { isNameMatch, NONE, parseNumber, TextMap, type Name } from '@anyxpath/core/internal';
import type { CompactIndex } from '../../compact-index.js';
import { hasValue } from '../source-ranges.js';
import { meetsKey, type ElementStep, type Key } from './put-path.js';

/** An attribute, with its value as the puts have left it. */
export interface DraftAttribute {
  readonly name: Name;
  readonly value: string;
  /** Set on what the DTD gives to a new element, which is not written. */
  readonly isDefault?: boolean;
}

/** A new element, or the changes to one that the document has. */
export interface Draft {
  readonly element: number;
  readonly parent: number;
  readonly name: Name;
  /** For a new element, a sibling in the document whose start tag it imitates; else `NONE`. */
  readonly model: number;
  /** The namespaces that must be declared on it, by their prefixes. */
  declarations?: Map<string, string>;
  attributes: DraftAttribute[];
  /** The text that replaces all its children, except for the new ones in `children`. */
  text?: string;
  children: Draft[];
}

/** Values that are equal as numbers are listed together, since a key may be a number. */
function listingOf(value: string | number): string {
  const number = typeof value === 'number' ? value : parseNumber(value);
  return String(Number.isNaN(number) ? value : number);
}

/** `@name` for an attribute, and `name` for an element. */
export const labelOf = ({ type, localName }: Pick<NodeFilter, 'type' | 'localName'>): string =>
  type === 'attribute' ? `@${localName}` : localName!;

/** The changes of some puts to one document. */
export class Drafts {
  readonly all = new Map<number, Draft>();
  /** The labels of the elements that were created. */
  readonly created = new Set<string>();
  /** The labels of the attributes and elements whose values were set. */
  readonly changed = new Set<string>();
  /** The labels of the elements in whose descendants a text was set. */
  readonly changedBelow = new Set<string>();
  /** Whether a text has replaced other nodes than text. */
  hasDroppedNodes = false;
  readonly #index: CompactIndex;
  /** New elements by parent and name, and any elements by those and by a key that a put has given them. */
  readonly #lists = new TextMap<Set<number>>();
  #next: number;

  constructor(index: CompactIndex) {
    this.#index = index;
    this.#next = index.size;
  }

  isNew(element: number): boolean {
    return element >= this.#index.size;
  }

  parentOf(element: number): number {
    return this.isNew(element) ? this.all.get(element)!.parent : this.#index.parent[element];
  }

  nameOf(element: number): Name {
    return this.isNew(element) ? this.all.get(element)!.name : this.#index.rows.nameOf(element);
  }

  /** Whether an element has the children that the document shows. */
  keepsChildren(element: number): boolean {
    return !this.isNew(element) && this.all.get(element)?.text === undefined;
  }

  /** The attributes of an element that pass a filter. */
  attributesOf(element: number, filter: NodeFilter): DraftAttribute[] {
    const { rows } = this.#index;
    const drafted = this.all.get(element)?.attributes ?? [];
    const found = drafted.filter(({ name }) => isNameMatch(name, filter));
    if (this.isNew(element)) return found;
    for (let row = element + 1, past = rows.contentOf(element); row < past; row++) {
      const name = rows.nameOf(row);
      if (name.type !== 'attribute' || !isNameMatch(name, filter)) continue;
      if (!found.some((other) => other.name.qName === name.qName))
        found.push({ name, value: rows.valueOf(row) });
    }
    return found;
  }

  /** Whether an element has a text as its value, and no child elements. */
  hasText(element: number, text: string): boolean {
    const draft = this.all.get(element);
    if (draft && draft.children.length > 0) return false;
    if (this.keepsChildren(element)) return hasValue(this.#index.rows, element, text);
    return (draft!.text ?? '') === text;
  }

  /**
   * The children that a step finds, given those that it finds in the document. The step must not need the
   * drafts to be written first.
   */
  correct(parent: number, step: ElementStep, inDocument: number[]): number[] {
    const { name, keys, position } = step;
    if (this.all.size === 0) return inDocument;
    if (position !== undefined) return this.#childAt(parent, name.filter, position, inDocument);
    if (!keys) return inDocument;
    const lists = keys.map((key) =>
      this.#listed(parent, name.localName, key.name.filter, key.value),
    );
    // A new element is listed under each of its keys, but another only under those that have changed.
    const shortest = lists.toSorted((a, b) => a.created.size - b.created.size).at(0)?.created;
    const candidates = new Set([
      ...inDocument,
      ...lists.flatMap(({ changed }) => [...changed]),
      ...(shortest ?? this.#lists.get(`${parent} ${name.localName}`) ?? []),
    ]);
    return [...candidates].filter(
      (element) =>
        (this.isNew(element) ? this.all.has(element) : this.keepsChildren(parent)) &&
        isNameMatch(this.nameOf(element), name.filter) &&
        keys.every((key) => this.hasKey(element, key)),
    );
  }

  /** Adds a last child, with the attributes that the DTD gives it. */
  create(parent: number, name: Name, model: number, defaults: ReadonlyMap<string, string>): number {
    const element = this.#next++;
    const draft: Draft = { element, parent, name, model, attributes: [], children: [] };
    this.#draftOf(parent).children.push(draft);
    this.all.set(element, draft);
    this.created.add(name.localName);
    this.#addTo(`${parent} ${name.localName}`, element);
    this.#list(parent, name, '');
    for (const [qName, value] of defaults) {
      if (qName.includes(':') || prefixDeclaredBy(qName) !== null) continue;
      const attribute: Name = { type: 'attribute', qName, localName: qName, uri: '', rule: 'xml' };
      this.setAttribute(element, { name: attribute, value, isDefault: true });
    }
    return element;
  }

  declare(element: number, prefix: string, uri: string): void {
    (this.#draftOf(element).declarations ??= new Map()).set(prefix, uri);
  }

  setAttribute(element: number, attribute: DraftAttribute): void {
    const { attributes } = this.#draftOf(element);
    const at = attributes.findIndex(({ name }) => name.qName === attribute.name.qName);
    attributes[at < 0 ? attributes.length : at] = attribute;
    this.changed.add(labelOf(attribute.name));
    this.#list(element, attribute.name, attribute.value);
  }

  setText(element: number, text: string): void {
    const { rows } = this.#index;
    const draft = this.#draftOf(element);
    if (!this.isNew(element))
      for (let row = rows.contentOf(element); row < rows.end[element]; row = rows.end[row])
        this.hasDroppedNodes ||= rows.nameOf(row).type !== 'text';
    for (const child of draft.children) this.all.delete(child.element);
    draft.children = [];
    draft.text = text;
    this.changed.add(draft.name.localName);
    for (let above = draft.parent; above !== 0; above = this.parentOf(above))
      this.changedBelow.add(this.nameOf(above).localName);
    this.#list(draft.parent, draft.name, text);
  }

  /** New children follow the others, and so change no position but the last. */
  #childAt(
    parent: number,
    filter: NodeFilter,
    position: number | 'last',
    inDocument: number[],
  ): number[] {
    if (position === 'last') {
      const last = this.all.get(parent)?.children.findLast(({ name }) => isNameMatch(name, filter));
      return last ? [last.element] : inDocument;
    }
    if (inDocument.length > 0) return inDocument;
    let count = 0;
    for (const child of this.#childrenOf(parent, filter)) if (++count === position) return [child];
    return [];
  }

  /** The child elements that pass a filter, in order. */
  *#childrenOf(parent: number, filter: NodeFilter): Generator<number> {
    const { rows } = this.#index;
    if (this.keepsChildren(parent)) {
      for (let row = rows.contentOf(parent); row < rows.end[parent]; row = rows.end[row]) {
        const name = rows.nameOf(row);
        if (name.type === 'element' && isNameMatch(name, filter)) yield row;
      }
    }
    for (const { name, element } of this.all.get(parent)?.children ?? [])
      if (isNameMatch(name, filter)) yield element;
  }

  #draftOf(element: number): Draft {
    let draft = this.all.get(element);
    if (!draft) {
      const [parent, name] = [this.parentOf(element), this.nameOf(element)];
      draft = { element, parent, name, model: NONE, attributes: [], children: [] };
      this.all.set(element, draft);
    }
    return draft;
  }

  #addTo(list: string, element: number): void {
    this.#lists.set(list, (this.#lists.get(list) ?? new Set<number>()).add(element));
  }

  /** Lists an element under the value of one of its attributes or children. */
  #list(element: number, key: Name, value: string): void {
    const place = `${this.parentOf(element)} ${this.nameOf(element).localName}`;
    const kind = this.isNew(element) ? 'created' : 'changed';
    this.#addTo(`${kind} ${place} ${labelOf(key)} ${listingOf(value)}`, element);
  }

  #listed(
    parent: number,
    localName: string,
    key: NodeFilter,
    value: string | number,
  ): Record<'created' | 'changed', ReadonlySet<number>> {
    const list = `${parent} ${localName} ${labelOf(key)} ${listingOf(value)}`;
    return {
      created: this.#lists.get(`created ${list}`) ?? new Set(),
      changed: this.#lists.get(`changed ${list}`) ?? new Set(),
    };
  }

  /** Whether an element has the attribute or the child that a key demands. */
  hasKey(element: number, key: Key): boolean {
    const { filter } = key.name;
    if (filter.type === 'attribute')
      return this.attributesOf(element, filter).some(({ value }) => meetsKey(value, key));
    for (const child of this.#childrenOf(element, filter)) {
      const text = this.keepsChildren(child)
        ? this.#index.navigator.getStringValue(child)
        : (this.all.get(child)!.text ?? '');
      if (meetsKey(text, key)) return true;
    }
    return false;
  }
}
