// `following-sibling::a[3]` counts its way to the third node, and makes no list.
import type { Run } from '../../runtime/run.js';
import type { Stream } from '../../runtime/sinks.js';

function countDown<N>(node: N, run: Run<N>): boolean {
  if (--run.count > 0) return false;
  run.found = node;
  return true;
}

/** Takes the node at a position, counted from 1, of a stream in axis order. */
export function compilePick<N>(candidates: Stream<N>, position: number): Stream<N> {
  const walk = candidates(countDown);
  return (sink) => (node, run) => {
    const outer = run.count;
    run.count = position;
    const isFound = walk(node, run);
    run.count = outer;
    return isFound && sink(run.found!, run);
  };
}
