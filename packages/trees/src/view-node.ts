import { XPathTypeError, type NodeType } from '@anyxpath/core';
import type { DataNode } from './data-node.js';
import { Listing } from './listing.js';

/** Tells how plain data looks as a tree. */
export interface Reader {
  /** Lists the children of a document or an element. */
  readChildren(node: ViewNode, listing: Listing): void;
  /** A quick proof, where there is one, that `readChildren` would list what it did last time. */
  isUnchanged?(node: ViewNode): boolean;
  /** Lists the attributes of an element. */
  readAttributes(element: ViewNode, listing: Listing): void;
  /** The text of a node whose value is no container. */
  textOf(node: ViewNode): string;
}

const NONE: ViewNode[] = [];

/** A cycle no longer than this is found at once; a longer one within a few turns. */
const NEARBY = 64;

/** Lists read in one epoch are current until it ends. Every evaluation begins a new one. */
let epoch = 0;

/** Makes every list be read again from the data when it is next needed. */
export function beginEpoch(): void {
  epoch++;
}

/**
 * Gives an identity to a place in plain data. Views are kept between evaluations only so that a
 * place remains the same node: each evaluation checks every list that it uses against the data.
 */
export class ViewNode implements DataNode {
  readonly #parent: ViewNode | null;
  readonly #reader: Reader;
  readonly #depth: number;
  /** Brent's test for cycles: the ancestor whose depth is the last power of two. */
  readonly #landmark: ViewNode | null;
  /** Where the value was found: `holder[key]`. */
  #holder: object | undefined;
  #key: string | number = 0;
  #index = 0;
  #text: string | undefined;
  #children = NONE;
  #childrenEpoch = -1;
  #attributes = NONE;
  #attributesEpoch = -1;
  #namespaces = NONE;

  constructor(
    readonly type: NodeType,
    readonly name: string,
    readonly value: unknown,
    parent: ViewNode | null,
    reader: Reader,
  ) {
    this.#parent = parent;
    this.#reader = reader;
    this.#depth = parent ? parent.#depth + 1 : 0;
    this.#landmark = parent && (parent.#depth & (parent.#depth - 1) ? parent.#landmark : parent);
  }

  get parent(): ViewNode | null {
    return this.#parent;
  }

  get reader(): Reader {
    return this.#reader;
  }

  get holder(): object | undefined {
    return this.#holder;
  }

  get key(): string | number {
    return this.#key;
  }

  get stringValue(): string {
    beginEpoch();
    return this.current().readStringValue();
  }

  toJSON(): unknown {
    return this.value;
  }

  /** Whether the value is a container, which may hold elements. */
  isContainer(): boolean {
    return (
      typeof this.value === 'object' &&
      this.value !== null &&
      (this.type === 'element' || this.type === 'document')
    );
  }

