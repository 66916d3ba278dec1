import type { Walk } from '../../model/axes.js';
import type { NodeFilter, Scanner } from '../../model/navigator.js';
import type { Run } from '../../runtime/run.js';
import type { Compiler } from '../compiler.js';

const ELEMENTS: NodeFilter = { type: 'element', localName: null, uri: null };

/** This cap bounds the time between two checks of the clock. */
const MAX_STEPS = 32;

/**
 * Lets the steps of `//a | //b`, or of `count(//a) + count(//b)`, share one walk of a live tree.
 * Valid for steps from the root to descendant elements, each of which would walk to the end anyway.
 */
export class SharedWalk<N> {
  readonly #filters: NodeFilter[] = [];
  readonly #slot: number;
  readonly #scan: Scanner<N> | undefined;

  constructor(compiler: Compiler<N>) {
    this.#slot = compiler.newSlot();
    this.#scan = compiler.navigator.createScanner('descendant', ELEMENTS);
  }

  /** Adds a step. `alone` is its own walk, which serves if no other step joins. */
  join(filter: NodeFilter, alone: Walk<N, Run<N>>): Walk<N, Run<N>> {
    const filters = this.#filters;
    const scan = this.#scan;
    if (!scan || filters.length === MAX_STEPS) return alone;
    const index = filters.push(filter) - 1;
    return (root, visit, run) => {
      if (filters.length < 2) return alone(root, visit, run);
      const table = (run.tables[this.#slot] ??= new Map()) as Map<N, N[][]>;
      if (!table.has(root)) {
        const { navigator } = run;
        const lists = filters.map((): N[] => []);
        const sort = (node: N): boolean => {
          for (let i = 0; i < lists.length; i++)
            if (navigator.matchesName(node, filters[i])) lists[i].push(node);
          return false;
        };
        scan(root, sort, null);
        table.set(root, lists);
      }
      return table.get(root)![index].some((node) => visit(node, run));
    };
  }
}
