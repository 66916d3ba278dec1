import { prefixDeclaredBy, toStringValue, type NamespaceDeclaration } from '@anyxpath/core';
import { decodeReferences } from '@anyxpath/reader/unescape';
import type { ListBuilder } from '@anyxpath/navigator-parts/plain-data/list-builder';
import type { Reader, ViewNode } from '@anyxpath/navigator-parts/plain-data/view-node';
import type { Keys } from './keys.js';

type Entry = Record<string, unknown>;

/** Where the `preserveOrder` shape keeps an element's attributes. */
const ORDERED_ATTRIBUTES = ':@';

const NONE: readonly never[] = [];
const NO_NODES = { getStringValue: (): string => '' };

function isObject(value: unknown): value is Entry {
  return typeof value === 'object' && value !== null;
}

/** Whether a value is a record or a list of the parser's, and not a `Date` or the like from a value processor. */
function isStructure(value: unknown): value is Entry {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null || Array.isArray(value)) return true;
  // The parser may run in another realm.
  return Object.getPrototypeOf(prototype) === null;
}

/** Whether a value can be an attribute's: one plain value, perhaps wrapped by `isArray`. */
function isSingleValue(value: unknown): boolean {
  return Array.isArray(value) ? value.length === 1 && !isStructure(value[0]) : !isStructure(value);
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

  isIntact(child: ViewNode): boolean {
    const holder = child.holder as Entry | undefined;
    return holder !== undefined && holder[child.key] === child.value;
  }

  readChildren(node: ViewNode, builder: ListBuilder): void {
    const { value } = node;
    const isTop = node.type === 'document';
    if (Array.isArray(value)) {
      for (let i = 0; i < value.length; i++) {
        const entry = value[i] as Entry;
        builder.readItem(value, i);
        for (const key in entry) {
          if (key === ORDERED_ATTRIBUTES) continue;
          this.#addChild(builder, key, entry[key], entry, key, isTop);
          break;
        }
      }
      return;
    }
    if (!isTop && !isStructure(value)) return builder.addText(value, this.#plainText(value));
    const record = value as Entry;
    const { attributePrefix, attributeGroup } = this.#keys;
    for (const key in record) {
      const item = record[key];
      if (key === attributeGroup) continue;
      // With no prefix to tell them apart, a plain value is shown both as an attribute and as a child.
      const isAttribute = !attributeGroup && this.#isAttribute(key, item);
      if (isAttribute && (attributePrefix !== '' || prefixDeclaredBy(key) !== null)) continue;
      if (!Array.isArray(item)) {
        this.#addChild(builder, key, item, record, key, isTop);
        continue;
      }
      for (let i = 0; i < item.length; i++) {
        builder.readItem(item, i);
        this.#addChild(builder, key, item[i], item, i, isTop);
      }
    }
  }

  /** Whether a key is an attribute, in a record that holds children too. */
  #isAttribute(key: string, value: unknown): boolean {
    const { attributePrefix, hasNoAttributes, text, cdata, comment } = this.#keys;
    if (hasNoAttributes || !key.startsWith(attributePrefix)) return false;
    if (key === text || key === cdata || key === comment || key[0] === '?') return false;
    return key[0] === '@' || isSingleValue(value);
  }

  #addChild(
    builder: ListBuilder,
    name: string,
    value: unknown,
    holder: object,
    key: string | number,
    isTop: boolean,
  ): void {
    const keys = this.#keys;
    if (value === undefined) return;
    if (name === keys.text) {
      if (!isTop) builder.addText(value, this.#decode(this.#plainText(value)), holder, key);
    } else if (name === keys.cdata) builder.addText(this.#plainText(value), this.#plainText(value));
    else if (name === keys.comment)
      builder.add('comment', '', this.#plainText(value), undefined, key);
    else if (name[0] !== '?') builder.add('element', name, value, holder, key);
    else if (name !== '?xml') {
      // The parser keeps only the `name="value"` pairs of a processing instruction.
      const pairs: string[] = [];
      this.#eachAttribute(value, holder, (attribute, text) =>
        pairs.push(text === true ? attribute : `${attribute}="${this.#plainText(text)}"`),
      );
      builder.add(
        'processing-instruction',
        name.slice(1),
        this.#plainText(value) || pairs.join(' '),
        undefined,
        key,
      );
    }
  }

  readAttributes(element: ViewNode, builder: ListBuilder): void {
    this.#eachAttribute(element.value, element.holder, (name, value, holder, key) => {
      if (prefixDeclaredBy(name) === null) builder.add('attribute', name, value, holder, key);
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
    const { attributePrefix: prefix, attributeGroup: group } = this.#keys;
    const isOrdered = Array.isArray(value);
    let record = isOrdered ? (holder as Entry)[ORDERED_ATTRIBUTES] : value;
    if (!isStructure(record)) return;
    // Version 5 does not group the attributes of the ordered shape.
    if (group) record = Object.hasOwn(record, group) ? unwrap(record[group]) : isOrdered && record;
    if (!isObject(record)) return;
    const isMixed = !isOrdered && !group;
    for (const key in record) {
      if (isMixed ? !this.#isAttribute(key, record[key]) : !key.startsWith(prefix)) continue;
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
    if (Object.prototype.toString.call(value) === '[object Date]')
      return (value as Date).toJSON() ?? '';
    if (!isStructure(value)) return String(value ?? '');
    return this.#plainText(Array.isArray(value) ? value[0] : value[this.#keys.text]);
  }

  #decode(text: string): string {
    return this.#keys.isEncoded ? decodeReferences(text) : text;
  }
}