  readText(): string {
    return (this.#text ??= this.#reader.textOf(this));
  }

  /** Whether the children are just those of a list of holders, one each, with the same values. */
  mirrors(holders: readonly Record<string, unknown>[]): boolean {
    const children = this.#children;
    if (children.length !== holders.length) return false;
    for (let i = 0; i < holders.length; i++) {
      const child = children[i];
      if (child.#holder !== holders[i] || holders[i][child.#key] !== child.value) return false;
    }
    return true;
  }

  readStringValue(): string {
    if (!this.isContainer()) return this.readText();
    let text = '';
    this.descend((node) => {
      if (node.type === 'text' || (node.type === 'element' && !node.isContainer()))
        text += node.readText();
      return false;
    }, undefined);
    return text;
  }

  /** Visits the descendants in document order, but not the text inside an element that is no container. */
  descend<S>(visit: (node: ViewNode, state: S) => boolean, state: S): boolean {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the cursor starts here
    let parent: ViewNode = this;
    for (let list = this.children(), i = 0; ;) {
      if (i < list.length) {
        const node = list[i++];
        if (visit(node, state)) return true;
        if (!node.isContainer()) continue;
        parent = node;
        list = node.children();
        i = 0;
      } else {
        if (parent === this) return false;
        i = parent.#index + 1;
        parent = parent.#parent!;
        list = parent.#children;
      }
    }
  }

  children(): readonly ViewNode[] {
    if (this.#childrenEpoch === epoch || (this.type !== 'element' && this.type !== 'document'))
      return this.#children;
    const isContainer = this.isContainer();
    if (isContainer && this.#childrenEpoch < 0) this.#refuseCycle();
    if (!isContainer || !this.#reader.isUnchanged?.(this)) {
      const listing = new Listing(this, this.#children);
      if (isContainer) this.#reader.readChildren(this, listing);
      else listing.addText(this.value, this.readText());
      this.#children = listing.end();
    }
    this.#childrenEpoch = epoch;
    return this.#children;
  }

  attributes(): readonly ViewNode[] {
    if (this.#attributesEpoch === epoch || this.type !== 'element') return this.#attributes;
    const listing = new Listing(this, this.#attributes);
    this.#reader.readAttributes(this, listing);
    this.#attributesEpoch = epoch;
    return (this.#attributes = listing.end());
  }

  namespaces(scope: ReadonlyMap<string, string>): readonly ViewNode[] {
    const listing = new Listing(this, this.#namespaces);
    for (const [prefix, uri] of scope)
      listing.add('namespace', prefix, uri, undefined, prefix, uri);
    return (this.#namespaces = listing.end());
  }

  /** The sibling at an offset. A node whose value has left its parent has none. */
  sibling(offset: number): ViewNode | null {
    const siblings = this.#parent?.children() ?? NONE;
    const index = this.#index + offset;
    return siblings[this.#index] === this && index >= 0 && index < siblings.length
      ? siblings[index]
      : null;
  }

  /** The view of this place today: another one, if a plain value has been replaced. */
  current(): ViewNode {
    if (this.#parent === null || this.isContainer() || this.type === 'namespace') return this;
    if (this.#holder && Object.is((this.#holder as Record<string, unknown>)[this.#key], this.value))
      return this;
    beginEpoch();
    const parent = this.#parent.current();
    const list = this.type === 'attribute' ? parent.attributes() : parent.children();
    if (list[this.#index] === this) return this;
    return (
      list.find((node) => node.shows(this.type, this.name, node.value, this.#holder, this.#key)) ??
      this
    );
  }

  /** Whether this view still shows what the data holds at its place. */
  shows(
    type: NodeType,
    name: string,
    value: unknown,
    holder: object | undefined,
    key: string | number,
  ): boolean {
    return (
      this.value === value &&
      this.name === name &&
      this.type === type &&
      this.#holder === holder &&
      this.#key === key
    );
  }

  /** Makes a child, or moves an existing one, to a place in a list. */
  place(
    child: ViewNode | undefined,
    type: NodeType,
    name: string,
    value: unknown,
    holder: object | undefined,
    key: string | number,
    index: number,
    text?: string,
  ): ViewNode {
    child ??= new ViewNode(type, name, value, this, this.#reader);
    child.#holder = holder;
    child.#key = key;
    child.#index = index;
    child.#text = text;
    return child;
  }

  #refuseCycle(): void {
    // A root object may be shown twice, as the document and as its element.
    if (this.#depth === 1 && this.#holder === undefined) return;
    let above = this.#parent;
    for (let i = 0; above && i < NEARBY && above.value !== this.value; i++) above = above.#parent;
    if (above?.value !== this.value && this.#landmark?.value !== this.value) return;
    const names = [this.name];
    for (let at = this.#parent; at?.parent && names.length < 10; at = at.#parent)
      names.unshift(at.name);
    const path = `${this.#depth > names.length ? '…' : ''}/${names.join('/')}`;
    throw new XPathTypeError(
      'NOT_A_TREE',
      `the data has a cycle: the object at ${path} contains itself`,
    );
  }
}
