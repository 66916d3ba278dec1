// A list with a string for each of some nodes is about as long as their text, unless the nodes are
// nested deeply or a function repeats other text. Then it can be quadratic, and is refused.
import { checkStringLength, MAX_STRING_LENGTH } from '../model/values/string-limit.js';
import type { Run } from '../runtime/run.js';
import { outermost } from './paths/staircase.js';

/** Beyond the limit on strings, a list may hold its nodes' text this many times over. */
const MAX_REPEATS = 32;
const ALLOWANCE_PER_NODE = 1024;

function allowanceFor<N>(nodes: N[], run: Run<N>): number {
  let allowance = MAX_STRING_LENGTH + ALLOWANCE_PER_NODE * nodes.length;
  for (const node of outermost(nodes, run))
    allowance += MAX_REPEATS * run.navigator.getStringValue(node).length;
  return allowance;
}

/** Counts the text of a list that is being made, with an item for each of some nodes. */
export class TextCounter<N> {
  readonly #nodes: N[];
  readonly #run: Run<N>;
  #length = 0;
  #allowance: number | undefined;

  constructor(nodes: N[], run: Run<N>) {
    this.#nodes = nodes;
    this.#run = run;
  }

  add(text: string): void {
    // Reading a character makes V8 join a string's pieces, which take far more room than it does.
    text.charCodeAt(0);
    this.#length += text.length;
    if (this.#length <= MAX_STRING_LENGTH) return;
    this.#allowance ??= allowanceFor(this.#nodes, this.#run);
    checkStringLength(this.#length, this.#allowance);
  }
}

/** The string values of nodes that are in document order. */
export function textsOf<N>(nodes: N[], run: Run<N>): string[] {
  const counter = new TextCounter(nodes, run);
  return nodes.map((node) => {
    run.tick();
    const text = run.navigator.getStringValue(node);
    counter.add(text);
    return text;
  });
}
