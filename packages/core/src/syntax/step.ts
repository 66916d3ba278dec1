import type { Expr, FunctionCall } from './expr.js';

/** The thirteen axes of XPath 1.0 §2.2. */
export const AXES = [
  'ancestor',
  'ancestor-or-self',
  'attribute',
  'child',
  'descendant',
  'descendant-or-self',
  'following',
  'following-sibling',
  'namespace',
  'parent',
  'preceding',
  'preceding-sibling',
  'self',
] as const;

/** The name of an axis. */
export type Axis = (typeof AXES)[number];

/** Whether an axis runs against document order. */
export function isReverse(axis: Axis): boolean {
  return axis.startsWith('ancestor') || axis.startsWith('preceding');
}

/** Whether walks along an axis, from different nodes, run into one another. */
export function isConverging(axis: Axis): boolean {
  return isReverse(axis) || axis.startsWith('following');
}

/** Whether an axis leads to nodes before or after the context node, but neither above nor below it. */
export function isFollowingOrPreceding(axis: Axis | undefined): boolean {
  return axis !== undefined && (axis.startsWith('following') || axis.startsWith('preceding'));
}

/** A name as written: `prefix` is empty if there is none. */
export interface QName {
  /** The prefix, or the empty string. */
  readonly prefix: string;
  /** The name without its prefix. */
  readonly localName: string;
}

/** A node test as written. Either part of a name may be `*`. */
export type NodeTest =
  | ({ readonly type: 'name' } & QName)
  | { readonly type: 'node' | 'text' | 'comment' }
  | { readonly type: 'processing-instruction'; readonly target?: string };

/** A step along an axis. */
export interface AxisStep {
  /** The direction of the step. */
  readonly axis: Axis;
  /** What a node must be, to be found. */
  readonly test: NodeTest;
  /** The predicates, in the order in which they apply. */
  readonly predicates: readonly Expr[];
  /** Set on a step that builds the tree (option `allowCreate`). */
  readonly create?: Creation;
}

/** A function call used as a step (option `extendedSyntax`). */
export interface FunctionStep {
  /** Absent, which tells this step from an {@link AxisStep}. */
  readonly axis?: undefined;
  /** The call, which is made for each node. */
  readonly call: FunctionCall;
  /** The predicates, in the order in which they apply. */
  readonly predicates: readonly Expr[];
}

/** One step of a location path. */
export type Step = AxisStep | FunctionStep;

/** Whether a building step makes its node only when none exists, or always, and then where. */
export type Creation = 'if-missing' | 'first' | 'last' | 'sibling';

/** The symbols of building steps, with the axis on which each finds its node. */
export const CREATION_SYMBOLS: Record<string, readonly [Axis, Creation]> = {
  '?': ['child', 'if-missing'],
  '?@': ['attribute', 'if-missing'],
  '?^': ['child', 'first'],
  '?$': ['child', 'last'],
  '?>': ['preceding-sibling', 'sibling'],
  '?<': ['following-sibling', 'sibling'],
};

/** Makes the step `axis::node()`. */
export function nodeStep(axis: Axis, ...predicates: Expr[]): AxisStep {
  return { axis, test: { type: 'node' }, predicates };
}

/** Whether a step is `axis::node()` with no predicate, as `.`, `..` and `//` are. */
export function isBare(step: Step | undefined, axis: Axis): boolean {
  return step?.axis === axis && step.test.type === 'node' && step.predicates.length === 0;
}

/** Writes a name with its prefix. */
export function qualifiedName({ prefix, localName }: QName): string {
  return prefix ? `${prefix}:${localName}` : localName;
}
