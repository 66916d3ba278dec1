import { XPathTypeError, type NodeType } from '@anyxpath/core';
import { describeTree, identifyTree } from '@anyxpath/core/internal';
import type { DataNode } from './data-node.js';
import { readAfresh, isFresh, now } from './freshness.js';
import { ListBuilder } from './list-builder.js';
import type { LongList } from './long-list.js';

/** Tells how plain data looks as a tree. */
export interface Reader {
  /** Lists the children of a document or an element. */
  readChildren(node: ViewNode, builder: ListBuilder): void;
  /** A quick proof, where there is one, that `readChildren` would list what it did last time. */
  isUnchanged?(node: ViewNode): boolean;
  /** Whether a child would be listed as it is, given that its parent's items are the same. */
  isIntact(child: ViewNode): boolean;
  /** Lists the attributes of an element. */
  readAttributes(element: ViewNode, builder: ListBuilder): void;
  /** The text of a node whose value is no container. */
  textOf(node: ViewNode): string;
}

const NONE: ViewNode[] = [];

/** A cycle no longer than this is found at once; a longer one within a few turns. */
const NEARBY = 64;

/**
 * Gives an identity to a place in plain data. Views are kept between evaluations only so that a
 * place remains the same node: each evaluation checks every list that it uses against the data.
 */
export class ViewNode implements DataNode {
  readonly #parent: ViewNode | null;
  readonly #reader: Reader;
  readonly #depth: number;
  /** Brent's test for cycles: the ancestor whose depth is the last power of two. */
  readonly #cycleCheckpoint: ViewNode | null;
  /** Where the value was found: `holder[key]`. */
  #holder: object | undefined;
  #key: string | number = 0;
  #index = 0;
  #text: string | undefined;
  #children = NONE;
  #childrenReadAt = -1;
  #longList: LongList | undefined;
  #attributes = NONE;
  #attributesReadAt = -1;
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
    this.#cycleCheckpoint =
      parent && (parent.#depth & (parent.#depth - 1) ? parent.#cycleCheckpoint : parent);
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
    return readAfresh(() => this.current().readStringValue());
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
    if (isFresh(this.#childrenReadAt) || (this.type !== 'element' && this.type !== 'document'))
      return this.#children;
    const isContainer = this.isContainer();
    if (isContainer && this.#childrenReadAt < 0) this.#refuseCycle();
    if (!isContainer || !this.#reader.isUnchanged?.(this)) {
      const builder = new ListBuilder(this, this.#children);
      if (isContainer) this.#reader.readChildren(this, builder);
      else builder.addText(this.value, this.readText());
      this.#children = builder.end();
      this.#longList = builder.longList;
    }
    this.#childrenReadAt = now();
    return this.#children;
  }

  attributes(): readonly ViewNode[] {
    if (isFresh(this.#attributesReadAt) || this.type !== 'element') return this.#attributes;
    const builder = new ListBuilder(this, this.#attributes);
    this.#reader.readAttributes(this, builder);
    this.#attributesReadAt = now();
    return (this.#attributes = builder.end());
  }

  namespaces(scope: ReadonlyMap<string, string>): readonly ViewNode[] {
    const builder = new ListBuilder(this, this.#namespaces);
    for (const [prefix, uri] of scope)
      builder.add('namespace', prefix, uri, undefined, prefix, uri);
    return (this.#namespaces = builder.end());
  }

  /** Whether the last list of children can be trusted at an index, without being read again. */
  #holdsAt(index: number, elementsOnly: boolean): boolean {
    if (isFresh(this.#childrenReadAt)) return true;
    const child = this.#children[index] as ViewNode | undefined;
    if (!child || !this.#longList?.holdsAround(index)) return false;
    return (elementsOnly && child.type !== 'element') || this.#reader.isIntact(child);
  }

  /** The first child, or for the direction -1 the last. With `elementsOnly`, other nodes may be stale. */
  child(direction: 1 | -1, elementsOnly = false): ViewNode | null {
    const end = (): number => (direction > 0 ? 0 : this.#children.length - 1);
    if (!this.#holdsAt(end(), elementsOnly)) this.children();
    return this.#children.length > 0 ? this.#children[end()] : null;
  }

  /** The next sibling, or for the direction -1 the previous. A node whose value has left its parent has none. */
  sibling(direction: 1 | -1, elementsOnly = false): ViewNode | null {
    const parent = this.#parent;
    if (parent === null) return null;
    const isTrusted =
      parent.#children[this.#index] === this &&
      parent.#holdsAt(this.#index, elementsOnly) &&
      (!parent.#hasIndex(this.#index + direction) ||
        parent.#holdsAt(this.#index + direction, elementsOnly));
    const siblings = isTrusted ? parent.#children : parent.children();
    const index = this.#index + direction;
    return siblings[this.#index] === this && parent.#hasIndex(index) ? siblings[index] : null;
  }

  #hasIndex(index: number): boolean {
    return index >= 0 && index < this.#children.length;
  }

  /** Whether moving from child to child is cheaper than reading them all again. */
  hasLongList(): boolean {
    return this.#longList !== undefined && !isFresh(this.#childrenReadAt);
  }

  /** The view of this place today: another one, if a plain value has been replaced. */
  current(): ViewNode {
    if (this.#parent === null || this.isContainer() || this.type === 'namespace') return this;
    if (this.#holder && Object.is((this.#holder as Record<string, unknown>)[this.#key], this.value))
      return this;
    const parent = this.#parent.current();
    const list = readAfresh(() => {
      if (this.type === 'attribute') return parent.attributes();
      const isTrusted =
        parent.#children[this.#index] === this && parent.#holdsAt(this.#index, false);
      return isTrusted ? parent.#children : parent.children();
    });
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
    if (above?.value !== this.value && this.#cycleCheckpoint?.value !== this.value) return;
    const names = [this.name];
    for (let at = this.#parent; at?.parent && names.length < 10; at = at.#parent)
      names.unshift(at.name);
    const path = `${this.#depth > names.length ? '…' : ''}/${names.join('/')}`;
    const tree = identifyTree(this.value) === 'data' ? undefined : describeTree(this.value);
    throw new XPathTypeError(
      'NOT_A_TREE',
      `the data has a cycle: the object at ${path} contains itself${tree ? `, and is ${tree}` : ''}`,
    );
  }
}
