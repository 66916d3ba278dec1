import type { Context } from '../api/context/context.js';
import { XPathLimitError } from '../errors.js';
import type { CompleteNavigator } from '../model/complete-navigator.js';
import { DocumentOrder, type NodeSet, type Order } from '../model/document-order.js';
import { toValue } from '../model/node-arguments.js';
import type { Value } from '../model/values/conversions.js';
import { CacheBudget } from './result-cache.js';
import type { HeapWatch } from './heap-watch.js';
import type { Index } from './index-interface.js';

/** A compiled expression: gives its value for a context node. */
export type Evaluator<N, T> = (node: N, run: Run<N>) => T;

/** Takes the nodes of a stream one by one, and returns true to end it. */
export type Sink<N> = Evaluator<N, boolean>;

/** What an evaluation passes on to those that its functions start. */
export interface Evaluation<N> {
  readonly depth: number;
  readonly shared: {
    /** Takes back, last first, what building steps have changed. */
    undo?: (() => void)[];
    documents?: Map<string, N[]>;
  };
}

const MAX_DEPTH = 32;

const NONE: never[] = [];

/**
 * The state of one evaluation, and so all that is remembered about the tree. `N` is the type of
 * the nodes walked: the caller's own, or the numbers of an index.
 */
export class Run<N> implements Evaluation<unknown> {
  readonly depth: number;
  readonly shared: Evaluation<unknown>['shared'];
  readonly index: Index<unknown> | undefined;
  readonly navigator: CompleteNavigator<N>;
  position: number;
  size: number;
  start: N[] = NONE;

  /** Whether nodes of several trees may be met. */
  hasManyTrees = false;
  /** The tables of the compiled closures, each under the slot that the compiler gave it. */
  readonly tables: unknown[] = [];
  /** The state of the generator that picks which values to remember. */
  random = 1;
  /** The length of the long strings that wait for other operands to be evaluated. */
  heldLength = 0;
  /** The namespace nodes met beyond those that any element may have. */
  excessNamespaces = 0;
  /** What `keepInResult` has counted, and how much it allows once that is worked out. */
  resultWeight = 0;
  resultAllowance: number | undefined;
  /** The subtree that the result is weighed against, if not the whole document. */
  resultScope: N | undefined;
  /** How many values the result may have for each node of the document. */
  resultWidth = 1;
  /** Made by `heapWatchOf` when it is first needed. */
  heapWatch: HeapWatch | undefined;

  // Registers, through which a stream's sink reports. Whoever sets one puts its old value back.
  nodes: N[] = NONE;
  pieces: N[][] | undefined;
  limit = 0;
  count = 0;
  found: N | null = null;
  seen: NodeSet<N> | undefined;
  matcher: ((text: string) => boolean) | undefined;

  #order: Order<N> | undefined;
  #cacheBudget: CacheBudget | undefined;
  #root: N | undefined;

  constructor(
    readonly context: Context,
    index: Index<unknown> | undefined,
    readonly variables: Value<N>[],
    readonly functions: readonly ((context: Context, args: Value<unknown>[]) => unknown)[],
  ) {
    const { caller } = context;
    this.depth = caller ? caller.depth + 1 : 0;
    if (this.depth > MAX_DEPTH) {
      throw new XPathLimitError('TOO_DEEP', `evaluations nest over ${MAX_DEPTH} levels deep`);
    }
    this.shared = caller?.shared ?? {};
    this.index = index;
    this.navigator = (index?.navigator ?? context.getNavigator()) as CompleteNavigator<N>;
    this.#order = this.index?.order as Order<N> | undefined;
    this.position = context.getPosition();
    this.size = context.getSize();
  }

  get order(): Order<N> {
    return (this.#order ??= new DocumentOrder(this.navigator));
  }

  get cacheBudget(): CacheBudget {
    return (this.#cacheBudget ??= new CacheBudget());
  }

  sort(nodes: N[]): N[] {
    return nodes.length > 1 ? this.order.sort(nodes) : nodes;
  }

  rootOf(node: N): N {
    return this.hasManyTrees
      ? this.order.rootOf(node)
      : (this.#root ??= this.navigator.getDocumentNode(node));
  }

  /** Takes in a variable's value or a function's result. `role` names it in an error. */
  fromCaller(value: unknown, role: string): Value<N> {
    return this.admit(toValue(this.context.getNavigator(), value, role));
  }

  /** Takes in a value whose nodes are the caller's own. */
  admit(value: Value<unknown>): Value<N> {
    if (typeof value !== 'object') return value;
    const { index } = this;
    if (!index) this.navigator.admit(value as N[]);
    return this.sort((index ? value.map((node) => index.idOf(node)) : value) as N[]);
  }

  /** The caller's own node for one that was walked. */
  toCaller(node: N): unknown {
    return this.index ? this.index.nodeOf(node as number) : node;
  }
}
