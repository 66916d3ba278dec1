// Each name is decoded and checked once. After that it is found by the hash of its bytes, in a
// small cache; names that collide there cost one lookup in a `Map`, so no input makes this slow.
//
// What is made for each name is an instance of a class. After one large document V8 would put such
// literals straight into old space, where they make every later small document twice as dear.
import { prefixDeclaredBy, XML_NAMESPACE, type NodeType } from '@anyxpath/core';
import { isNCName } from '@anyxpath/core/internal';
import { findInvalid, type Utf8Text } from './encoding/utf8.js';
import type { AttributeList } from './general/dtd.js';
import { firstWord, lastWord, Spelling } from './hot-loop/name-words.js';

/** A namespace URI, as one object for each, so that two are compared at once. */
export interface Namespace {
  readonly uri: string;
  /** The last tag that had an attribute in this namespace, and the prefix of that attribute. */
  lastTag: number;
  lastPrefix: Prefix | undefined;
}

const createNamespace = (uri: string): Namespace => ({ uri, lastTag: 0, lastPrefix: undefined });

/** The namespace of names that have none. */
export const NO_NAMESPACE = createNamespace('');

/** A prefix, with the namespace that it has where the reader is. */
export interface Prefix {
  namespace: Namespace | undefined;
}

/** What the rows of one kind and name have in common. A declaration has the type `namespace`, and its prefix as its name. */
export class RowName {
  readonly rule = 'xml';

  constructor(
    readonly type: NodeType,
    readonly qName = '',
    readonly localName = '',
    readonly uri = '',
    /** The name as it stands in the source, which may have a prefix that was dropped. */
    readonly written?: WrittenName,
  ) {}
}

// The numbers of the rows that have no name. The last two are there only for building other libraries' trees.
export const DOCUMENT = 0;
export const TEXT = 1;
export const COMMENT = 2;
/** An attribute or a declaration that a repair has dropped. */
export const DROPPED = 3;
export const CDATA = 4;
export const DOCTYPE = 5;

const UNNAMED = (['document', 'text', 'comment', 'namespace', 'text', 'comment'] as const).map(
  (type) => new RowName(type),
);

/** Not yet given a number. */
export const UNKNOWN = -1;

/** The name that stood at some point the last time. Documents repeat themselves, so it is tried first. */
export class Guess {
  name: WrittenName | undefined = undefined;
}

/** A name as it stands in the source. */
export class WrittenName {
  /** Set once the hot loop has met the name. */
  spelling: Spelling | undefined = undefined;
  /** The element after its start tag and after its end; and the attribute that follows it within a tag. */
  readonly afterStart = new Guess();
  readonly afterEnd = new Guess();
  readonly inTag = new Guess();
  /** What precedes the first colon, or `undefined` if there is none. */
  readonly prefixText: string | undefined;
  readonly localName: string;
  readonly prefix: Prefix;
  /** The prefix that an attribute of this name declares, or `null`. */
  readonly declares: string | null;
  /** Whether an attribute of this name is all that it seems: it neither has a prefix nor declares one. */
  readonly isPlain: boolean;
  /** Whether it has no colon, or one between two names. */
  readonly isQualifiedName: boolean;
  /** Its number as an element, for as long as its prefix has `elementNamespace`. */
  elementId = UNKNOWN;
  elementNamespace: Namespace | null = null;
  /** Its number as an attribute, before any prefix is resolved. */
  attributeId = UNKNOWN;
  /** Its number as an attribute with a prefix, for as long as that has `attributeNamespace`. */
  resolvedAttributeId = UNKNOWN;
  attributeNamespace: Namespace | null = null;
  /** Its number in the first role and namespace in which it was resolved, and those in the others. */
  firstId = UNKNOWN;
  ids: Partial<Record<NodeType, Map<Namespace, number>>> | undefined = undefined;
  /** The last tag that had an attribute of this name. */
  lastTag = 0;
  /** What the DTD says of the attributes of an element of this name. */
  attributeList: AttributeList | undefined = undefined;

  constructor(
    readonly text: string,
    names: Names,
  ) {
    const colon = text.indexOf(':');

    this.prefixText = colon < 0 ? undefined : text.slice(0, colon);
    this.localName = text.slice(colon + 1);
    // An empty prefix, as in `:a`, can never be declared.
    this.prefix = colon === 0 ? { namespace: undefined } : names.prefix(this.prefixText ?? '');
    this.declares = prefixDeclaredBy(text);
    this.isQualifiedName = colon < 0 || (colon > 0 && isNCName(this.localName));
    this.isPlain = colon < 0 && this.declares === null;
  }
}

const CACHE_BITS = 8;
const CACHE_SIZE = 1 << CACHE_BITS;

/** A name is looked for in this many slots in a row. */
const MAX_PROBES = 4;

