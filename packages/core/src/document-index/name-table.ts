import type { DefaultNavigator } from '../api/default-navigator.js';
import type { NodeType } from '../model/navigator.js';
import { TextMap } from '../model/values/text-map.js';
import type { Name } from './columns.js';

/** Gives each name of a tree a number. */
export class NameTable<N> {
  readonly all: Name[] = [];
  readonly #source: DefaultNavigator<N>;
  /** The numbers of the names that are written alike. */
  readonly #byText = new TextMap<number[]>();
  #text: number | undefined;

  constructor(source: DefaultNavigator<N>) {
    this.#source = source;
  }

  idOf(node: N, type: NodeType): number {
    return type === 'text' ? (this.#text ??= this.#intern(node, type)) : this.#intern(node, type);
  }

  #intern(node: N, type: NodeType): number {
    const source = this.#source;
    const qName = source.getQName(node);
    const uri = source.getNamespaceUri(node);
    const rule = type === 'element' || type === 'attribute' ? source.getNameRule(node) : 'xml';
    let alike = this.#byText.get(qName);
    if (!alike) this.#byText.set(qName, (alike = []));
    for (const id of alike) {
      const name = this.all[id];
      if (name.type === type && name.uri === uri && name.rule === rule) return id;
    }
    alike.push(this.all.length);
    return this.all.push({ type, qName, localName: source.getLocalName(node), uri, rule }) - 1;
  }
}
