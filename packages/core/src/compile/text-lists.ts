// A list with a string for each of some nodes is about as long as their text, unless the nodes are
// nested deeply or a function repeats other text. Then it can be quadratic, and is refused.
import { tick } from '../model/clock.js';
import { outermost, type Tree } from '../model/nesting.js';
import { checkStringLength, MAX_STRING_LENGTH } from '../model/values/string-limit.js';
import { flatten } from '../model/values/strings.js';

/** Beyond the limit on strings, a list may hold its nodes' text this many times over. */
const MAX_REPEATS = 32;
const ALLOWANCE_PER_NODE = 1024;

function allowanceFor<N>(nodes: N[], tree: Tree<N>): number {
  let allowance = MAX_STRING_LENGTH + ALLOWANCE_PER_NODE * nodes.length;
  for (const node of outermost(nodes, tree))
    allowance += MAX_REPEATS * tree.navigator.getStringValue(node).length;
  return allowance;
}

/** Counts the text of a list that is being made, with an item for each of some nodes. */
export class TextCounter<N> {
  readonly #nodes: N[];
  readonly #tree: Tree<N>;
  #length = 0;
  #allowance: number | undefined;

  constructor(nodes: N[], tree: Tree<N>) {
    this.#nodes = nodes;
    this.#tree = tree;
  }

  /** Counts the next item, and gives it back. */
  add(text: string): string {
    tick();
    this.#length += text.length;
    if (this.#length > MAX_STRING_LENGTH) {
      this.#allowance ??= allowanceFor(this.#nodes, this.#tree);
      checkStringLength(this.#length, this.#allowance);
    }
    return text;
  }

  /** Whether the list has grown past the length that any list may have. */
  get isLong(): boolean {
    return this.#allowance !== undefined;
  }
}

/** The string values of nodes that are in document order. */
export function textsOf<N>(nodes: N[], tree: Tree<N>): string[] {
  const { navigator } = tree;
  const counter = new TextCounter(nodes, tree);
  const texts: string[] = [];
  let i = 0;
  for (; i < nodes.length && !counter.isLong; i++)
    texts.push(flatten(counter.add(navigator.getStringValue(nodes[i]))));
  // The rest of a long list is measured before it is kept, so that refusing it takes no more memory.
  const rest = nodes.slice(i);
  for (const node of rest) counter.add(navigator.getStringValue(node));
  for (const node of rest) {
    tick();
    texts.push(flatten(navigator.getStringValue(node)));
  }
  return texts;
}
