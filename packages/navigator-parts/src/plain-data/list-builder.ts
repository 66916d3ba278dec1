import type { NodeType } from '@anyxpath/core';
import { TextMap } from '@anyxpath/core/internal';
import { LongList, SHORT_LIST } from './long-list.js';
import type { ViewNode } from './view-node.js';

const NO_SPARES = new TextMap<ViewNode[]>();

/** Builds a list of views from the data, keeping the old views for whatever has not changed. */
export class ListBuilder {
  readonly #parent: ViewNode;
  /** The old list, for as long as the data agrees with it. */
  #nodes: ViewNode[];
  #length = 0;
  /** Once the data disagrees: the rest of the old list, by value, which may be a long text or no text at all. */
  #spare: TextMap<ViewNode[]> | undefined;
  /** Set once an item of a long array has been read. */
  longList: LongList | undefined;
  #text = '';
  #textValue: unknown;
  #textHolder: object | undefined;
  #textKey: string | number | undefined;

  constructor(parent: ViewNode, old: ViewNode[]) {
    this.#parent = parent;
    this.#nodes = old;
  }

  /** Says that what is added next comes from an item of an array. */
  readItem(array: readonly unknown[], index: number): void {
    if (array.length <= SHORT_LIST) return;
    this.longList ??= new LongList(this.#parent.value as object, this.#length);
    this.longList.addItem(array, index);
  }

  /** Adds a node whose value is `holder[key]`. */
  add(
    type: NodeType,
    name: string,
    value: unknown,
    holder: object | undefined,
    key: string | number,
    text?: string,
  ): void {
    if (this.#text !== '') this.#endText();
    const index = this.#length++;
    this.longList?.addChild();
    if (index < this.#nodes.length && this.#nodes[index].shows(type, name, value, holder, key)) {
      // A date is text whose value stays the same object when it changes.
      if (typeof value !== 'object' || text === undefined || text === this.#nodes[index].readText())
        return;
    }
    const kept = this.#takeSpare(index, type, name, value);
    this.#nodes.push(this.#parent.place(kept, type, name, value, holder, key, index, text));
  }

  /** Adds a piece of text, which joins any piece before it. */
  addText(value: unknown, text: string, holder?: object, key?: string | number): void {
    if (text === '') return;
    const isFirst = this.#text === '';
    this.#text = isFirst ? text : this.#text + text;
    this.#textValue = isFirst ? value : this.#text;
    this.#textHolder = isFirst ? holder : undefined;
    this.#textKey = isFirst ? key : undefined;
  }

  end(): ViewNode[] {
    if (this.#text !== '') this.#endText();
    // A copy also sheds the spare room of a list that has grown.
    const isSame = this.#spare === undefined && this.#length === this.#nodes.length;
    return isSame ? this.#nodes : this.#nodes.slice(0, this.#length);
  }

  #endText(): void {
    const text = this.#text;
    this.#text = '';
    this.add('text', '', this.#textValue, this.#textHolder, this.#textKey ?? this.#length, text);
  }

  #takeSpare(index: number, type: NodeType, name: string, value: unknown): ViewNode | undefined {
    if (!this.#spare) {
      this.#spare = index < this.#nodes.length ? new TextMap() : NO_SPARES;
      for (const node of this.#nodes.slice(index).reverse()) {
        const sameValue = this.#spare.get(node.value as string);
        if (sameValue) sameValue.push(node);
        else this.#spare.set(node.value as string, [node]);
      }
      this.#nodes = this.#nodes.slice(0, index);
    }
    const alike = this.#spare.get(value as string);
    const at = alike?.findLastIndex((node) => node.type === type && node.name === name) ?? -1;
    return at < 0 ? undefined : alike!.splice(at, 1)[0];
  }
}
