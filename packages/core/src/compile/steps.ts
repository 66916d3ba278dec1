import type { Expr } from '../expr/expr.js';
import { isBare, isConverging, type AxisStep } from '../expr/step.js';
import { walkAxis, walkAxisBackwards, type Seeker, type Walk } from '../navigator/axes.js';
import type { Cursor } from '../navigator/navigator.js';
import type { Compiler } from './compiler.js';
import { compileCreation } from './creation.js';
import { signpostedSeeker, type Scope } from './memo.js';
import { every } from './operators.js';
import { compileLimit, compilePredicates } from './predicates.js';
import type { Evaluator, Run, Sink } from './run.js';
import { SharedWalk } from './shared-walk.js';
import { fromEach, gather, type Stream } from './sinks.js';

/** A step, with what its place in a path says about how it is used. */
export interface Leg {
  readonly step: AxisStep;
  /** The scope of its predicates. */
  readonly scope: Scope;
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
  if (localName === null && uri === null) return (node) => navigator.getNodeType(node) === type;
  return (node) => navigator.getNodeType(node) === type && navigator.matchesName(node, filter);
}

function cursorFor<N>({ navigator, optimizes }: Compiler<N>, { test }: AxisStep): Cursor<N> {
  return optimizes && test.type === 'name' ? navigator.getElementCursor() : navigator;
}

/** The nodes that a step finds from one context node, in axis order. */
export function compileStep<N>(compiler: Compiler<N>, leg: Leg): Stream<N> {
  const { analysis, optimizes } = compiler;
  const { step } = leg;
  if (isBare(step, 'self')) return (sink) => sink;
  const [plain, rest] = optimizes ? analysis.split(step.predicates) : [[], step.predicates];
  if (rest.length === 0 && !step.create) return compileScan(compiler, leg, plain);

  // `[last()]` is the first node from the other end.
  const backwards =
    optimizes &&
    analysis.isCall(rest[0], 'last') &&
    walkAxisBackwards(
      compiler.navigator,
      cursorFor(compiler, step),
      step.axis,
      compileTest(compiler, step),
    );
  const scan = gather(compileScan(compiler, leg, plain, backwards || undefined));
  const limit = backwards ? () => 1 : compileLimit(compiler, rest[0]);
  const found: Evaluator<N, N[]> = (node, run) => scan(node, run, limit(node, run));
  const candidates = step.create ? compileCreation(compiler, step, found) : found;
  const filter = compilePredicates(compiler, rest, leg.scope);
  return (sink) => {
    const pour = fromEach(sink);
    return (node, run) => pour(filter(candidates(node, run), run), run);
  };
}

/** Walks an axis, through the node test and the predicates that need no position. */
function compileScan<N>(
  compiler: Compiler<N>,
  { step, scope, isRepeated, isWhole }: Leg,
  predicates: readonly Expr[],
  given?: Walk<N, Run<N>>,
): Stream<N> {
  const { navigator, snapshot, optimizes } = compiler;
  const { axis } = step;
  const filter = compiler.filterOf(step);
  const generic = (accept: Sink<N>, seeker?: Seeker<N, Run<N>>): Walk<N, Run<N>> =>
    walkAxis(navigator, cursorFor(compiler, step), axis, accept, seeker);
  let passes = predicates.length
    ? compiler.timed(every(predicates.map((predicate) => compiler.boolean(predicate, scope))))
    : undefined;
  let walk = given;
  if (!walk && optimizes) {
    walk = snapshot?.compileLookup(compiler as never, axis, filter, predicates) as typeof walk;
    const isSignposted = !walk && isRepeated && isConverging(axis);
    if (!isSignposted || !passes) walk ??= navigator.createScanner(axis, filter);
    if (isSignposted && !walk) {
      const test = compileTest(compiler, step);
      walk = generic(passes ? every([test, passes]) : test, signpostedSeeker(compiler));
      passes = undefined;
    }
    const isShared = isWhole && !snapshot && axis === 'descendant' && filter.type === 'element';
    if (walk && isShared)
      walk = (compiler.sharedWalk ??= new SharedWalk(compiler)).join(filter, walk);
  }
  const scan = walk ?? generic(compileTest(compiler, step));
  const accept = passes;
  return (sink) => {
    const visit: Sink<N> = accept ? (node, run) => accept(node, run) && sink(node, run) : sink;
    return compiler.timed((node, run) => scan(node, visit, run));
  };
}
