import type { DefaultNavigator } from '../../api/default-navigator.js';
import type { NameRule, NodeType } from '../../model/navigator.js';

/** Everything that nodes of one name and kind have in common. */
export interface Name {
  readonly id: number;
  readonly type: NodeType;
  readonly qName: string;
  readonly localName: string;
  readonly uri: string;
  readonly rule: NameRule;
  /** The row of a node that bears the name. */
  readonly example: number;
}

/** Gives each name of a tree a number. */
export class NameTable<N> {
  readonly all: Name[] = [];
  readonly #source: DefaultNavigator<N>;
  readonly #byText = new Map<string, Name[]>();
  #text: number | undefined;

  constructor(source: DefaultNavigator<N>) {
    this.#source = source;
  }

  idOf(node: N, type: NodeType, row: number): number {
    return type === 'text'
      ? (this.#text ??= this.#intern(node, type, row))
      : this.#intern(node, type, row);
  }

  #intern(node: N, type: NodeType, example: number): number {
    const source = this.#source;
    const qName = source.getQName(node);
    const uri = source.getNamespaceUri(node);
    const rule = type === 'element' || type === 'attribute' ? source.getNameRule(node) : 'xml';
    let alike = this.#byText.get(qName);
    if (!alike) this.#byText.set(qName, (alike = []));
    for (const name of alike)
      if (name.type === type && name.uri === uri && name.rule === rule) return name.id;
    const name = {
      id: this.all.length,
      type,
      qName,
      localName: source.getLocalName(node),
      uri,
      rule,
      example,
    };
    alike.push(name);
    return this.all.push(name) - 1;
  }
}
