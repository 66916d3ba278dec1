import { prefixDeclaredBy, toStringValue, type NamespaceDeclaration } from '@anyxpath/core';
import { decodeReferences } from '@anyxpath/input/entities';
import type { Listing } from '@anyxpath/trees/listing';
import type { Reader, ViewNode } from '@anyxpath/trees/view-node';
import type { Keys } from './keys.js';

type Entry = Record<string, unknown>;

/** Where the `preserveOrder` shape keeps an element's attributes. */
const ORDERED_ATTRIBUTES = ':@';

const NONE: readonly never[] = [];
const NO_NODES = { getStringValue: (): string => '' };

function isObject(value: unknown): value is Entry {
  return typeof value === 'object' && value !== null;
}

/** The option `isArray` can wrap any value. */
function unwrap(value: unknown): unknown {
  return Array.isArray(value) ? (value[0] as unknown) : value;
}

/** Reads both of fast-xml-parser's shapes. An element whose value is an array is in the ordered one. */
export class OutputReader implements Reader {
  readonly #keys: Keys;

  constructor(keys: Keys) {
    this.#keys = keys;
  }

  isUnchanged(node: ViewNode): boolean {
    return Array.isArray(node.value) && node.mirrors(node.value as Entry[]);
  }

  readChildren(node: ViewNode, listing: Listing): void {
    const { value } = node;
    const isTop = node.type === 'document';
    if (Array.isArray(value)) {
      for (const entry of value as Entry[]) {
        for (const key in entry) {
          if (key === ORDERED_ATTRIBUTES) continue;
          this.#addChild(listing, key, entry[key], entry, key, isTop);
          break;
        }
      }
      return;
    }
    const record = value as Entry;
    const { attributePrefix, attributeGroup } = this.#keys;
    for (const key in record) {
      if (key === attributeGroup) continue;
      const item = record[key];
      if (
        !attributeGroup &&
        attributePrefix !== null &&
        key.startsWith(attributePrefix) &&
        key !== this.#keys.text
      ) {
        if (attributePrefix !== '' || prefixDeclaredBy(key) !== null) continue;
      }
      if (!Array.isArray(item)) this.#addChild(listing, key, item, record, key, isTop);
      else
        for (let i = 0; i < item.length; i++) this.#addChild(listing, key, item[i], item, i, isTop);
    }
  }

  #addChild(
    listing: Listing,
    name: string,
    value: unknown,
    holder: object,
    key: string | number,
    isTop: boolean,
  ): void {
    const keys = this.#keys;
    if (value === undefined) return;
    if (name === keys.text) {
      if (!isTop) listing.addText(value, this.#decode(this.#plainText(value)), holder, key);
    } else if (name === keys.cdata) listing.addText(this.#plainText(value), this.#plainText(value));
    else if (name === keys.comment)
      listing.add('comment', '', this.#plainText(value), undefined, key);
    else if (name[0] !== '?') listing.add('element', name, value, holder, key);
    else if (name !== '?xml') {
      // The parser keeps only the `name="value"` pairs of a processing instruction.
      const pairs: string[] = [];
      this.#eachAttribute(value, holder, (attribute, text) =>
        pairs.push(text === true ? attribute : `${attribute}="${this.#plainText(text)}"`),
      );
      listing.add(
        'processing-instruction',
        name.slice(1),
        this.#plainText(value) || pairs.join(' '),
        undefined,
        key,
      );
    }
  }

  readAttributes(element: ViewNode, listing: Listing): void {
    this.#eachAttribute(element.value, element.holder, (name, value, holder, key) => {
      if (prefixDeclaredBy(name) === null) listing.add('attribute', name, value, holder, key);
    });
  }

  /** The namespace declarations among an element's attributes. */
  readDeclarations(element: ViewNode): readonly NamespaceDeclaration[] {
    const { value, holder } = element;
    if (Array.isArray(value) ? !(holder as Entry)[ORDERED_ATTRIBUTES] : !isObject(value))
      return NONE;
    const declarations: NamespaceDeclaration[] = [];
    this.#eachAttribute(element.value, element.holder, (name, value) => {
      const prefix = prefixDeclaredBy(name);
      if (prefix !== null) declarations.push([prefix, this.#decode(this.#plainText(value))]);
    });
    return declarations;
  }

  #eachAttribute(
    value: unknown,
    holder: object | undefined,
    visit: (name: string, value: unknown, holder: Entry, key: string) => void,
  ): void {
    const { attributePrefix: prefix, attributeGroup: group, text, cdata, comment } = this.#keys;
    const isOrdered = Array.isArray(value);
    let record = isOrdered ? (holder as Entry)[ORDERED_ATTRIBUTES] : value;
    if (prefix === null || !isObject(record)) return;
    // Version 5 does not group the attributes of the ordered shape.
    if (group) record = Object.hasOwn(record, group) ? unwrap(record[group]) : isOrdered && record;
    if (!isObject(record)) return;
    const isMixed = !isOrdered && !group;
    for (const key in record) {
      if (
        !key.startsWith(prefix) ||
        (isMixed && (key === text || key === cdata || key === comment))
      )
        continue;
      // With no prefix to tell them apart, a lone scalar may have been a child or an attribute.
      if (isMixed && prefix === '' && (isObject(record[key]) || key[0] === '?')) continue;
      if (record[key] !== undefined)
        visit(key.slice(prefix.length), unwrap(record[key]), record, key);
    }
  }

  textOf({ type, value }: ViewNode): string {
    const text = this.#plainText(value);
    if (type === 'comment' || type === 'processing-instruction') return text;
    return this.#decode(
      type === 'attribute' && this.#keys.isEncoded ? text.replace(/[\t\n\r]/g, ' ') : text,
    );
  }

  /** The text of a scalar, or of what wraps one: `[…]` or `{ '#text': … }`. */
  #plainText(value: unknown): string {
    if (typeof value === 'string') return value;
    if (typeof value === 'number') return toStringValue(value, NO_NODES);
    if (!isObject(value)) return String(value ?? '');
    return this.#plainText(Array.isArray(value) ? value[0] : value[this.#keys.text]);
  }

  #decode(text: string): string {
    return this.#keys.isEncoded ? decodeReferences(text) : text;
  }
}
