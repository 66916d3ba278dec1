import type { Evaluator, Run, Sink } from './run.js';

/** Nodes that are handed one by one to a sink, which is chosen at compile time. */
export type Stream<N> = (sink: Sink<N>) => Sink<N>;

/** The sink that asks only whether there is a node. */
export const STOP = (): boolean => true;

/**
 * A long list is gathered in pieces of this length, and joined once. Growing one array would copy it
 * again and again, each time into memory that V8 must first get from the system.
 */
const PIECE_LENGTH = 8192;

function push<N>(node: N, run: Run<N>): boolean {
  const length = run.nodes.push(node);
  if (length === PIECE_LENGTH && run.limit === 0) {
    (run.pieces ??= []).push(run.nodes);
    run.nodes = [];
  }
  return length === run.limit;
}

/** The nodes of several lists, one list after another. */
export function concatenate<N>(lists: readonly N[][]): N[] {
  return lists.length === 1 ? lists[0] : ([] as N[]).concat(...lists);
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
    const { nodes: outerNodes, pieces: outerPieces, limit: outerLimit } = run;
    run.nodes = [];
    run.pieces = undefined;
    run.limit = limit;
    walk(from, run);
    const { nodes, pieces } = run as Run<N>;
    run.nodes = outerNodes;
    run.pieces = outerPieces;
    run.limit = outerLimit;
    return pieces ? concatenate([...(pieces as N[][]), nodes]) : nodes;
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
