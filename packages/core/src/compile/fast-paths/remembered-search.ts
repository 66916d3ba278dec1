// In `//a[following::b]`, the search from one `a` soon runs into the track of the search before.
// Long searches note, at some nodes that they pass, where they ended; a later one jumps there. So
// a search from each of n nodes takes linear time in all.
import type { Seeker } from '../../model/axes.js';
import type { Run } from '../../runtime/run.js';
import type { Compiler } from '../compiler.js';

/** A search leaves a note once in this many moves. */
const NOTE_INTERVAL = 16;

/** Valid where the test of a node has no effects and needs no position. */
export function rememberingSeeker<N>(compiler: Compiler<N>): Seeker<N, Run<N>> {
  return (move, accept) => {
    const slot = compiler.newSlot();
    return (start, run) => {
      const outcomes = run.tables[slot] as Map<N, N | null> | undefined;
      let passed: N[] | undefined;
      let node = start;
      for (let moves = 1; node !== null; moves++) {
        const known = outcomes?.get(node);
        if (known !== undefined) {
          node = known;
          break;
        }
        if (accept(node, run)) break;
        if (moves % NOTE_INTERVAL === 0) (passed ??= [start!]).push(node);
        node = move(node);
      }
      if (passed) {
        const notes = (run.tables[slot] ??= new Map()) as Map<N, N | null>;
        for (const at of passed) notes.set(at, node);
      }
      return node;
    };
  };
}
