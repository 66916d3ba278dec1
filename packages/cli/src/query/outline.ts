import { quote, type DefaultNavigator } from '@anyxpath/core';
import { isNCName } from '@anyxpath/core/internal';
import type { Item } from '../output/printer.js';

/** One distinct path. */
interface Entry {
  count: number;
  /** By the step that leads to each. */
  readonly children: Map<string, Entry>;
}

/** A step that finds a name in the command, where the document's prefixes are bound. */
function stepTo(node: unknown, navigator: DefaultNavigator<unknown>): string {
  const name = navigator.getQName(node);
  const test = isNCName(navigator.getLocalName(node)) ? name : `*[name() = ${quote(name)}]`;
  return navigator.isAttribute(node) ? `@${test}` : test;
}

/** Counts the elements and attributes of a document by their paths. */
export class Outline {
  readonly #root: Entry = { count: 0, children: new Map() };

  /** Counts nodes that are in document order. */
  add(nodes: readonly unknown[], navigator: DefaultNavigator<unknown>): void {
    const below = ({ children }: Entry, node: unknown): Entry => {
      const step = stepTo(node, navigator);
      if (!children.has(step)) children.set(step, { count: 0, children: new Map() });
      return children.get(step)!;
    };
    if (nodes.length === 0) return;
    // A stream's batch starts below elements that an earlier one has counted.
    const lineage = [...navigator.getAncestorAxisIterator(nodes[0])].reverse();
    const entries = [this.#root];
    for (const ancestor of lineage.slice(1)) entries.push(below(entries.at(-1)!, ancestor));
    for (const node of nodes) {
      const depth = lineage.lastIndexOf(navigator.getParentNode(node)) + 1;
      lineage.length = entries.length = depth;
      const entry = below(entries[depth - 1], node);
      entry.count++;
      lineage.push(node);
      entries.push(entry);
    }
  }

  *#paths(): Generator<{ count: number; path: string }> {
    const pending: [string, Entry][] = [['', this.#root]];
    for (let next; (next = pending.pop());) {
      const [path, { count, children }] = next;
      if (path) yield { count, path };
      for (const [step, entry] of [...children].reverse()) pending.push([`${path}/${step}`, entry]);
    }
  }

  /** Each path with its count: as a line of text, or as data. */
  *items(asData: boolean): Generator<Item> {
    let width = 0;
    for (const { count } of this.#paths()) width = Math.max(width, String(count).length);
    for (const entry of this.#paths())
      yield { value: asData ? entry : `${String(entry.count).padStart(width)}  ${entry.path}` };
  }
}
