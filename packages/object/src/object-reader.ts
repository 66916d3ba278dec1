import { toStringValue } from '@anyxpath/core';
import type { ListBuilder } from '@anyxpath/navigator-parts/plain-data/list-builder';
import type { Reader, ViewNode } from '@anyxpath/navigator-parts/plain-data/view-node';

/** How objects are shown as elements. */
export interface ObjectShape {
  /** Names an object's element by this property where it is a string, as `type` in a syntax tree. */
  typeProperty?: string;
  /** Properties to leave out, such as a `parent` that would make a cycle. */
  skipProperties?: readonly string[];
}

/** Whether the caller has said anything about the shape of the data. */
export function hasShape({ typeProperty, skipProperties }: ObjectShape): boolean {
  return typeProperty !== undefined || skipProperties !== undefined;
}

type Holder = Record<string | number, unknown>;

/** The name of the elements of a list that is itself an item, or the root. */
const ITEM = 'item';

const NO_NODES = { getStringValue: (): string => '' };

/** Tells built-in classes apart in a way that holds across realms. */
function tagOf(value: object): string {
  return value.constructor === Object
    ? 'Object'
    : Object.prototype.toString.call(value).slice(8, -1);
}

function isList(value: unknown): value is Iterable<unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return (
    Array.isArray(value) ||
    tagOf(value) === 'Set' ||
    (ArrayBuffer.isView(value) && 'length' in value)
  );
}

function scalarText(value: unknown): string {
  return typeof value === 'number' ? toStringValue(value, NO_NODES) : String(value ?? '');
}

/** Reads any value: properties are child elements, and lists are repeated elements. */
export class ObjectReader implements Reader {
  readonly #typeProperty: string | undefined;
  readonly #skipped: ReadonlySet<string> | undefined;

  constructor({ typeProperty, skipProperties }: ObjectShape) {
    this.#typeProperty = typeProperty;
    this.#skipped = skipProperties && new Set(skipProperties);
  }

  readChildren(node: ViewNode, builder: ListBuilder): void {
    const value = node.value as Holder;
    const type = node.type === 'document' && this.#typeOf(value);
    if (type) return builder.add('element', type, value, undefined, '');
    if (isList(value)) return this.#addProperty(builder, ITEM, value, undefined);
    switch (tagOf(value)) {
      case 'Map':
        for (const [key, item] of value as unknown as Map<unknown, unknown>)
          this.#addProperty(builder, scalarText(key), item, undefined);
        return;
      case 'Date':
        return builder.addText(value, (value as unknown as Date).toJSON() ?? '');
      case 'RegExp':
      case 'URL':
      case 'String':
      case 'Number':
      case 'Boolean':
        return builder.addText(value, scalarText(value.valueOf()));
      default:
        for (const key of Object.keys(value)) this.#addProperty(builder, key, value[key], value);
    }
  }

  #addProperty(
    builder: ListBuilder,
    name: string,
    value: unknown,
    holder: object | undefined,
  ): void {
    if (this.#skipped?.has(name)) return;
    if (!isList(value)) return this.#addElement(builder, name, value, holder, name);
    const items = Array.isArray(value) ? (value as unknown[]) : [...value];
    const array = items === value ? items : undefined;
    for (let i = 0; i < items.length; i++) {
      if (array) builder.readItem(array, i);
      this.#addElement(builder, name, items[i], array, i);
    }
  }

  #addElement(
    builder: ListBuilder,
    name: string,
    value: unknown,
    holder: object | undefined,
    key: string | number,
  ): void {
    if (value === undefined || typeof value === 'function' || typeof value === 'symbol') return;
    const type = this.#typeOf(value);
    // A typed element keeps the name of its property as its key, for `@key`.
    if (type) builder.add('element', type, value, holder, name);
    else builder.add('element', name, value, holder, key);
  }

  #typeOf(value: unknown): string | undefined {
    if (this.#typeProperty === undefined || typeof value !== 'object' || value === null)
      return undefined;
    const type = (value as Holder)[this.#typeProperty];
    return typeof type === 'string' ? type : undefined;
  }

  isIntact({ name, value, key }: ViewNode): boolean {
    const type = this.#typeOf(value);
    // An element that had a type has the name of its property as its key.
    return type ? type === name : typeof key === 'number' || key === name;
  }

  readAttributes(element: ViewNode, builder: ListBuilder): void {
    if (element.key !== '' && this.#typeOf(element.value))
      builder.add('attribute', 'key', element.key, undefined, 'key');
  }

  textOf(node: ViewNode): string {
    return scalarText(node.value);
  }
}
