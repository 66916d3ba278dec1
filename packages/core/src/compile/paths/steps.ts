import { walkAxis, walkAxisBackwards, type Seeker, type Walk } from '../../model/axes.js';
import type { Cursor } from '../../model/navigator.js';
import { constantPosition, pickedBy } from '../../rewrite/positions.js';
import type { Evaluator, Run, Sink } from '../../runtime/run.js';
import { fromEach, gather, STOP, type Stream } from '../../runtime/sinks.js';
import type { Expr } from '../../syntax/expr.js';
import { isBare, isConverging, type AxisStep } from '../../syntax/step.js';
import { compileCreation } from '../building/building-steps.js';
import type { Compiler, Frequency } from '../compiler.js';
import { compilePick } from '../fast-paths/pick.js';
import { rememberingSeeker } from '../fast-paths/remembered-search.js';
import { SharedWalk } from '../fast-paths/shared-walk.js';
import { compileRangeBySearch } from '../fast-paths/following-preceding/range-by-search.js';
import { every } from '../operators.js';
import { limitNamespaces } from './namespace-limit.js';
import { compilePredicates } from './predicates.js';
import { compileLimit } from './spans.js';

/** A step, with what its place in a path says about how it is used. */
export interface PlannedStep {
  readonly step: AxisStep;
  /** The frequency of its predicates. */
  readonly frequency: Frequency;
  /** Whether it is taken from more than one node in a run. */
  readonly isRepeated: boolean;
  /** Whether it starts at the root, and all that it finds will be used. */
  readonly isWhole?: boolean;
}

/** Compiles a step's node test. */
export function compileTest<N>(compiler: Compiler<N>, step: AxisStep): Sink<N> {
  const { navigator } = compiler;
  const filter = compiler.filterOf(step);
  const { type, localName, uri } = filter;
  if (type === null) return () => true;
  const onIndex = compiler.indexPaths?.test(compiler, filter);
  if (onIndex) return onIndex;
  if (localName === null && uri === null) return (node) => navigator.getNodeType(node) === type;
  return (node) => navigator.getNodeType(node) === type && navigator.matchesName(node, filter);
}

function cursorFor<N>({ navigator, optimizes }: Compiler<N>, { test }: AxisStep): Cursor<N> {
  return optimizes && test.type === 'name' ? navigator.getElementCursor() : navigator;
}

/** The nodes that a step finds from one context node, in axis order. */
export function compileStep<N>(compiler: Compiler<N>, planned: PlannedStep): Stream<N> {
  const stream = chooseWalk(compiler, planned);
  // Whichever walk is chosen, its start and each node that it finds are reported to the clock.
  return (sink) => compiler.timed(stream(sink === STOP ? sink : compiler.timed(sink)));
}

function chooseWalk<N>(compiler: Compiler<N>, planned: PlannedStep): Stream<N> {
  const { analysis, optimizes } = compiler;
  const { step } = planned;
  if (isBare(step, 'self')) return (sink) => sink;
  const [plain, rest] = optimizes ? analysis.split(step.predicates) : [[], step.predicates];
  if (rest.length === 0 && !step.create) return compileScan(compiler, planned, plain);

  const listed = (fromFarEnd: boolean): Stream<N> =>
    compileListed(compiler, planned, plain, rest, fromFarEnd);
  return compileRangeBySearch(compiler, planned, () => listed(false)) ?? listed(optimizes);
}

/** The test that all of some predicates hold, none of which needs a position; nothing if there are none. */
function compileAll<N>(
  compiler: Compiler<N>,
  predicates: readonly Expr[],
  frequency: Frequency,
): Sink<N> | undefined {
  if (predicates.length === 0) return undefined;
  return every(predicates.map((predicate) => compiler.boolean(predicate, frequency)));
}

/** Hands a sink only the nodes that pass a test. */
function guard<N>(passes: Sink<N> | undefined, sink: Sink<N>): Sink<N> {
  if (!passes) return sink;
  return sink === STOP ? passes : (node, run) => passes(node, run) && sink(node, run);
}

/** Lists what passes the `plain` predicates, as far as the `rest` can need it, and applies those. */
function compileListed<N>(
  compiler: Compiler<N>,
  planned: PlannedStep,
  plain: readonly Expr[],
  rest: readonly Expr[],
  fromFarEnd: boolean,
): Stream<N> {
  const { analysis } = compiler;
  const { step } = planned;
  // `[last()]` is the first node from the other end.
  const backwards =
    fromFarEnd &&
    analysis.isCall(pickedBy(rest[0], analysis), 'last') &&
    walkAxisBackwards(
      compiler.navigator,
      cursorFor(compiler, step),
      step.axis,
      compileTest(compiler, step),
    );
  const stream = compileScan(compiler, planned, plain, backwards || undefined);
  const position = backwards ? 1 : constantPosition(rest[0], analysis);
  const [later, positional] = analysis.split(rest.slice(1));
  const mayPick = positional.length === 0 && compiler.optimizes && !step.create;
  const pick = mayPick && position && compilePick(stream, position);
  if (pick) {
    const passes = compileAll(compiler, later, planned.frequency);
    return (sink) => pick(guard(passes, sink));
  }
  const scan = gather(stream);
  const limit = backwards ? () => 1 : compileLimit(compiler, rest);
  const found: Evaluator<N, N[]> = (node, run) => scan(node, run, limit?.(node, run));
  const candidates = step.create ? compileCreation(compiler, step, found) : found;
  const filter = compilePredicates(compiler, rest, planned.frequency);
  return (sink) => {
    const visitEach = fromEach(sink);
    return (node, run) => visitEach(filter(candidates(node, run), run), run);
  };
}

/** Walks an axis, through the node test and the predicates that need no position. */
function compileScan<N>(
  compiler: Compiler<N>,
  { step, frequency, isRepeated, isWhole }: PlannedStep,
  predicates: readonly Expr[],
  given?: Walk<N, Run<N>>,
): Stream<N> {
  const { navigator, index, optimizes } = compiler;
  const { axis } = step;
  const filter = compiler.filterOf(step);
  const generic = (accept: Sink<N>, seeker?: Seeker<N, Run<N>>): Walk<N, Run<N>> =>
    walkAxis(navigator, cursorFor(compiler, step), axis, accept, seeker);
  let passes = compileAll(compiler, predicates, frequency);
  let walk = given;
  if (!walk && optimizes) {
    walk = compiler.indexPaths?.walk(compiler, axis, filter, predicates);
    const remembersSearches = !walk && isRepeated && isConverging(axis);
    if (!remembersSearches || !passes) walk ??= navigator.createScanner(axis, filter);
    if (remembersSearches && !walk) {
      const test = compileTest(compiler, step);
      walk = generic(passes ? every([test, passes]) : test, rememberingSeeker(compiler));
      passes = undefined;
    }
    const isShared = isWhole && !index && axis === 'descendant' && filter.type === 'element';
    if (walk && isShared)
      walk = (compiler.sharedWalk ??= new SharedWalk(compiler)).join(filter, walk);
  }
  walk ??= generic(compileTest(compiler, step));
  const scan = axis === 'namespace' ? limitNamespaces(walk) : walk;
  return (sink) => {
    const visit = guard(passes, sink);
    return (node, run) => scan(node, visit, run);
  };
}
