// To find the sibling of an object, its place in its parent's list is needed. Places in long lists
// are remembered from call to call, and checked before use, so `following-sibling::a[1]` from each
// of n nodes is linear and still sees changes.
import { VirtualNode, VirtualNodes } from '../model/virtual-node.js';
import { endsText, isObject, notATree, pieceOf, readChildren, type Child } from './child-lists.js';
import { ownTextOf, typeOf, type TreeDefinition, type TreeNode } from './definition.js';
import type { ParentLinks } from './parent-links.js';

/** In a list up to this long, searching for an object is cheaper than remembering its place. */
const SHORT_LIST = 64;

/** The place of an element's own text, which comes before its list. */
const OWN_TEXT = -1;

/** A direction in a list. */
export type Direction = 1 | -1;

/** The moves among the children of an object. A run of text is shown as its first piece that has any. */
export class SiblingLinks<T extends object> {
  readonly #definition: TreeDefinition<T>;
  readonly #parents: ParentLinks<T>;
  readonly #texts = new VirtualNodes<T>('text');
  readonly #places = new WeakMap<TreeNode<T>, number>();
  /** For each evaluation under way, the long lists that it has read: a definition may build them anew each time. */
  readonly #longLists: (Map<T, readonly Child<T>[]> | undefined)[] = [];

  constructor(definition: TreeDefinition<T>, parents: ParentLinks<T>) {
    this.#definition = definition;
    this.#parents = parents;
  }

  open(): void {
    this.#longLists.push(undefined);
  }

  close(): void {
    this.#longLists.pop();
  }

  #listOf(parent: T): readonly Child<T>[] {
    const current = this.#longLists.length - 1;
    const known = current < 0 ? undefined : this.#longLists[current]?.get(parent);
    if (known) return known;
    const list = readChildren(this.#definition, parent);
    if (list.length > SHORT_LIST && current >= 0)
      (this.#longLists[current] ??= new Map()).set(parent, list);
    return list;
  }

  /** The first child, or for the direction -1 the last. */
  child(parent: T, direction: Direction, elementsOnly: boolean): TreeNode<T> | null {
    const list = this.#listOf(parent);
    return this.#from(
      parent,
      list,
      direction > 0 ? OWN_TEXT : list.length - 1,
      direction,
      elementsOnly,
    );
  }

  /** The next sibling, or for the direction -1 the previous. An object that has left its parent has none. */
  sibling(
    node: TreeNode<T>,
    parent: T,
    direction: Direction,
    elementsOnly: boolean,
  ): TreeNode<T> | null {
    const list = this.#listOf(parent);
    if (node instanceof VirtualNode) {
      const place = this.#places.get(node);
      return place === undefined
        ? null
        : this.#from(parent, list, place + direction, direction, true);
    }
    const place = this.#placeOf(node, list);
    const skipsText = elementsOnly || typeOf(this.#definition, node) === 'text';
    return place < 0 ? null : this.#from(parent, list, place + direction, direction, skipsText);
  }

  /** The text of the run that a text object starts. */
  runFrom(piece: T, parent: T): string {
    const list = this.#listOf(parent);
    const place = this.#placeOf(piece, list);
    return place < 0 ? pieceOf(this.#definition, piece) : this.#runAt(parent, list, place);
  }

  /** The node that stands for the run that a text object is in. */
  runOf(piece: T, parent: T): TreeNode<T> {
    const list = this.#listOf(parent);
    const place = this.#placeOf(piece, list);
    if (place < 0) return piece;
    return this.#textAt(parent, list, this.#skipText(list, place, -1) + 1) ?? piece;
  }

  /** Brings the value of a text node up to date. */
  refresh(text: VirtualNode<T>): void {
    const place = this.#places.get(text);
    if (place !== undefined)
      this.#textAt(text.parent, readChildren(this.#definition, text.parent), place);
  }

  #placeOf(node: T, list: readonly Child<T>[]): number {
    if (list.length <= SHORT_LIST) {
      const place = list.indexOf(node);
      if (list.includes(node, place + 1)) throw notATree();
      return place;
    }
    if (list[this.#places.get(node) ?? 0] !== node)
      list.forEach((_, place) => this.#notePlace(list, place));
    const place = this.#places.get(node) ?? 0;
    return list[place] === node ? place : -1;
  }

  #notePlace(list: readonly Child<T>[], place: number): void {
    const child = list[place];
    if (!isObject(child)) return;
    const known = this.#places.get(child);
    if (known === place) return;
    if (known !== undefined && list[known] === child) throw notATree();
    this.#places.set(child, place);
  }

  /** The first place, from `start` onwards, that is no part of a run of text. */
  #skipText(list: readonly Child<T>[], start: number, direction: Direction): number {
    let place = start;
    while (
      place >= OWN_TEXT &&
      place < list.length &&
      (place === OWN_TEXT || !endsText(this.#definition, list[place]))
    )
      place += direction;
    return place;
  }

  /** The first node from a place onwards. */
  #from(
    parent: T,
    list: readonly Child<T>[],
    start: number,
    direction: Direction,
    skipsText: boolean,
  ): TreeNode<T> | null {
    const place = this.#skipText(list, start, direction);
    if (!skipsText && place !== start) {
      const text = this.#textAt(parent, list, direction > 0 ? start : place + 1);
      if (text) return text;
    }
    return place < 0 || place >= list.length ? null : this.#objectAt(parent, list, place);
  }

  #objectAt(parent: T, list: readonly Child<T>[], place: number): T {
    const child = list[place] as T;
    this.#parents.adopt(child, parent);
    if (list.length > SHORT_LIST) this.#notePlace(list, place);
    return child;
  }

  #runAt(parent: T, list: readonly Child<T>[], start: number): string {
    const definition = this.#definition;
    let text = start === OWN_TEXT ? ownTextOf(definition, parent) : '';
    for (let i = Math.max(start, 0); i < list.length && !endsText(definition, list[i]); i++)
      text += pieceOf(definition, list[i]);
    return text;
  }

  /** The place of the first item of a run that has any text, or -1. */
  #firstPiece(list: readonly Child<T>[], start: number): number {
    const definition = this.#definition;
    for (let i = Math.max(start, 0); i < list.length && !endsText(definition, list[i]); i++)
      if (pieceOf(definition, list[i]) !== '') return i;
    return -1;
  }

  #textAt(parent: T, list: readonly Child<T>[], start: number): TreeNode<T> | null {
    const first = this.#definition.type ? this.#firstPiece(list, start) : -1;
    if (first >= 0 && isObject(list[first])) return this.#objectAt(parent, list, first);
    const text = this.#runAt(parent, list, start);
    if (text === '') return null;
    const node = this.#texts.get(parent, '', text, start);
    this.#places.set(node, start);
    return node;
  }
}