/** Multiplying by this spreads all bits into the highest ones. */
const SPREAD = 0x9e3779b1;

/** XML 1.0 §2.3: whether a text is a name. It may have colons anywhere. */
export function isXmlName(text: string): boolean {
  return isNCName(text.includes(':') ? text.replaceAll(':', '_') : text);
}

/** The names, prefixes and namespaces of a document. */
export class Names {
  /** By the number that rows hold. */
  readonly all: RowName[] = [...UNNAMED];
  readonly #cache = new Array<WrittenName | undefined>(CACHE_SIZE).fill(undefined);
  readonly #written = new Map<string, WrittenName>();
  readonly #prefixes = new Map<string, Prefix>();
  readonly #namespaces = new Map([['', NO_NAMESPACE]]);

  /** Called when a name has been given a number. */
  onAdd: (() => void) | undefined;

  constructor() {
    this.prefix('').namespace = NO_NAMESPACE;
    this.prefix('xml').namespace = this.namespace(XML_NAMESPACE);
  }

  prefix(text: string): Prefix {
    let prefix = this.#prefixes.get(text);
    if (!prefix) this.#prefixes.set(text, (prefix = { namespace: undefined }));
    return prefix;
  }

  namespace(uri: string): Namespace {
    let namespace = this.#namespaces.get(uri);
    if (!namespace) this.#namespaces.set(uri, (namespace = createNamespace(uri)));
    return namespace;
  }

  /** The name that is written so. */
  named(text: string): WrittenName {
    let name = this.#written.get(text);
    if (!name) this.#written.set(text, (name = new WrittenName(text, this)));
    return name;
  }

  /** The name in a range of bytes, or nothing if those are no valid name. A word's length of bytes must follow. */
  find(source: Utf8Text, view: DataView, start: number, length: number): WrittenName | undefined {
    const cache = this.#cache;
    const mixed =
      Math.imul(firstWord(view, start, length) + length, SPREAD) ^ lastWord(view, start, length);
    let slot = Math.imul(mixed, SPREAD) >>> (32 - CACHE_BITS);
    for (let probes = 1; ; probes++) {
      const name = cache[slot];
      if (
        name !== undefined &&
        name.spelling!.length === length &&
        name.spelling!.isAt(view, start)
      )
        return name;
      if (name === undefined || probes === MAX_PROBES)
        return this.#enter(source, view, start, length, slot);
      slot = (slot + 1) & (CACHE_SIZE - 1);
    }
  }

  #enter(
    source: Utf8Text,
    view: DataView,
    start: number,
    length: number,
    slot: number,
  ): WrittenName | undefined {
    const name = this.decode(source, start, start + length);
    if (name) {
      name.spelling ??= new Spelling(view, start, length);
      this.#cache[slot] = name;
    }
    return name;
  }

  /** As {@link find}, without the cache. */
  decode(source: Utf8Text, start: number, stop: number): WrittenName | undefined {
    let isAscii = true;
    for (let at = start; at < stop; at++) isAscii &&= source.bytes[at] < 0x80;
    if (!isAscii && findInvalid(source.bytes, start, stop) >= 0) return undefined;
    const text = source.decode(start, stop, isAscii);
    const known = this.#written.get(text);
    return known ?? (isXmlName(text) ? this.named(text) : undefined);
  }

  /** Gives a name a new number. Without a namespace, a prefix is dropped. */
  add(type: NodeType, written: WrittenName, namespace: Namespace): number {
    const { uri } = namespace;
    let localName = written.localName || written.text;
    if (type === 'processing-instruction') localName = written.text;
    else if (type === 'namespace') localName = written.declares!;
    const qName = uri ? written.text : localName;
    this.all.push(new RowName(type, qName, localName, uri, written));
    this.onAdd?.();
    return this.all.length - 1;
  }

  /** The number of a name in a role and a namespace. */
  idOf(type: NodeType, written: WrittenName, namespace: Namespace): number {
    // Most names have one role and one namespace, and are spared the tables.
    const { firstId } = written;
    if (firstId === UNKNOWN) return (written.firstId = this.add(type, written, namespace));
    if (this.all[firstId].type === type && this.all[firstId].uri === namespace.uri) return firstId;
    const ids = ((written.ids ??= {})[type] ??= new Map());
    let id = ids.get(namespace);
    if (id === undefined) ids.set(namespace, (id = this.add(type, written, namespace)));
    return id;
  }

  /** The number of an attribute, before any prefix is resolved. */
  attributeId(written: WrittenName): number {
    if (written.attributeId === UNKNOWN)
      written.attributeId = this.add(
        written.declares === null ? 'attribute' : 'namespace',
        written,
        NO_NAMESPACE,
      );
    return written.attributeId;
  }
}
