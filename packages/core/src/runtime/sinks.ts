import type { Evaluator, Run, Sink } from './run.js';

/** Nodes that are handed one by one to a sink, which is chosen at compile time. */
export type Stream<N> = (sink: Sink<N>) => Sink<N>;

/** The sink that asks only whether there is a node. */
export const STOP = (): boolean => true;

function push<N>(node: N, run: Run<N>): boolean {
  return run.nodes.push(node) === run.limit;
}

function increment<N>(_node: N, run: Run<N>): boolean {
  run.count++;
  return false;
}

function keep<N>(node: N, run: Run<N>): boolean {
  run.found = node;
  return true;
}

/** Gathers a stream into a new array, and ends it at `limit` nodes if that is positive. */
export function gather<N, From>(
  stream: (sink: Sink<N>) => (from: From, run: Run<N>) => boolean,
): (from: From, run: Run<N>, limit?: number) => N[] {
  const walk = stream(push);
  return (from, run, limit = 0) => {
    const { nodes: outerNodes, limit: outerLimit } = run;
    const nodes = (run.nodes = []);
    run.limit = limit;
    walk(from, run);
    run.nodes = outerNodes;
    run.limit = outerLimit;
    return nodes;
  };
}

/** Counts a stream without keeping its nodes. */
export function countNodes<N>(stream: Stream<N>): Evaluator<N, number> {
  const walk = stream(increment);
  return (node, run) => {
    const outer = run.count;
    run.count = 0;
    walk(node, run);
    const { count } = run;
    run.count = outer;
    return count;
  };
}

/** Takes the first node of a stream, and ends it there. */
export function firstNode<N>(stream: Stream<N>): Evaluator<N, N | null> {
  const walk = stream(keep);
  return (node, run) => (walk(node, run) ? run.found : null);
}

/** Makes a walk from one node into one from each node of a list. */
export function fromEach<N>(walk: Sink<N>): (nodes: readonly N[], run: Run<N>) => boolean {
  return (nodes, run) => {
    for (let i = 0; i < nodes.length; i++) if (walk(nodes[i], run)) return true;
    return false;
  };
}
