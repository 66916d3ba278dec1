// Each name is decoded and checked once, and each use of it, as an element or an attribute in some
// namespace, has a number that rows hold. These are the only objects that the reader keeps for what
// a document holds, so they are small, and their number is capped.
//
// What is made for each name is an instance of a class. After one large document V8 would put such
// literals straight into old space, where they make every later small document twice as dear.
import { prefixDeclaredBy, XML_NAMESPACE, type NodeType } from '@anyxpath/core';
import { isNCName, TextMap } from '@anyxpath/core/internal';
import { findInvalid, isAscii, type Utf8Text } from './encoding/utf8.js';
import { shorten } from './faults.js';
import type { AttributeList } from './general/dtd.js';
import { fitsInHeap, WEIGHT_OF_ENTRY, WEIGHT_OF_MAP, weightOf } from './heap-budget.js';
import { NameTable } from './name-table.js';
import { replaceEach } from './text-builder.js';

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
  readonly text: string;
  namespace: Namespace | undefined;
}

/** What stands before the colon of a name such as `:a`. It can never be declared. */
const EMPTY_PREFIX: Prefix = { text: ':', namespace: undefined };

/** What the rows of one kind and name have in common. A declaration has the type `namespace`, and its prefix as its name. */
export class RowName {
  constructor(
    readonly type: NodeType,
    readonly qName = '',
    readonly localName = '',
    readonly namespace = NO_NAMESPACE,
    /** The name as it stands in the source, which may have a prefix that was dropped. */
    readonly written?: WrittenName,
  ) {}

  get uri(): string {
    return this.namespace.uri;
  }

  get rule(): 'xml' {
    return 'xml';
  }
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

// The bits of a name's form.
const HAS_COLON = 1;
const HAS_MISPLACED_COLON = 2;
const IS_DECLARATION = 4;

/** A name as it stands in the source. */
export class WrittenName {
  readonly prefix: Prefix;
  readonly #form: number = 0;
  /** The number that it had the last time as an element, and the last time as anything else. */
  elementId = UNKNOWN;
  otherId = UNKNOWN;
  /** The last tag that had an attribute of this name. */
  lastTag = 0;
  /** What the DTD says of the attributes of an element of this name. */
  attributeList: AttributeList | undefined = undefined;

  constructor(
    readonly text: string,
    names: Names,
  ) {
    const colon = text.indexOf(':');
    this.prefix = colon === 0 ? EMPTY_PREFIX : names.prefix(text.slice(0, Math.max(colon, 0)));
    if (colon >= 0) this.#form |= HAS_COLON;
    if (colon === 0 || (colon > 0 && !isNCName(this.localName))) this.#form |= HAS_MISPLACED_COLON;
    if (prefixDeclaredBy(text) !== null) this.#form |= IS_DECLARATION;
  }

  /** What follows the first colon. */
  get localName(): string {
    return this.text.slice(this.text.indexOf(':') + 1);
  }

  /** What precedes the first colon, or `undefined` if there is none. */
  get prefixText(): string | undefined {
    return this.#form & HAS_COLON ? this.text.slice(0, this.text.indexOf(':')) : undefined;
  }

  /** Whether it has no colon, or one between two names. */
  get isQualifiedName(): boolean {
    return (this.#form & HAS_MISPLACED_COLON) === 0;
  }

  /** Whether an attribute of this name is all that it seems: it neither has a prefix nor declares one. */
  get isPlain(): boolean {
    return this.#form === 0;
  }

  /** The prefix that an attribute of this name declares, or `null`. */
  get declares(): string | null {
    return this.#form & IS_DECLARATION ? prefixDeclaredBy(this.text) : null;
  }

  /** The name for a message. */
  get shown(): string {
    return shorten(this.text);
  }
}

/** XML 1.0 §2.3: whether a text is a name. It may have colons anywhere. */
export function isXmlName(text: string): boolean {
  return isNCName(text.includes(':') ? replaceEach(text, /:/g, () => '_') : text);
}

/** The names, prefixes and namespaces of a document. */
export class Names {
  /** By the number that rows hold. It only grows, until {@link forget} puts another array in its place. */
  all: RowName[] = [...UNNAMED];
  /** What all of them weigh against the heap. A short name takes two units: one as it is written, and one for its number. */
  weight = 0;
  /** What the declarations of the DTD weigh, which count against the same cap. */
  weightOfDtd = 0;
  /** What the bindings of the open elements weigh, which count too. */
  weightOfBindings = 0;
  #written = new NameTable<WrittenName>();
  #prefixes = new TextMap<Prefix>();
  #namespaces = new TextMap<Namespace>();
  /** The numbers of the names that have had several. Most have one or two, which they hold themselves. */
  #ids: Partial<Record<NodeType, Map<Namespace, Map<WrittenName, number>>>> = {};

  /**
   * `onAdd` is called when a name has been given a number. It is an argument because V8 puts a function that is
   * assigned to a property into old space, from where it would keep each document alive until a full collection.
   */
  constructor(readonly onAdd: () => void) {
    this.keepNamespace(NO_NAMESPACE);
    this.prefix('').namespace = NO_NAMESPACE;
    this.prefix('xml').namespace = this.namespace(XML_NAMESPACE);
  }

  /** Whether the cap is reached, so that reading must stop. */
  get isFull(): boolean {
    return !this.hasRoomFor(0);
  }

  /** Whether some more weight fits in the heap beside all this. */
  hasRoomFor(weight: number): boolean {
    return fitsInHeap(this.weight + this.weightOfDtd + this.weightOfBindings + weight);
  }

  prefix(text: string): Prefix {
    return this.#prefixes.get(text) ?? this.keepPrefix({ text, namespace: undefined });
  }

  namespace(uri: string): Namespace {
    return this.#namespaces.get(uri) ?? this.keepNamespace(createNamespace(uri));
  }

  /** The name that is written so. */
  named(text: string): WrittenName {
    return this.#written.get(text) ?? this.#addName(new WrittenName(text, this));
  }

  /** The name in a range of bytes. Gives nothing if those are no valid name, or if the cap is reached. */
  decode(source: Utf8Text, start: number, stop: number): WrittenName | undefined {
    if (this.isFull) return undefined;
    return this.#written.getAscii(source.bytes, start, stop) ?? this.#decode(source, start, stop);
  }

  #decode(source: Utf8Text, start: number, stop: number): WrittenName | undefined {
    if (findInvalid(source.bytes, start, stop) >= 0) return undefined;
    const text = source.decode(start, stop, isAscii(source.bytes, start, stop));
    const known = this.#written.get(text);
    return known ?? (isXmlName(text) ? this.#addName(new WrittenName(text, this)) : undefined);
  }

  #addName(name: WrittenName): WrittenName {
    this.#written.add(name);
    this.weight += weightOf(name.text);
    return name;
  }

  /** The number of a name in a role and a namespace. Without a namespace, a prefix is dropped. */
  idOf(type: NodeType, written: WrittenName, namespace: Namespace): number {
    const id = type === 'element' ? written.elementId : written.otherId;
    const isSame =
      id !== UNKNOWN && this.all[id].namespace === namespace && this.all[id].type === type;
    return isSame ? id : this.#changeId(id, type, written, namespace);
  }

  /** The number of an attribute without a prefix, or of a declaration. */
  attributeId(written: WrittenName): number {
    return this.idOf(written.isPlain ? 'attribute' : 'namespace', written, NO_NAMESPACE);
  }

  #changeId(last: number, type: NodeType, written: WrittenName, namespace: Namespace): number {
    if (last !== UNKNOWN) this.#rememberId(last);
    const id =
      this.#ids[type]?.get(namespace)?.get(written) ?? this.#addId(type, written, namespace);
    return type === 'element' ? (written.elementId = id) : (written.otherId = id);
  }

  #rememberId(id: number): void {
    const { type, namespace, written } = this.all[id];
    const byNamespace = (this.#ids[type] ??= new Map<Namespace, Map<WrittenName, number>>());
    let byName = byNamespace.get(namespace);
    if (!byName) {
      byNamespace.set(namespace, (byName = new Map()));
      this.weight += WEIGHT_OF_MAP;
    }
    if (!byName.has(written!)) this.weight += WEIGHT_OF_ENTRY;
    byName.set(written!, id);
  }

  #addId(type: NodeType, written: WrittenName, namespace: Namespace): number {
    let localName = written.localName || written.text;
    if (type === 'processing-instruction') localName = written.text;
    else if (type === 'namespace') localName = written.declares!;
    const qName = namespace === NO_NAMESPACE ? localName : written.text;
    this.all.push(new RowName(type, qName, localName, namespace, written));
    this.weight++;
    this.onAdd();
    return this.all.length - 1;
  }

  /** Forgets all names, prefixes and namespaces. Those that are still in use must be kept again, by the methods below. */
  forget(): void {
    const builtIn = [this.prefix(''), this.prefix('xml')];
    this.all = [...UNNAMED];
    this.weight = 0;
    this.#written = new NameTable();
    this.#prefixes = new TextMap();
    this.#namespaces = new TextMap();
    this.#ids = {};
    this.keepNamespace(NO_NAMESPACE);
    for (const prefix of builtIn) this.keepPrefix(prefix);
  }

  /** Keeps a prefix, with the namespace that it has. */
  keepPrefix(prefix: Prefix): Prefix {
    if (!this.#prefixes.add(prefix.text, prefix)) return prefix;
    this.weight += WEIGHT_OF_ENTRY + weightOf(prefix.text);
    if (prefix.namespace) this.keepNamespace(prefix.namespace);
    return prefix;
  }

  keepNamespace(namespace: Namespace): Namespace {
    if (this.#namespaces.add(namespace.uri, namespace))
      this.weight += WEIGHT_OF_ENTRY + weightOf(namespace.uri);
    return namespace;
  }

  keepName(name: WrittenName): void {
    if (this.#written.get(name.text)) return;
    name.elementId = name.otherId = UNKNOWN;
    this.keepPrefix(name.prefix);
    this.#addName(name);
  }

  /** Keeps what some rows have in common, and gives its new number. */
  keepRowName(name: RowName): number {
    const { type, written, namespace } = name;
    if (!written) return UNNAMED.indexOf(name);
    this.keepName(written);
    return this.idOf(type, written, this.keepNamespace(namespace));
  }
}
